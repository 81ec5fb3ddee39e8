import type {Tour} from "../model/plan.js";
import {travelMinutes, type Service, type Week} from "../model/week.js";

/**
 * A tour laid out flat, for the loop in which a search spends most of its time. Its sums are those of `tourMinutes` and
 * `cheapestInsertion` to the last digit, on which replays depend.
 */
export class Route {
  minutes = 0;
  /** No detour can save more than the leg that it replaces. */
  longestLeg = 0;
  /** Where the service that was last asked about belongs. */
  position = 0;
  private count = 1;
  /** Leg by leg, the place where it ends and its minutes. */
  private readonly ends: number[];
  private readonly legs = [0];

  constructor(
    private readonly week: Week,
    private readonly home: number
  ) {
    this.ends = [home];
  }

  /** Sums afresh, so that no rounding builds up and equal plans have equal scores. */
  follow(tour: Tour): void {
    const {week, home, ends, legs} = this;
    let from = home;
    let total = 0;
    let longest = 0;
    for (let leg = 0; leg < tour.length; leg++) {
      const {place, minutes} = week.services[tour[leg]];
      const drive = travelMinutes(week, from, place);
      total += drive + minutes;
      if (drive > longest) longest = drive;
      legs[leg] = drive;
      ends[leg] = from = place;
    }
    const back = travelMinutes(week, from, home);
    ends[tour.length] = home;
    legs[tour.length] = back;
    this.count = tour.length + 1;
    this.minutes = total + back;
    this.longestLeg = Math.max(longest, back);
  }

  /** The fewest minutes that the tour can gain by this service. */
  leastAdded({place, minutes}: Service): number {
    const {ends, legs, count} = this;
    const {travel, placeCount} = this.week;
    const row = place * placeCount;
    let from = this.home;
    let shortest = Infinity;
    let position = 0;
    for (let leg = 0; leg < count; leg++) {
      const to = ends[leg];
      const extra = travel[from * placeCount + place] + travel[row + to] - legs[leg];
      if (extra < shortest) {
        shortest = extra;
        position = leg;
      }
      from = to;
    }
    this.position = position;
    return shortest + minutes;
  }
}
