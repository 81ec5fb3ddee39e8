import {lowest, range} from "../lists.js";
import {hasDay, openDays} from "../model/days.js";
import type {Tour} from "../model/plan.js";
import {DEPOT, travelMinutes, type Week} from "../model/week.js";

/** The services that can have a visit on this day. */
export function servicesOn(week: Week, day: number): number[] {
  return range(week.services.length).filter((service) => hasDay(openDays(week.services[service], 0), day));
}

/**
 * Every non-empty subset of the services, each in its shortest order, by Held and Karp's dynamic programme.
 * A longer order of the same services can improve no term of f.
 */
export function allTours(week: Week, services: readonly number[]): Tour[] {
  const placeOf = (member: number): number => week.services[services[member]].place;
  const members = (subset: number): number[] => range(services.length).filter((member) => subset & (1 << member));

  // shortest[subset][last]: the least travel from the depot through the subset, ending at its member `last`.
  const shortest: number[][] = [[]];
  const lastBefore = (subset: number, place: number): number =>
    lowest(members(subset), (last) => shortest[subset][last] + travelMinutes(week, placeOf(last), place));

  const tours: Tour[] = [];
  for (let subset = 1; subset < 1 << services.length; subset++) {
    shortest[subset] = [];
    for (const last of members(subset)) {
      const rest = subset & ~(1 << last);
      const before = rest ? lastBefore(rest, placeOf(last)) : undefined;
      shortest[subset][last] =
        before === undefined
          ? travelMinutes(week, DEPOT, placeOf(last))
          : shortest[rest][before] + travelMinutes(week, placeOf(before), placeOf(last));
    }
    const tour: number[] = [];
    for (let rest = subset, place = DEPOT; rest;) {
      const last = lastBefore(rest, place);
      tour.unshift(services[last]);
      [rest, place] = [rest & ~(1 << last), placeOf(last)];
    }
    tours.push(tour);
  }
  return tours;
}
