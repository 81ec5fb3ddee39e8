import {lagAfterPartner} from "../../model/week.js";
import type {Changes} from "./changes.js";
import type {Guide} from "./guide.js";
import {Opening, OpeningList} from "./opening-list.js";
import type {Openings} from "./openings.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {RECREATE} from "./tuning.js";

/** An opening for a visit, or one each for two linked visits. */
interface Choice {
  one: Opening;
  other: Opening | undefined;
  price: number;
  /** The part of the price that is a guess at the cost of delaying others. */
  guess: number;
}

/** The openings of a day's visit, and of its partner. */
export class DayOpenings {
  readonly one = new OpeningList();
  readonly other = new OpeningList();
}

/** Puts a visit, or a linked pair, where it costs least. The likeliest openings are tried in the timetable. */
export class Placer {
  private readonly lists = new DayOpenings();
  private readonly choices = Array.from({length: RECREATE.trials + 1}, (): Choice => ({
    one: new Opening(),
    other: undefined,
    price: 0,
    guess: 0
  }));
  private size = 0;
  /** Road times can make the way by a visit shorter than the direct one, and later stops then start earlier. */
  private isShortCut = false;

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly openings: Openings,
    private readonly changes: Changes | undefined
  ) {}

  /** Returns the price, or Infinity if it has no place for less than `budget`. `second` is its partner, or NONE. */
  place(visit: number, second: number, budget: number): number {
    const {roster, lists, choices} = this;
    const {bandFrom, bandTo, stops} = roster;
    const service = stops.service[visit];
    const most = second === NONE ? RECREATE.openings.single : RECREATE.openings.pair;
    this.openings.find(lists.one, most, visit, bandFrom[service], bandTo[service]);
    if (second !== NONE) {
      const partner = stops.service[second];
      this.openings.find(lists.other, most, second, bandFrom[partner], bandTo[partner]);
    }
    this.rank(lists, visit, second, bandFrom[service], bandTo[service], RECREATE.trials);

    let [best, lowest] = [NONE, budget];
    for (let rank = 0; rank < this.size && choices[rank].price < lowest; rank++) {
      const price = this.attempt(choices[rank], visit, second);
      const isLast = rank + 1 === this.size || choices[rank + 1].price >= price;
      if (price < lowest && isLast) return this.confirm(visit, second, price);
      if (price < lowest) [best, lowest] = [rank, price];
      this.retract(visit, second);
    }
    if (best === NONE) return Infinity;
    return this.confirm(visit, second, this.attempt(choices[best], visit, second));
  }

  /** The lowest price among these openings, if the visit were to be steady from one time to another. */
  quote(lists: DayOpenings, visit: number, second: number, from: number, to: number): number {
    this.rank(lists, visit, second, from, to, 1);
    return this.size > 0 ? this.choices[0].price : Infinity;
  }

  /** What the last `settle` cost the stops that it put off. */
  delayPrice(): number {
    const {roster, changes} = this;
    const {earliest, due, steadyBy, stops} = roster;
    const {delayed, former} = this.times;
    const {rates} = this.guide;
    let price = 0;
    for (let at = 0; at < delayed.size; at++) {
      const stop = delayed.items[at];
      const late = earliest[stop] - Math.max(former[stop], due[stop]);
      const unsteady = earliest[stop] - Math.max(former[stop], steadyBy[stop]);
      if (changes) price += changes.delayPrice(stop, former[stop]);
      else if (unsteady > 0) price += rates.drift * unsteady;
      if (late <= 1e-9) continue;
      if (stop < stops.visits) price += rates.lateness * late;
      else {
        price += stops.isBreak(stop)
          ? Math.min(rates.missedBreaks, rates.overtime * (late + 10))
          : rates.overtime * late;
      }
    }
    return price;
  }

  private rank({one, other}: DayOpenings, visit: number, second: number, from: number, to: number, most: number): void {
    const {openings} = this;
    const {week, stops} = this.roster;
    this.size = 0;
    let dearest = Infinity;
    if (second === NONE) {
      for (let a = 0; a < one.size && one.items[a].price < dearest; a++) {
        const start = Math.max(one.items[a].earliest, from);
        const price = openings.priceAt(one.items[a], start, to);
        if (price < dearest) {
          dearest = this.keep(one.items[a], undefined, price, openings.pushPrice(one.items[a], start), most);
        }
      }
      return;
    }
    const lagOfOne = lagAfterPartner(week, stops.service[visit]);
    const lagOfOther = lagAfterPartner(week, stops.service[second]);
    for (let a = 0; a < one.size; a++) {
      const first = one.items[a];
      for (let b = 0; b < other.size && first.price + other.items[b].price < dearest; b++) {
        const last = other.items[b];
        if (first.nurse === last.nurse) continue;
        const start = Math.max(first.earliest, from, last.earliest + lagOfOne);
        const otherStart = Math.max(last.earliest, start + lagOfOther);
        const price = openings.priceAt(first, start, to) + openings.priceAt(last, otherStart, to - lagOfOne);
        if (price >= dearest) continue;
        dearest = this.keep(
          first,
          last,
          price,
          openings.pushPrice(first, start) + openings.pushPrice(last, otherStart),
          most
        );
      }
    }
  }

  /** Returns the price that a further choice must beat. */
  private keep(one: Opening, other: Opening | undefined, price: number, guess: number, most: number): number {
    const {choices} = this;
    const choice = choices[this.size];
    choice.one = one;
    choice.other = other;
    choice.price = price;
    choice.guess = guess;
    let rank = this.size;
    for (; rank > 0 && choices[rank - 1].price > price; rank--) choices[rank] = choices[rank - 1];
    choices[rank] = choice;
    if (this.size < most) this.size++;
    return this.size === most ? choices[most - 1].price : Infinity;
  }

  private attempt({one, other, price, guess}: Choice, visit: number, second: number): number {
    this.isShortCut = false;
    this.link(visit, one);
    if (other) this.link(second, other);
    return this.times.settle(visit, second) ? price - guess + this.delayPrice() : Infinity;
  }

  private link(visit: number, {after, release, due}: Opening): void {
    const {roster} = this;
    roster.release[visit] = release;
    roster.due[visit] = due;
    roster.steadyBy[visit] = this.changes?.steadyBy(visit, release) ?? roster.bandTo[roster.stops.service[visit]];
    const before = roster.gap[after];
    roster.link(visit, after);
    this.isShortCut ||= roster.gap[after] + roster.gap[visit] < before;
  }

  private retract(visit: number, second: number): void {
    this.times.unsettle();
    if (second !== NONE) this.roster.unlink(second);
    this.roster.unlink(visit);
  }

  private confirm(visit: number, second: number, price: number): number {
    const {times} = this;
    times.confirm(visit, second);
    if (!this.isShortCut) return price;
    times.loosen(visit);
    if (second !== NONE) times.loosen(second);
    times.retime();
    return price;
  }
}
