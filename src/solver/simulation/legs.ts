import type {TimedTour, TimedVisit} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {HOME, type Scenarios} from "./scenarios.js";

export const NOBODY = -1;

/** A drive, and the visit that it leads to, or the way home: all that no scenario changes, and the delays of each. */
export interface Leg {
  readonly slot: number;
  readonly visit: TimedVisit | undefined;
  readonly drive: number;
  readonly care: number;
  readonly driveDelays: Float64Array | undefined;
  readonly careDelays: Float64Array | undefined;
  /** The leg that she must finish first: of this tour, or the way home from her previous shift. */
  previous: number;
  readonly isFirst: boolean;
  /** The earliest that she is free, that she sets off, and that the visit starts. */
  readonly freeFrom: number;
  readonly leavesFrom: number;
  readonly notBefore: number;
  /** The end of the window that it was planned in. */
  readonly closes: number;
  readonly break: {readonly notBefore: number; readonly minutes: number; readonly afterDrive: boolean} | undefined;
  ties: readonly {readonly leg: number; readonly from: "start" | "end"; readonly lag: number}[];
}

/** A timetable's legs, in the order of their planned starts, which is nearly the order in which delays reach them. */
export function legsOf(week: Week, tours: readonly TimedTour[], scenarios: Scenarios): Leg[] {
  const bySlot = tours.map((tour, slot) =>
    tour.visits.length > 0 ? [...tour.visits, undefined].map((_, stop) => legOf(week, tour, slot, stop, scenarios)) : []
  );
  const planned = ({visit, slot}: Leg): number => visit?.start ?? tours[slot].returns;
  const legs = bySlot.flat().sort((a, b) => planned(a) - planned(b));
  const indexes = new Map<Leg | TimedVisit | undefined, number>();
  legs.forEach((leg, index) => indexes.set(leg, index).set(leg.visit ?? leg, index));

  const lastBefore = (slot: number): Leg | undefined => {
    const {follows} = week.shifts[slot];
    return follows === undefined ? undefined : (bySlot[follows].at(-1) ?? lastBefore(follows));
  };
  bySlot.forEach((tour, slot) =>
    tour.forEach((leg, stop) => {
      leg.previous = indexes.get(tour[stop - 1] ?? lastBefore(slot)) ?? NOBODY;
      leg.ties = leg.visit?.ties.map(({visit, from, lag}) => ({leg: indexes.get(visit)!, from, lag})) ?? [];
    })
  );
  return legs;
}

function legOf(week: Week, tour: TimedTour, slot: number, stop: number, scenarios: Scenarios): Leg {
  const visit = tour.visits.at(stop);
  const service = visit && week.services[visit.service];
  const shift = week.shifts[slot];
  const drive = visit?.travel ?? tour.back;
  const pause = tour.break?.position === stop ? tour.break : undefined;
  const window = service?.windows.findLast(([opens]) => opens <= visit!.start + 1e-6);
  return {
    slot,
    visit,
    drive,
    care: service?.minutes ?? 0,
    driveDelays: scenarios.drive(slot, visit?.service ?? HOME, drive),
    careDelays: visit && scenarios.visit(slot, visit.service),
    previous: NOBODY,
    isFirst: stop === 0,
    freeFrom: shift.start,
    leavesFrom: stop === 0 && !week.leaveAtShiftStart ? tour.leaves : 0,
    // From version 3 on, a plan's times are appointments. Before, a nurse who is early may start.
    notBefore: (week.version < 3 ? visit?.notBefore : visit?.start) ?? 0,
    closes: window?.[1] ?? service?.closes ?? Infinity,
    break: pause && {notBefore: pause.start, minutes: shift.break!.minutes, afterDrive: pause.afterDrive},
    ties: []
  };
}
