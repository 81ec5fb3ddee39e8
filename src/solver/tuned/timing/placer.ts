import {firstDay, type DaySet} from "../../model/days.js";
import type {Random} from "../../random.js";
import type {Guide} from "../guide.js";
import {IndexSet} from "../index-set.js";
import type {LinkedTours} from "../linked-tours.js";
import type {Neighbours} from "../neighbours.js";
import {OUT} from "../rings.js";
import {TIMED} from "../tuning.js";
import {NONE} from "../visits.js";
import {OpeningPairs} from "./opening-pairs.js";
import {Openings} from "./openings.js";
import type {Times} from "./times.js";
import {Trial} from "./trial.js";

/**
 * Puts one visit, or one linked pair, where it adds least. A scan of the tours gives each position a floor on its price,
 * and only positions whose floors could still win are tried in the timetable.
 */
export class Placer {
  private readonly openings: Openings;
  private readonly partnerOpenings: Openings;
  private readonly trial: Trial;
  /** In a large team, the nurses who are always asked. Empty if all are. */
  private readonly nearby: IndexSet;
  private readonly pairs: OpeningPairs;
  /** The best so far for the visit or pair in hand. */
  private price = Infinity;
  private anchor = NONE;
  private partnerAnchor = NONE;

  constructor(
    private readonly tours: LinkedTours,
    times: Times,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    [this.openings, this.partnerOpenings] = [0, 1].map(() => new Openings(tours, times, guide, neighbours, random));
    this.nearby = new IndexSet(tours.week.nurses.length);
    this.pairs = new OpeningPairs(tours, times, this.openings, this.partnerOpenings);
    this.trial = new Trial(tours, times, guide);
  }

  /** Places a missing visit anywhere that the rules allow, with its partner if that is missing too. */
  place(visit: number): void {
    const {tours} = this;
    const partner = tours.visits.partner[visit];
    this.findNearbyNurses(tours.visits.patient[visit]);
    if (partner === NONE || tours.slot[partner] !== OUT) {
      const days = tours.choices.daysFor(visit);
      this.begin();
      this.list(this.openings, visit, days, this.tries().single, Infinity);
      if (this.tryListed(visit)) return;
      if (partner === NONE) return this.append(visit, days);
      // No position suits the partner's time or nurse, so the two are placed afresh.
      tours.remove(partner);
    }
    this.placePair(visit, partner, tours.choices.daysFor(visit));
  }

  /** Places an unlinked visit in a tour that has been chosen for it. */
  placeIn(visit: number, slot: number): void {
    const {tours, openings} = this;
    this.begin();
    openings.begin(visit, this.tries().single);
    openings.scan(slot, 0, this.guide.minuteRate(tours.nurseOf[slot], tours.care[visit]));
    if (!this.tryListed(visit)) tours.insertAfter(tours.previous[tours.depot(slot)], visit);
  }

  /** Over several days, a few neighbours' nurses are many, and include all who drive nearby. */
  private findNearbyNurses(patient: number): void {
    const {tours, nearby} = this;
    nearby.clear();
    if (tours.week.days.length === 1 || tours.week.nurses.length < TIMED.largeTeam.nurses || tours.choices.mending) {
      return;
    }
    const nearest = this.neighbours.nearest(patient);
    tours.addNursesOf(patient, nearby);
    for (let rank = 0; rank < Math.min(nearest.length, TIMED.largeTeam.neighbours); rank++) {
      tours.addNursesOf(nearest[rank], nearby);
    }
  }

  private tries(): {single: number; pair: number} {
    return this.guide.isLateBy(TIMED.congested.from) ? TIMED.congested : TIMED.openings;
  }

  private begin(): void {
    this.trial.prepare();
    this.price = Infinity;
  }

