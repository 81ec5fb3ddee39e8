import {range} from "../../lists.js";
import type {Mending} from "../../mend/mending.js";
import type {DaySet} from "../../model/days.js";
import {planTimetable} from "../../model/timetable.js";
import type {Random} from "../../random.js";
import type {Opening} from "./opening-list.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";

/** A start that differs by less than this from the former is the same appointment. */
const SAME_TIME = 0.01;

/** What mending asks of the search: the past is fixed, and another nurse or another time each has a price. */
export class Changes {
  readonly comingDays: DaySet;
  /** By visit: where and when it was, or NONE and NaN. */
  private readonly formerSlot: Int32Array;
  private readonly formerStart: Float64Array;
  private readonly past: Uint8Array;
  private readonly locked: Uint8Array;
  /** The visits of the days that need mending. The other days stand. */
  private troubled: number[] = [];

  constructor(
    private readonly roster: Roster,
    private readonly mending: Mending
  ) {
    const {stops, week} = roster;
    const {previous, fromDay, fromMinute = 0, formerStarts = []} = mending;
    this.comingDays = -1 << fromDay;
    this.formerSlot = new Int32Array(stops.visits).fill(NONE);
    this.formerStart = new Float64Array(stops.count).fill(NaN);
    this.past = new Uint8Array(stops.count);
    this.locked = new Uint8Array(stops.visits);
    for (const {service, day, start} of formerStarts) this.formerStart[stops.visit(service, day)] = start;
    planTimetable(week, previous).tours.forEach((tour, slot) => {
      const {day} = week.shifts[slot];
      const note = (stop: number, start: number): void => {
        this.formerStart[stop] = start;
        this.past[stop] = Number(day < fromDay || (day === fromDay && start < fromMinute));
      };
      tour.visits.forEach(({service, start}, stop) => {
        this.formerSlot[stops.visit(service, day)] = slot;
        note(stops.visit(service, day), previous.appointments?.[slot]?.starts[stop] ?? start);
      });
      if (tour.break) note(stops.breakOf(slot), tour.break.start);
    });
    for (const {service, slot} of mending.locked) this.locked[stops.visit(service, week.shifts[slot].day)] = 1;
  }

  /** To be called once the previous plan is loaded, and before anything is placed. */
  findTrouble(): void {
    const {roster} = this;
    const {stops, week, earliest, due, nurseMinutes} = roster;
    const isTroubled = (visit: number): boolean => {
      const service = stops.service[visit];
      if (!roster.has(visit)) {
        const isNew = range(week.days.length).every(
          (day) => !this.hadVisit(service, day) || roster.days[service] & (1 << day)
        );
        return (
          roster.given[service] < week.services[service].frequency &&
          (isNew || this.hadVisit(service, stops.day[visit]))
        );
      }
      const [nurse, returning] = [roster.nurseOf(visit), stops.returning(roster.slot[visit])];
      const runsOver =
        earliest[returning] > due[returning] + SAME_TIME || nurseMinutes[nurse] > week.nurses[nurse].weeklyMinutes;
      return runsOver || earliest[visit] > Math.min(due[visit], this.formerStart[visit]) + SAME_TIME;
    };
    const coming = range(stops.visits).filter(
      (visit) => stops.day[visit] >= this.mending.fromDay && !this.isPast(visit)
    );
    const days = new Set(coming.filter(isTroubled).map((visit) => stops.day[visit]));
    this.troubled = coming.filter((visit) => days.has(stops.day[visit]));
  }

  /** A visit of a day that needs mending, most likely one that has changed. */
  drawVisit(random: Random): number {
    if (this.troubled.length === 0) return NONE;
    let visit = random.pick(this.troubled);
    for (let tries = random.below(20); tries > 0 && this.roster.has(visit) && !this.hasChanged(visit); tries--) {
      visit = random.pick(this.troubled);
    }
    return visit;
  }

