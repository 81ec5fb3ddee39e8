import {mayGive} from "../../model/week.js";
import type {Random} from "../../random.js";
import type {Breaks} from "./breaks.js";
import type {Nearby} from "./nearby.js";
import type {Removal} from "./removal.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {TRADE} from "./tuning.js";

/** Moves stretches of tours from nurse to nurse. What the other may not give, or is not at work for, is taken out. */
export class Trades {
  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly breaks: Breaks,
    private readonly removal: Removal,
    private readonly nearby: Nearby,
    private readonly random: Random
  ) {}

  /** The seed's nurse trades with another. False if there is nobody to trade with. */
  trade(seed: number): boolean {
    const other = this.drawOtherSlot(seed);
    if (other === NONE) return false;
    const slots = [this.roster.slot[seed], other];
    const [from, to] = this.drawHours(this.roster.earliest[seed]);
    for (const slot of slots) this.breaks.remove(slot);
    const cuts = slots.map((slot) => this.cut(slot, from, to));
    this.graft(cuts[0].visits, cuts[1].after);
    this.graft(cuts[1].visits, cuts[0].after);
    return true;
  }

  /** Gives each slot the tour of another. False if that has no timetable. */
  handOver(from: Int32Array): boolean {
    const slots = [...from.keys()].filter((slot) => from[slot] !== slot);
    for (const slot of slots) this.breaks.remove(slot);
    const tours = new Map(slots.map((slot) => [slot, this.cut(slot, -Infinity, Infinity).visits]));
    this.removal.begin(false);
    for (const slot of slots) this.graft(tours.get(from[slot])!, this.roster.stops.leaving(slot));
    return this.times.retime();
  }

  /** The rest of the day from this time, the day up to it, all of it, or a few hours. */
  private drawHours(time: number): [from: number, to: number] {
    const {random} = this;
    const kind = random.next() < TRADE.wholeShare ? "whole" : random.pick(["rest", "rest", "until", "whole", "hours"]);
    if (kind === "rest") return [time, Infinity];
    if (kind === "until") return [0, time];
    return kind === "whole" ? [0, Infinity] : [time, time + TRADE.longestStretch * random.next()];
  }

  /** A shift that could make the visit: that of a nurse whom the patient knows, or of one who passes near, or any. */
  private drawOtherSlot(seed: number): number {
    const {roster, random} = this;
    const {stops, week, earliest} = roster;
    const nearby = this.nearby.of(stops.service[seed]);
    const slots = stops.slotsFor(seed);
    const {services} = week.patients[week.services[stops.service[seed]].patient];
    const seeksKnown = week.days.length > 1 && random.next() < TRADE.knownNurseShare;
    const ofKnownNurse = (): number => {
      const service = random.pick(services);
      const visit = stops.firstOf[service] + random.below(stops.firstOf[service + 1] - stops.firstOf[service]);
      if (!roster.has(visit)) return NONE;
      const own = week.nurses[roster.nurseOf(visit)].slots.filter((slot) => week.shifts[slot].day === stops.day[seed]);
      return own.length > 0 ? random.pick(own) : NONE;
    };
    for (let tries = 0; tries < 20; tries++) {
      const near = stops.visit(nearby[Math.floor(random.next() * random.next() * nearby.length)], stops.day[seed]);
      const slot =
        seeksKnown && tries < 15
          ? ofKnownNurse()
          : near !== NONE && random.next() < 0.8
            ? roster.slot[near]
            : slots[random.below(slots.length)];
      if (slot === NONE || slot === undefined || week.shifts[slot].nurse === roster.nurseOf(seed)) continue;
      const {start, minutes, nurse} = week.shifts[slot];
      const isAtWork = start <= roster.latest[seed] && earliest[seed] < start + minutes;
      if (isAtWork && mayGive(week.services[stops.service[seed]], nurse)) return slot;
    }
    return NONE;
  }

  /** Unlinks a tour's visits that start within these times. */
  private cut(slot: number, from: number, to: number): {after: number; visits: number[]} {
    const {roster} = this;
    const {next, earliest, stops} = roster;
    let after = stops.leaving(slot);
    while (next[after] < stops.visits && earliest[next[after]] < from) after = next[after];
    const visits: number[] = [];
    while (next[after] < stops.visits && earliest[next[after]] <= to) {
      visits.push(next[after]);
      this.times.loosen(next[after]);
      roster.unlink(next[after]);
    }
    return {after, visits};
  }

  private graft(visits: readonly number[], onto: number): void {
    const {roster} = this;
    const {stops, week} = roster;
    const {nurse, start, minutes} = week.shifts[roster.slot[onto]];
    let after = onto;
    for (const visit of visits) {
      const partner = stops.partner[visit];
      const isDouble = partner !== NONE && roster.has(partner) && roster.nurseOf(partner) === nurse;
      const isAtWork = start < roster.due[visit] && roster.release[visit] + stops.minutes[visit] < start + minutes;
      if (isDouble || !isAtWork || !mayGive(week.services[stops.service[visit]], nurse)) {
        this.removal.list(stops.service[visit]);
        continue;
      }
      roster.link(visit, after);
      this.times.loosen((after = visit));
    }
  }
}
