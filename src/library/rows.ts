// Tidy rows, for Arquero, Plot and CSV. `plan` is the position in a front, and 0 for a single plan.
import {demandByDay, type DayDemand} from "../analysis/demand.js";
import {InputError} from "../io/input-error.js";
import type {PlanEntry, StatedObjectives} from "../io/plan-file.js";
import {parseWeek} from "../io/week.js";
import type {Sample} from "../runner/live-run.js";
import {sum} from "../solver/lists.js";
import {dayOf, nurseOf} from "../solver/model/plan.js";
import {planTimetable, type TimedTour} from "../solver/model/timetable.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek, type Week} from "../solver/model/week.js";
import type {Result} from "./job.js";
import {entriesOf, resolvePlans, type Plans} from "./plans.js";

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

interface TourKey {
  readonly plan: number;
  readonly nurse: string;
  readonly day: string;
}

function forEachTour<Row>(
  file: WeekFile,
  given: Tours,
  rowsOf: (key: TourKey, tour: TimedTour, week: Week) => Row[]
): Row[] {
  const {week, plans} = resolvePlans(file, given);
  return plans.flatMap((tours, plan) =>
    planTimetable(week, tours).tours.flatMap((tour, slot) => {
      const key = {plan, nurse: week.nurses[nurseOf(week, slot)].id, day: week.days[dayOf(week, slot)]};
      return tour.visits.length > 0 ? rowsOf(key, tour, week) : [];
    })
  );
}

export type TourRow = TourKey &
  Readonly<Record<"visits" | "leaves" | "returns" | "care" | "travel" | "wait" | "lateness" | "overtime", number>>;

/** `leaves` and `returns` are minutes after midnight. */
export function tourRows(week: WeekFile, result: Tours): TourRow[] {
  return forEachTour(week, result, (key, {visits, leaves, returns, back, overtime}, {services}) => [
    {
      ...key,
      visits: visits.length,
      leaves,
      returns,
      care: sum(visits.map(({service}) => services[service].minutes)),
      travel: sum(visits.map(({travel}) => travel)) + back,
      wait: sum(visits.map(({wait}) => wait)),
      lateness: sum(visits.map(({late}) => late)),
      overtime
    }
  ]);
}

export type VisitRow = TourKey &
  Readonly<Record<"patient" | "service", string>> &
  Readonly<Record<"stop" | "start" | "end" | "care" | "travel" | "wait" | "lateness", number>>;

/** `stop` counts from 1. `start` and `end` are minutes after midnight, and `travel` is the drive to the visit. */
export function visitRows(week: WeekFile, result: Tours): VisitRow[] {
  return forEachTour(week, result, (key, {visits}, {services, patients}) =>
    visits.map(({service, start, end, travel, wait, late}, index) => {
      const {id, patient, minutes} = services[service];
      const who = {stop: index + 1, patient: patients[patient].id, service: id};
      return {...key, ...who, start, end, care: minutes, travel, wait, lateness: late};
    })
  );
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
