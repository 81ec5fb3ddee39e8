import {scorePlan, type Weights} from "../model/objectives.js";
import {emptyPlan, slotOf, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {integerModel, type Limit} from "./integer-model.js";

/** The part of HiGHS that we use. The caller loads it, since Node and browsers do that differently. */
export interface MipSolver {
  solve(
    lp: string,
    options: {time_limit: number; mip_rel_gap: number; presolve?: "off"}
  ): {Status: string; Columns: Record<string, object>};
}

export interface ExactResult {
  /** "optimal" is a proof. "infeasible" proves that no plan keeps the limit on overtime. */
  readonly status: "optimal" | "infeasible" | "out of time";
  readonly best?: ScoredPlan;
  readonly columns: number;
}

function solveModel(highs: MipSolver, lp: string, seconds: number): ReturnType<MipSolver["solve"]> {
  const options = {time_limit: seconds, mip_rel_gap: 0};
  try {
    return highs.solve(lp, options);
  } catch {
    // HiGHS's presolve fails on some infeasible models, which it then refutes without it.
    return highs.solve(lp, {...options, presolve: "off"});
  }
}

export function solveExactly(
  week: Week,
  highs: MipSolver,
  weights: Weights = week.weights,
  seconds = 60,
  limits: readonly Limit[] = []
): ExactResult {
  const {columns, lp} = integerModel(week, weights, limits);
  const solution = solveModel(highs, lp, seconds);
  if (solution.Status === "Infeasible") return {status: "infeasible", columns: columns.length};
  const status = solution.Status === "Optimal" ? "optimal" : "out of time";
  if (status !== "optimal" && solution.Status !== "Time limit reached") throw new Error(`HiGHS: ${solution.Status}`);

  const chosen = columns.filter(({name}) => ((solution.Columns[name] as {Primal?: number})?.Primal ?? 0) > 0.5);
  const plan: Tour[] = emptyPlan(week);
  for (const {nurse, day, tour} of chosen) plan[slotOf(week, nurse, day)] = tour;
  const found = status === "optimal" || chosen.length > 0;
  return {status, best: found ? {plan, objectives: scorePlan(week, plan)} : undefined, columns: columns.length};
}
