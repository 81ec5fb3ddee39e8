// Tidy rows, for Arquero, Plot and CSV. `plan` is the position in a front, and 0 for a single plan.
import {demandByDay, type DayDemand} from "../analysis/demand.js";
import {InputError} from "../io/input-error.js";
import type {PlanEntry, StatedObjectives} from "../io/plan-file.js";
import {parseWeek} from "../io/week.js";
import type {Sample} from "../runner/live-run.js";
import {tourRowsOf, visitRowsOf, type TourRow, type VisitRow} from "../solver/model/rows.js";
import {planTimetable, type Timetable} from "../solver/model/timetable.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import type {Result} from "./job.js";
import {entriesOf, resolvePlans, type Plans} from "./plans.js";

export type {TourRow, VisitRow};

type Tours = Plans<Pick<PlanEntry, "tours">>;

export type PlanRow = StatedObjectives & {
  readonly plan: number;
  /** The mean under uncertain service times, if the method simulates. */
  readonly simulatedCost?: number;
  readonly simulatedBalance?: number;
};

export function planRows(result: Plans): PlanRow[] {
  return entriesOf(result).map(({objectives, simulated}, plan) => ({
    plan,
    ...objectives,
    ...(simulated && {simulatedCost: simulated.cost, simulatedBalance: simulated.balance})
  }));
}

/** One row for each tour that has a visit. `leaves` and `returns` are minutes after midnight. */
export function tourRows(week: WeekFile, result: Tours): TourRow[] {
  return rowsOf(week, result, tourRowsOf);
}

/** `stop` counts from 1. `start` and `end` are minutes after midnight, and `travel` is the drive to the visit. */
export function visitRows(week: WeekFile, result: Tours): VisitRow[] {
  return rowsOf(week, result, visitRowsOf);
}

function rowsOf<Row>(
  file: WeekFile,
  given: Tours,
  rows: (week: Week, timetable: Timetable, plan: number) => Row[]
): Row[] {
  const {week, plans} = resolvePlans(file, given);
  return plans.flatMap((plan, index) => rows(week, planTimetable(week, plan), index));
}

/** A row for each day: the minutes of care that it needs, against the minutes on duty. */
export function demandRows(week: WeekFile): DayDemand[] {
  return demandByDay(indexWeek(parseWeek(week)));
}

/** The scores of the working plan and of the best one, as the run went. */
export function traceRows({trace}: Pick<Result, "trace">): readonly Sample[] {
  if (!trace) throw new InputError(["This run kept no trace. Solve with the option trace: true."]);
  return trace;
}
