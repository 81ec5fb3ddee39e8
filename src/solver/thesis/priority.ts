import {hasDay, listDays, roomForVisits, type Timing} from "../model/days.js";

/** 0: the next visit cannot fall on this day. 1: it can. 2: it must, if it has not happened yet. */
export type Priority = 0 | 1 | 2;

/** The last day on which the next visit can fall and leave room for the rest, or −1 if there is none. */
export function deadline(timing: Timing): number {
  const fitsFrom = (day: number): boolean =>
    roomForVisits({...timing, days: timing.days & (-1 << day)}) >= timing.frequency;
  return timing.frequency > 0 ? (listDays(timing.days).findLast(fitsFrom) ?? -1) : -1;
}

/** One row of the thesis's priority matrix (section 3.2.1). */
export function priorities(timing: Timing, dayCount: number): Priority[] {
  const last = deadline(timing);
  return Array.from({length: dayCount}, (_, day) => {
    if (day === last) return 2;
    return day < last && hasDay(timing.days, day) ? 1 : 0;
  });
}

/** What is left of a service once its next visit is given on this day. */
export function afterVisit({frequency, gapDays, days}: Timing, day: number): Timing {
  return {frequency: frequency - 1, gapDays, days: days & (-1 << (day + gapDays + 1))};
}
