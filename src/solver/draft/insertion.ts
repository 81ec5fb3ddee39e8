import {TOLERANCE} from "../model/objectives.js";
import type {Tour} from "../model/plan.js";
import {DEPOT, travelMinutes, type Week} from "../model/week.js";

export interface Insertion {
  readonly position: number;
  /** Minutes that the tour gains: the detour and the care. */
  readonly added: number;
}

function placeAt(week: Week, tour: Tour, position: number, home: number): number {
  return position >= 0 && position < tour.length ? week.services[tour[position]].place : home;
}

function detour(week: Week, from: number, via: number, to: number): number {
  return travelMinutes(week, from, via) + travelMinutes(week, via, to) - travelMinutes(week, from, to);
}

/** Where in a tour a service costs least. It is asked often, so `detour` is written out, which is much quicker. */
export function cheapestInsertion(week: Week, tour: Tour, service: number, home = DEPOT): Insertion {
  const {services, travel, placeCount} = week;
  const {place, minutes} = services[service];
  let best = 0;
  let shortest = Infinity;
  let from = home;
  for (let position = 0; position <= tour.length; position++) {
    const to = position < tour.length ? services[tour[position]].place : home;
    const extra = travel[from * placeCount + place] + travel[place * placeCount + to] - travel[from * placeCount + to];
    if (extra < shortest) {
      best = position;
      shortest = extra;
    }
    from = to;
  }
  return {position: best, added: shortest + minutes};
}

/** Minutes that a tour gains with a service at this position. */
export function addedAt(week: Week, tour: Tour, service: number, position: number, home = DEPOT): number {
  const {place, minutes} = week.services[service];
  return detour(week, placeAt(week, tour, position - 1, home), place, placeAt(week, tour, position, home)) + minutes;
}

/** Minutes that a tour loses without its visit at this position. */
export function removalSaving(week: Week, tour: Tour, position: number, home = DEPOT): number {
  const {place, minutes} = week.services[tour[position]];
  return (
    detour(week, placeAt(week, tour, position - 1, home), place, placeAt(week, tour, position + 1, home)) + minutes
  );
}

export function fitsShift(week: Week, minutes: number): boolean {
  return minutes <= week.shiftMinutes + TOLERANCE;
}
