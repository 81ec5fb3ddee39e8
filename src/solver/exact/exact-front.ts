import {weightedScore} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import type {Weights} from "../model/weights.js";
import type {ScoredPlan} from "../search/archive.js";
import type {Limit} from "./integer-model.js";
import type {ExactResult} from "./optimum.js";

/** What the integer model can minimise and limit. Balance is a variance, and so not linear. */
export const LINEAR_TERMS = ["cost", "loyalty", "u", "w", "travel", "f"] as const;
export type LinearTerm = (typeof LINEAR_TERMS)[number];

/** Values that are closer than this count as equal. HiGHS itself keeps a constraint only to about 1e-6 of its scale. */
export const RESOLUTION = 1e-3;

export interface ExactFront {
  /** Out of time, the plans so far are all on the true front, but the rest of it is missing. */
  readonly status: ExactResult["status"];
  /** From the best in the first objective to the best in the second. */
  readonly plans: readonly ScoredPlan[];
}

function weightsOf(week: Week, term: LinearTerm): Weights {
  if (term === "f") return week.weights;
  if (term === "cost") return {...week.weights, loyalty: 0};
  return Object.fromEntries(Object.keys(week.weights).map((other) => [other, other === term ? 1 : 0])) as Weights;
}

/**
 * The epsilon-constraint method. Minimise the first objective, then forbid the second to be as high as it was, and
 * repeat until no plan is left. Unlike a weighted sum, that reaches the plans in a dent.
 */
export function epsilonConstraints(
  week: Week,
  objectives: readonly LinearTerm[],
  minimise: (weights: Weights, limits: readonly Limit[]) => ExactResult
): ExactFront {
  const [first, second] = objectives.map((term) => weightsOf(week, term));
  const limit = (weights: Weights, {objectives}: ScoredPlan, by: number): Limit => ({
    weights,
    most: weightedScore(objectives, weights) + by
  });
  const plans: ScoredPlan[] = [];
  for (let limits: Limit[] = []; ; limits = [limit(second, plans.at(-1)!, -RESOLUTION)]) {
    const lead = minimise(first, limits);
    if (lead.status === "infeasible") return {status: plans.length > 0 ? "optimal" : "infeasible", plans};
    // Of the plans that tie in the first objective, only the best in the second is on the front.
    const tie =
      lead.status === "optimal" ? minimise(second, [...limits, limit(first, lead.best!, RESOLUTION / 2)]) : lead;
    if (tie.status !== "optimal") return {status: "out of time", plans};
    plans.push(tie.best!);
  }
}
