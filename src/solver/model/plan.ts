import {DEPOT, travelMinutes, type Week} from "./week.js";

/** The services that one nurse gives on one day, in order. */
export type Tour = readonly number[];

/** One tour, perhaps empty, for every nurse and day, at position `slotOf(week, nurse, day)`. Never changed in place. */
export type Plan = readonly Tour[];

export function slotOf(week: Week, nurse: number, day: number): number {
  return nurse * week.days.length + day;
}

export function nurseOf(week: Week, slot: number): number {
  return Math.floor(slot / week.days.length);
}

export function dayOf(week: Week, slot: number): number {
  return slot % week.days.length;
}

export function emptyPlan(week: Week): number[][] {
  return Array.from({length: week.nurses.length * week.days.length}, () => []);
}

/** Travel plus care, from home and back. Waiting is no part of it. */
export function tourMinutes(week: Week, tour: Tour, home = DEPOT): number {
  let at = home;
  let total = 0;
  for (const service of tour) {
    const {place, minutes} = week.services[service];
    total += travelMinutes(week, at, place) + minutes;
    at = place;
  }
  return total + travelMinutes(week, at, home);
}

/** The minutes of one of a plan's tours, from its own nurse's home. */
export function slotMinutes(week: Week, plan: Plan, slot: number): number {
  return tourMinutes(week, plan[slot], week.nurses[nurseOf(week, slot)].home);
}

/** For each patient, the nurses who visit. */
export function nursesByPatient(week: Week, plan: Plan): Set<number>[] {
  const nurses = week.patients.map(() => new Set<number>());
  plan.forEach((tour, slot) => {
    for (const service of tour) nurses[week.services[service].patient].add(nurseOf(week, slot));
  });
  return nurses;
}
