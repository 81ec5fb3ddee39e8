import type {Random} from "../../random.js";
import type {Changes} from "./changes.js";
import type {Guide} from "./guide.js";
import type {Placer} from "./placer.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";

/** Places breaks. A break is a stop at the door of a visit beside it, so it adds no driving. */
export class Breaks {
  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly placer: Placer,
    private readonly random: Random,
    private readonly changes: Changes | undefined
  ) {}

  /** Gives a break to each changed tour that lacks one, if that is cheaper than missing it. */
  restore(): void {
    const {roster} = this;
    const {touchedSlots, stops, week} = roster;
    // A break that has been pushed past its hours is none.
    let anyLate = false;
    for (let at = 0; at < touchedSlots.size; at++) {
      const pause = stops.breakOf(touchedSlots.items[at]);
      if (!roster.has(pause) || !this.isLate(pause) || this.changes?.isPast(pause)) continue;
      this.remove(touchedSlots.items[at]);
      anyLate = true;
    }
    if (anyLate) this.times.retime();
    for (let at = 0; at < touchedSlots.size; at++) {
      const slot = touchedSlots.items[at];
      if (this.changes?.needsNoBreak(slot)) continue;
      if (week.shifts[slot].break && roster.visits[slot] > 0 && !roster.has(stops.breakOf(slot))) this.place(slot);
    }
  }

  /** `Times.retime` must follow. */
  remove(slot: number): void {
    const pause = this.roster.stops.breakOf(slot);
    if (!this.roster.has(pause) || this.changes?.isPast(pause)) return;
    this.times.loosen(pause);
    this.roster.unlink(pause);
  }

  link(slot: number, after: number, isAhead: boolean): void {
    const {roster} = this;
    const pause = roster.stops.breakOf(slot);
    roster.breakIsAhead[slot] = Number(isAhead);
    roster.place[pause] = roster.place[isAhead ? roster.next[after] : after];
    roster.link(pause, after);
  }

  private isLate(pause: number): boolean {
    return this.roster.earliest[pause] > this.roster.due[pause] + 1e-9;
  }

  private place(slot: number): void {
    const {roster, times, random} = this;
    const {next, earliest, latest, gap, stops, week} = roster;
    const {rates, minutePrice} = this.guide;
    const pause = stops.breakOf(slot);
    const [leaving, returning] = [stops.leaving(slot), stops.returning(slot)];
    const minutes = stops.minutes[pause];
    const due = roster.due[pause];
    const release = (roster.release[pause] = this.changes?.breakFrom(slot) ?? roster.release[pause]);
    const [leaveFrom, leaveBy] = [roster.leaveFrom(slot), roster.leaveBy(slot)];
    let [best, bestIsAhead, lowest] = [NONE, false, Infinity];

    for (let after = leaving, offset = 0; after !== returning; offset += gap[after], after = next[after]) {
      const drive = gap[after] - stops.minutes[after];
      if (this.changes?.isPast(next[after])) continue;
      for (let side = Number(after === leaving); side <= Number(next[after] !== returning); side++) {
        const ahead = side ? drive : 0;
        const start = Math.max(release, earliest[after] + stops.minutes[after] + ahead);
        if (start > due) continue;
        const startBy = latest[next[after]] - (drive - ahead) - minutes;
        const before = offset + stops.minutes[after] + ahead;
        const from = Math.max(leaveFrom - minutes, start - before);
        const isFree = after === leaving && !week.leaveAtShiftStart;
        const by = Math.min(
          isFree ? leaveBy - minutes : leaveBy,
          Math.max(start, isFree ? startBy : Math.min(due, startBy)) - before
        );
        const price =
          rates.push * Math.max(0, start - startBy) +
          rates.waiting * Math.max(0, from - by) +
          // Among equals, one that leaves the tour room to change.
          minutePrice *
            0.01 *
            (random.next() * minutes + Math.max(0, start + minutes + drive - ahead - earliest[next[after]]));
        if (price < lowest) [best, bestIsAhead, lowest] = [after, side === 1, price];
      }
    }
    if (best === NONE) return;
    this.link(slot, best, bestIsAhead);
    const fits = times.settle(pause) && !this.isLate(pause) && !this.delaysABreak();
    // A break also takes from idle time and can fill a wait, so it gets the benefit of the doubt.
    if (fits && this.placer.delayPrice() < rates.missedBreaks * (1 + 4 * random.next())) return times.confirm(pause);
    times.unsettle();
    roster.unlink(pause);
  }

  private delaysABreak(): boolean {
    const {items, size} = this.times.delayed;
    for (let at = 0; at < size; at++) if (this.roster.stops.isBreak(items[at]) && this.isLate(items[at])) return true;
    return false;
  }
}
