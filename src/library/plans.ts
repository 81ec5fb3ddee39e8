import {checkPlans, parseEntries, resolveTours} from "../io/check-plan.js";
import {InputError} from "../io/input-error.js";
import {stated, type PlanEntry, type StatedObjectives} from "../io/plan-file.js";
import {parseWeek} from "../io/week.js";
import type {Plan} from "../solver/model/plan.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";

export interface Check {
  readonly objectives: StatedObjectives;
  /** Empty if the plan keeps every rule and states its objectives truly. */
  readonly faults: readonly string[];
  /** Only if something in the file is out of date, and does no harm. */
  readonly notices?: readonly string[];
}

/** Verifies and scores a plan, or each plan of a front. */
export function check(week: WeekFile, planOrFront: unknown): Check[] {
  const verdicts = checkPlans(indexWeek(parseWeek(week)), planOrFront);
  return verdicts.map(({objectives, faults, notices}) => ({
    objectives: stated(objectives),
    faults,
    ...(notices.length > 0 && {notices})
  }));
}

/** A plan file, one plan of a front, or a whole front. */
export type Plans<T = PlanEntry> = T | {readonly plans: readonly T[]};

export function entriesOf<T extends object>(given: Plans<T>): readonly T[] {
  if (typeof given === "object" && given !== null) {
    if ("plans" in given) return given.plans;
    if ("tours" in given) return [given];
  }
  throw new InputError(["This is no plan or front. Give what solve resolves with, or the result of one of many runs."]);
}

/** Plans as the solver holds them. One that breaks a rule is welcome, but not one that names what the week lacks. */
export function resolvePlans(file: WeekFile, given: Plans<Pick<PlanEntry, "tours">>): {week: Week; plans: Plan[]} {
  const week = indexWeek(parseWeek(file));
  const plans = entriesOf(given).map(({tours}) => {
    const {plan, faults} = resolveTours(week, parseEntries(week, {tours})[0]);
    const fits = plan.flat().length === tours.flatMap(({services}) => services).length;
    if (!fits) throw new InputError(["The plan does not fit this week. Give the week it was made for.", faults[0]]);
    return plan;
  });
  return {week, plans};
}
