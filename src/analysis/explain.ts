import {fewestNurses} from "../solver/exact/fewest-nurses.js";
import {lowest, range} from "../solver/lists.js";
import {minutesBySlot, TOLERANCE, workloads} from "../solver/model/objectives.js";
import {nursesByPatient, type Plan} from "../solver/model/plan.js";
import {planTimetable} from "../solver/model/timetable.js";
import type {Week} from "../solver/model/week.js";
import {lateVisits, type LateVisit} from "./lateness.js";

export interface Split {
  readonly patient: number;
  readonly nurses: readonly number[];
  /** The fewest nurses whose days on duty could cover this patient. */
  readonly fewest: number;
}

/** A score taken apart: who and what causes each term. */
export interface Explanation {
  readonly loads: readonly number[];
  readonly minutes: readonly number[];
  /** She sets u. */
  readonly busiestNurse: number;
  /** The tour that ends latest for its shift. It sets w, if it passes the shift. */
  readonly longestSlot: number;
  readonly splits: readonly Split[];
  readonly late: readonly LateVisit[];
}

export function explainPlan(week: Week, plan: Plan): Explanation {
  const minutes = minutesBySlot(week, plan);
  const loads = workloads(week, minutes);
  const margins = planTimetable(week, plan).tours.map(({visits, returns}, slot) =>
    visits.length > 0 ? week.shifts[slot].minutes - (returns - week.shifts[slot].start) : Infinity
  );
  const splits = nursesByPatient(week, plan).flatMap((nurses, patient) =>
    nurses.size > 1 ? [{patient, nurses: [...nurses], fewest: fewestNurses(week, patient)}] : []
  );
  return {
    loads,
    minutes,
    busiestNurse: lowest(range(loads.length), (nurse) => -loads[nurse]),
    longestSlot: lowest(range(minutes.length), (slot) => margins[slot]),
    splits: splits.sort((a, b) => b.nurses.length - a.nurses.length),
    late: lateVisits(week, plan)
  };
}

export interface PlanDifference {
  readonly patients: readonly {patient: number; from: number[]; to: number[]}[];
  /** The change in each nurse's minutes per day on duty. */
  readonly loads: readonly number[];
}

export function comparePlans(week: Week, a: Plan, b: Plan): PlanDifference {
  const [before, after] = [a, b].map((plan) => nursesByPatient(week, plan).map((nurses) => [...nurses]));
  const [loadsBefore, loadsAfter] = [a, b].map((plan) => workloads(week, minutesBySlot(week, plan)));
  return {
    patients: before
      .map((from, patient) => ({patient, from, to: after[patient]}))
      .filter(({from, to}) => from.join() !== to.join()),
    loads: loadsAfter.map((load, nurse) => load - loadsBefore[nurse]).map((x) => (Math.abs(x) < TOLERANCE ? 0 : x))
  };
}
