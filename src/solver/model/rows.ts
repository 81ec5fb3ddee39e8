// A plan as tidy rows, for Arquero, Plot and a reader's terms. Times of day are minutes after midnight.
import {sum} from "../lists.js";
import {dayOf, nurseOf} from "./plan.js";
import type {Timetable} from "./timetable.js";
import type {Week} from "./week.js";

interface TourKey {
  /** The position in a front, and 0 for a single plan. */
  readonly plan: number;
  readonly nurse: string;
  readonly day: string;
}

export type TourRow = TourKey &
  Readonly<Record<"visits" | "leaves" | "returns" | "care" | "travel" | "wait" | "lateness" | "overtime", number>> & {
    /** From version 3: when its shift and its break begin. A day may have several tours. */
    readonly shiftStart?: number;
    readonly breakAt?: number;
  };

/** `stop` counts from 1, and `travel` is the drive to the visit. */
export type VisitRow = TourKey &
  Readonly<Record<"patient" | "service", string>> &
  Readonly<Record<"stop" | "start" | "end" | "care" | "travel" | "wait" | "lateness", number>>;

const nurseAt = (week: Week, slot: number): string => week.nurses[nurseOf(week, slot)].id;
const dayAt = (week: Week, slot: number): string => week.days[dayOf(week, slot)];

export function tourRowsOf(week: Week, {tours}: Timetable, plan = 0): TourRow[] {
  return tours
    .map(({visits, leaves, returns, back, overtime, break: pause}, slot) => ({
      plan,
      nurse: nurseAt(week, slot),
      day: dayAt(week, slot),
      visits: visits.length,
      leaves,
      returns,
      care: sum(visits.map(({service, care}) => care ?? week.services[service].minutes)),
      travel: sum(visits.map(({travel}) => travel)) + back,
      wait: sum(visits.map(({wait}) => wait)),
      lateness: sum(visits.map(({late}) => late)),
      overtime,
      ...(week.version >= 3 && {shiftStart: week.shifts[slot].start, breakAt: pause?.start})
    }))
    .filter(({visits}) => visits > 0);
}

export function visitRowsOf(week: Week, {tours}: Timetable, plan = 0): VisitRow[] {
  return tours.flatMap(({visits}) =>
    visits.map(({service, slot, start, end, travel, care, wait, late}, index) => ({
      plan,
      nurse: nurseAt(week, slot),
      day: dayAt(week, slot),
      stop: index + 1,
      patient: week.patients[week.services[service].patient].id,
      service: week.services[service].id,
      start,
      end,
      care: care ?? week.services[service].minutes,
      travel,
      wait,
      lateness: late
    }))
  );
}
