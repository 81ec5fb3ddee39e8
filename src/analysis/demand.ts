import {groupBy, sum} from "../solver/lists.js";
import {dayPatterns, hasDay, roomForVisits} from "../solver/model/days.js";
import {slotsOf} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";

/** Minutes of care against minutes on duty. Travel comes on top of the care. */
export interface DayDemand {
  readonly day: string;
  readonly nurses: number;
  readonly capacity: number;
  /** Care that can fall on no other day. */
  readonly fixed: number;
  /** The day's share of the rest, with every pattern of a service taken as equally likely. */
  readonly flexible: number;
  readonly visits: number;
}

export function demandByDay(week: Week): DayDemand[] {
  const days = week.days.map((day, index) => {
    const nurses = week.onDuty[index];
    const capacity = sum(
      nurses.flatMap((nurse) => slotsOf(week, nurse, index)).map((slot) => week.shifts[slot].minutes)
    );
    return {day, nurses: nurses.length, capacity, fixed: 0, flexible: 0, visits: 0};
  });
  // Services with one timing share their patterns, of which a fortnight can have thousands.
  for (const alike of groupBy(week.services, ({frequency, gapDays, days}) =>
    [frequency, gapDays, days].join()
  ).values()) {
    // Visits that no day can be staffed for are no part of any day.
    const patterns = dayPatterns({...alike[0], frequency: Math.min(alike[0].frequency, roomForVisits(alike[0]))});
    const care = sum(alike.map(({minutes}) => minutes));
    days.forEach((demand, day) => {
      const share = patterns.filter((pattern) => hasDay(pattern, day)).length / patterns.length;
      demand[share === 1 ? "fixed" : "flexible"] += share * care;
      demand.visits += share * alike.length;
    });
  }
  return days;
}