  isPast(stop: number): boolean {
    return this.past[stop] === 1;
  }

  isFixed(visit: number): boolean {
    return this.past[visit] === 1 || this.locked[visit] === 1;
  }

  /** The visit's windows, after one that holds only its former time. */
  windowsOf(visit: number): (readonly [number, number])[] {
    const {stops, week} = this.roster;
    const {windows} = week.services[stops.service[visit]];
    const former = this.formerStart[visit];
    const own = windows.length > 0 ? windows : [[0, Infinity] as const];
    return [[former, (own.findLast(([opens]) => opens <= former) ?? own[0])[1]], ...own];
  }

  tourPrice(visit: number, slot: number): number {
    return slot === this.formerSlot[visit] ? 0 : this.mending.changePrice;
  }

  /** Adds the price of another time to an opening in the window of that index. False if it cannot be. */
  allow(opening: Opening, visit: number, slot: number, window: number, drive: number): boolean {
    const {stops, week} = this.roster;
    const {fromDay, fromMinute = 0, changePrice} = this.mending;
    const former = this.formerStart[visit];
    // She cannot set out for it before she has been told.
    const from = stops.day[visit] === fromDay && fromMinute > 0 ? fromMinute + drive : 0;
    // Whoever has gone home by then is not called back, however dear an open visit is.
    if (from > 0 && week.shifts[slot].start + week.shifts[slot].minutes <= fromMinute) return false;
    if (window === 0) {
      if (
        !(former >= week.services[stops.service[visit]].opens) ||
        (former < from && slot !== this.formerSlot[visit])
      ) {
        return false;
      }
      opening.release = former;
      opening.earliest = Math.max(opening.earliest, former);
      return opening.earliest <= former + SAME_TIME;
    }
    opening.release = Math.max(opening.release, from);
    opening.earliest = Math.max(opening.earliest, from);
    if (!Number.isNaN(former)) opening.fixed += changePrice;
    return true;
  }

  /** A visit that is released at its former time is to keep it. */
  steadyBy(visit: number, release: number): number | undefined {
    return release === this.formerStart[visit] ? release : undefined;
  }

  breakFrom(slot: number): number {
    const {day, break: owed} = this.roster.week.shifts[slot];
    return Math.max(owed!.earliest, day === this.mending.fromDay ? (this.mending.fromMinute ?? 0) : 0);
  }

  needsNoBreak(slot: number): boolean {
    return this.roster.week.shifts[slot].day < this.mending.fromDay;
  }

  /** What it costs that a stop which started then has been put off. */
  delayPrice(stop: number, from: number): number {
    if (this.isPast(stop)) return Infinity;
    const wasKept = stop < this.roster.stops.visits && Math.abs(from - this.formerStart[stop]) <= SAME_TIME;
    return wasKept ? this.mending.changePrice : 0;
  }

  /** The visits that have changed, and their price. One past the ceiling costs `penalty`. */
  measure(penalty: number): {count: number; price: number} {
    const {roster, formerSlot} = this;
    let [count, charges] = [0, 0];
    for (let visit = 0; visit < formerSlot.length; visit++) {
      if (!roster.has(visit)) continue;
      const changes = Number(roster.slot[visit] !== formerSlot[visit]) + Number(this.isRetimed(visit));
      charges += changes;
      if (changes > 0) count++;
    }
    const {changePrice, mostChanges} = this.mending;
    return {count, price: changePrice * charges + penalty * Math.max(0, count - mostChanges)};
  }

  private hadVisit(service: number, day: number): boolean {
    return !Number.isNaN(this.formerStart[this.roster.stops.visit(service, day)] ?? NaN);
  }

  private hasChanged(visit: number): boolean {
    return this.roster.slot[visit] !== this.formerSlot[visit] || this.isRetimed(visit);
  }

  private isRetimed(visit: number): boolean {
    return Math.abs(this.roster.earliest[visit] - this.formerStart[visit]) > SAME_TIME;
  }
}
