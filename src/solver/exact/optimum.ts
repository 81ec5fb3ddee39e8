import {scorePlan, type Weights} from "../model/objectives.js";
import {emptyPlan, slotOf, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {integerModel, type Limit} from "./integer-model.js";

/** The part of HiGHS that we use. The caller loads it, since Node and browsers do that differently. */
export interface MipSolver {
  solve(
    lp: string,
    options: Readonly<Record<string, number | string | boolean>>
  ): {Status: string; Columns: Record<string, object>};
}

export interface ExactResult {
  /** "optimal" is a proof. "infeasible" proves that no plan keeps the limit on overtime. */
  readonly status: "optimal" | "infeasible" | "out of time";
  readonly best?: ScoredPlan;
  readonly columns: number;
}

/** A front needs proofs, and has no use for good plans on the way. Plain branching gets there about three times sooner. */
const JUST_BRANCH = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_pscost_minreliable: 0,
  mip_pool_soft_limit: 50
};

function solveModel(
  highs: MipSolver,
  lp: string,
  options: Parameters<MipSolver["solve"]>[1]
): ReturnType<MipSolver["solve"]> {
  try {
    return highs.solve(lp, options);
  } catch {
    // HiGHS's presolve fails on some infeasible models, which it then refutes without it.
    return highs.solve(lp, {...options, presolve: "off"});
  }
}

/** `limits` are given for one step of a front. */
export function solveExactly(
  week: Week,
  highs: MipSolver,
  weights: Weights = week.weights,
  seconds = 60,
  limits?: readonly Limit[]
): ExactResult {
  const {columns, lp} = integerModel(week, weights, limits);
  const solution = solveModel(highs, lp, {time_limit: seconds, mip_rel_gap: 0, ...(limits && JUST_BRANCH)});
  if (solution.Status === "Infeasible") return {status: "infeasible", columns: columns.length};
  const status = solution.Status === "Optimal" ? "optimal" : "out of time";
  if (status !== "optimal" && solution.Status !== "Time limit reached") throw new Error(`HiGHS: ${solution.Status}`);

  const chosen = columns.filter(({name}) => ((solution.Columns[name] as {Primal?: number})?.Primal ?? 0) > 0.5);
  const plan: Tour[] = emptyPlan(week);
  for (const {nurse, day, tour} of chosen) plan[slotOf(week, nurse, day)] = tour;
  const found = status === "optimal" || chosen.length > 0;
  return {status, best: found ? {plan, objectives: scorePlan(week, plan)} : undefined, columns: columns.length};
}
