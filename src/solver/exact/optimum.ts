import {scorePlan, THESIS_WEIGHTS, type Weights} from "../model/objectives.js";
import {emptyPlan, slotOf, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {integerModel} from "./integer-model.js";

/** The part of HiGHS that we use. The caller loads it, since Node and browsers do that differently. */
export interface MipSolver {
  solve(lp: string, options: {time_limit: number; mip_rel_gap: number}): {Status: string; Columns: Record<string, object>};
}

export interface ExactResult {
  /** "optimal" is a proof. "infeasible" proves that no plan keeps the limit on overtime. */
  readonly status: "optimal" | "infeasible" | "out of time";
  readonly best?: ScoredPlan;
  readonly columns: number;
}

export function solveExactly(week: Week, highs: MipSolver, weights: Weights = THESIS_WEIGHTS, seconds = 60): ExactResult {
  const {columns, lp} = integerModel(week, weights);
  const solution = highs.solve(lp, {time_limit: seconds, mip_rel_gap: 0});
  if (solution.Status === "Infeasible") return {status: "infeasible", columns: columns.length};
  const status = solution.Status === "Optimal" ? "optimal" : "out of time";
  if (status !== "optimal" && solution.Status !== "Time limit reached") throw new Error(`HiGHS: ${solution.Status}`);

  const chosen = columns.filter(({name}) => ((solution.Columns[name] as {Primal?: number})?.Primal ?? 0) > 0.5);
  const plan: Tour[] = emptyPlan(week);
  for (const {nurse, day, tour} of chosen) plan[slotOf(week, nurse, day)] = tour;
  const found = status === "optimal" || chosen.length > 0;
  return {status, best: found ? {plan, objectives: scorePlan(week, plan)} : undefined, columns: columns.length};
}