  private list(openings: Openings, visit: number, days: DaySet, capacity: number, bound: number): void {
    const {tours, guide, nearby, random} = this;
    const {week, choices} = tours;
    const patient = tours.visits.patient[visit];
    const care = tours.care[visit];
    const newcomer = tours.teamSize[patient] > 0 ? guide.aim.loyalty : 0;
    openings.begin(visit, capacity, bound);
    for (let rest = days; rest; rest &= rest - 1) {
      const day = firstDay(rest);
      const nurses = choices.nursesFor(visit, day);
      for (let index = 0; index < nurses.length; index++) {
        const nurse = nurses[index];
        const slot = nurse * week.days.length + day;
        if (choices.bars(visit, slot)) continue;
        if (nearby.size > 0 && !nearby.has(nurse) && random.below(nurses.length) >= TIMED.largeTeam.strangers) continue;
        let base = newcomer > 0 && !tours.serves(nurse, patient) ? newcomer : 0;
        if (choices.changePrice > 0 && choices.isChange(visit, slot)) base += choices.changePrice;
        if (base >= openings.bound) continue;
        const rate = guide.minuteRate(nurse, care);
        openings.scan(slot, base + rate * care, rate);
      }
    }
  }

  private tryListed(visit: number): boolean {
    const {found, size} = this.openings;
    for (let rank = 0; rank < size && found[rank].price < this.price; rank++) {
      const {fixed, anchor} = found[rank];
      this.keep(fixed + this.trial.price(this.price - fixed, visit, anchor), anchor, NONE);
    }
    if (this.price < Infinity) this.tours.insertAfter(this.anchor, visit);
    return this.price < Infinity;
  }

  private placePair(visit: number, partner: number, days: DaySet): void {
    this.begin();
    for (let rest = days; rest; rest &= rest - 1) {
      const {openings, partnerOpenings, price} = this;
      this.list(openings, visit, rest & -rest, this.tries().pair, price);
      if (openings.size === 0) continue;
      this.list(partnerOpenings, partner, rest & -rest, this.tries().pair, price - openings.found[0].price);
      this.tryPairs(visit, partner);
    }
    if (this.price === Infinity) return this.append(visit, days);
    this.tours.insertAfter(this.anchor, visit);
    this.tours.insertAfter(this.partnerAnchor, partner);
  }

  /** Tries pairs of openings from the lowest floor up. */
  private tryPairs(visit: number, partner: number): void {
    const {pairs} = this;
    pairs.fill(visit, partner, this.guide.aim.lateness);
    while (pairs.takeLowest(this.price)) {
      const {mine, theirs} = pairs;
      const fixed = mine.fixed + theirs.fixed;
      const delays = this.trial.price(this.price - fixed, visit, mine.anchor, partner, theirs.anchor);
      this.keep(fixed + delays, mine.anchor, theirs.anchor);
    }
  }

  private keep(price: number, anchor: number, partnerAnchor: number): void {
    if (price >= this.price) return;
    this.price = price;
    this.anchor = anchor;
    this.partnerAnchor = partnerAnchor;
  }

  /** The last resort: the ends of the shortest tours, where a visit holds nobody up, and so cannot cause a deadlock. */
  private append(visit: number, days: DaySet): void {
    const {tours} = this;
    const partner = tours.visits.partner[visit];
    const endsFor = (one: number): number[] =>
      tours.choices
        .slotsFor(one, firstDay(days))
        .sort((a, b) => tours.span[a] - tours.span[b])
        .slice(0, this.tries().pair)
        .map((slot) => tours.previous[tours.depot(slot)]);
    const ends = endsFor(visit);
    const partnerEnds = partner === NONE ? [NONE] : endsFor(partner);
    for (const end of ends) {
      for (const partnerEnd of partnerEnds) {
        if (end !== partnerEnd) {
          this.keep(this.trial.price(this.price, visit, end, partner, partnerEnd), end, partnerEnd);
        }
      }
    }
    tours.insertAfter(this.anchor, visit);
    if (partner !== NONE) tours.insertAfter(this.partnerAnchor, partner);
  }
}
