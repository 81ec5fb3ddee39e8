import {DEPOT, travelMinutes, type Week} from "./week.js";

/** The services that one nurse gives on one day, in order. */
export type Tour = readonly number[];

/** When a tour's visits are due to start, and its break, if it has one. Nobody starts before her appointment. */
export interface Appointments {
  readonly starts: readonly number[];
  readonly breakAt?: number;
}

/** One tour, perhaps empty, for each of the week's shifts. Never changed in place. */
export interface Plan extends ReadonlyArray<Tour> {
  /** By slot, in a week of version 3. A tour without them starts each visit as early as it can, and is given a break. */
  readonly appointments?: readonly (Appointments | undefined)[];
}

export function withAppointments(tours: readonly Tour[], appointments: Plan["appointments"]): Plan {
  return appointments ? Object.assign([...tours], {appointments}) : [...tours];
}

/** The slot of her first shift of the day, which before version 3 is her only one. */
export function slotOf(week: Week, nurse: number, day: number): number {
  return nurse * week.days.length + day;
}

/** The slots of her shifts of the day, in order. None if she is off duty. */
export function slotsOf(week: Week, nurse: number, day: number): number[] {
  return week.nurses[nurse].slots.filter((slot) => dayOf(week, slot) === day);
}

/** Likewise, but on a day off the one slot in which an invalid plan can have given her visits. */
export function tourSlots(week: Week, nurse: number, day: number): number[] {
  const slots = week.version < 3 ? [] : slotsOf(week, nurse, day);
  return slots.length > 0 ? slots : [slotOf(week, nurse, day)];
}

/** All her services of a day, whichever shift they are on. */
export function servicesOn(week: Week, plan: Plan, nurse: number, day: number): number[] {
  return tourSlots(week, nurse, day).flatMap((slot) => plan[slot]);
}

export function nurseOf(week: Week, slot: number): number {
  return week.shifts[slot].nurse;
}

export function dayOf(week: Week, slot: number): number {
  return week.shifts[slot].day;
}

export function emptyPlan(week: Week): number[][] {
  return week.shifts.map(() => []);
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
