import {INSTANT, startOf} from "../model/start.js";
import type {TimedTour} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {legsOf, NOBODY, type Leg} from "./legs.js";
import type {Scenarios} from "./scenarios.js";

/**
 * Plays a timetable through one scenario after another. A delay runs on along its tour, through any break and into the
 * nurse's next shift, until a wait absorbs it. It crosses to another nurse at a linked visit, or a patient's next call.
 */
export class KnockOn {
  readonly legs: readonly Leg[];
  /** By leg, in the scenario last played. The way home starts, and ends, when she is back. */
  readonly start: Float64Array;
  readonly drive: Float64Array;
  readonly care: Float64Array;
  private readonly notBefore: Float64Array;

  constructor(
    private readonly week: Week,
    tours: readonly TimedTour[],
    scenarios: Scenarios
  ) {
    const legs = (this.legs = legsOf(week, tours, scenarios));
    [this.start, this.drive, this.care] = [0, 1, 2].map(() => new Float64Array(legs.length));
    this.notBefore = Float64Array.from(legs, ({notBefore}) => notBefore);
  }

  play(scenario: number): void {
    const {legs, drive, care} = this;
    for (let index = 0; index < legs.length; index++) {
      const leg = legs[index];
      drive[index] = leg.driveDelays ? leg.drive + leg.driveDelays[scenario] : leg.drive;
      care[index] = leg.careDelays ? leg.care + leg.careDelays[scenario] : 0;
    }
    // Long visits can leave two crossing pairs no way to keep their longest gaps. The later visits then run over them.
    if (!this.settle(-Infinity)) this.settle(0);
  }

  /** Minutes by which a leg's visit misses its window. */
  lateness(index: number): number {
    const {visit, closes, care} = this.legs[index];
    const overlong = visit && this.week.services[visit.service].windowBindsEnd ? this.care[index] - care : 0;
    return Math.max(0, this.start[index] + overlong - closes);
  }

  /** The minutes of a leg that are no drive and no break. Before her first visit, she waits at home. */
  wait(index: number): number {
    const {isFirst, break: pause} = this.legs[index];
    if (isFirst && !this.week.leaveAtShiftStart) return 0;
    return this.start[index] - this.free(index) - this.drive[index] - (pause?.minutes ?? 0);
  }

  /** When she has finished what comes before a leg. */
  private free(index: number): number {
    const {previous, freeFrom} = this.legs[index];
    return previous === NOBODY ? freeFrom : Math.max(freeFrom, this.start[previous] + this.care[previous]);
  }

  arrival(index: number): number {
    const {break: pause, leavesFrom} = this.legs[index];
    const free = this.free(index);
    if (!pause) return Math.max(free, leavesFrom) + this.drive[index];
    const rested = (from: number): number => Math.max(from, pause.notBefore) + pause.minutes;
    return pause.afterDrive
      ? rested(Math.max(free, leavesFrom) + this.drive[index])
      : Math.max(rested(free), leavesFrom) + this.drive[index];
  }

  /** Sweeps the legs until none moves, heeding lags from `leastLag` up. False if they never stop moving. */
  private settle(leastLag: number): boolean {
    const {legs, start, notBefore} = this;
    const {links} = this.week;
    start.set(notBefore);
    for (let sweep = 0; sweep < 2 * links.length + 2; sweep++) {
      let moved = false;
      for (let index = 0; index < legs.length; index++) {
        const tied = legs[index].ties.length > 0 ? this.tiedUntil(index, leastLag) : 0;
        const earliest = startOf(this.arrival(index), notBefore[index], tied);
        if (earliest <= start[index] + INSTANT) continue;
        start[index] = earliest;
        moved = true;
      }
      // Only a link can reach back to a leg that was planned earlier.
      if (!moved || links.length === 0) return true;
    }
    return false;
  }

  private tiedUntil(index: number, leastLag: number): number {
    let until = 0;
    for (const {leg, from, lag} of this.legs[index].ties) {
      if (lag < leastLag) continue;
      const starts = Math.max(this.start[leg], this.arrival(leg));
      until = Math.max(until, starts + (from === "end" ? this.care[leg] : 0) + lag);
    }
    return until;
  }
}
