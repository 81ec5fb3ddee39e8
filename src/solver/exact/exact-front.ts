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
  const plans: ScoredPlan[] = [];
  for (let limits: Limit[] = []; ;) {
    const {status, best} = minimise(first, limits);
    if (status === "infeasible") return {status: plans.length > 0 ? "optimal" : "infeasible", plans};
    // The last plan is known to be on the front only once the next has proved worse in the first objective.
    if (status === "out of time") return {status, plans: plans.slice(0, -1)};
    const [score, last] = [best!, plans.at(-1)].map((plan) => plan && weightedScore(plan.objectives, first));
    if (last !== undefined && score! < last + RESOLUTION) plans.pop();
    plans.push(best!);
    limits = [{weights: second, most: weightedScore(best!.objectives, second) - RESOLUTION}];
  }
}
