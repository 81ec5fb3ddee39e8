import type {Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";

export interface Score {
  /** With every service taking exactly its planned time. */
  readonly objectives: Objectives;
  /** The means under uncertain service times, where the method cares about those, and `risk`: the CVaR of cost. */
  readonly expected?: Objectives;
  /** Where the run plans for the worst scenarios, the means over those. Their weighted sum is the CVaR of the score. */
  readonly tail?: Objectives;
  /** Where a plan is being mended, the visits that have a new nurse or day. */
  readonly changes?: number;
}

export interface ScoredPlan extends Score {
  readonly plan: Plan;
}

/** The values by which plans are compared. */
export function judged(score: Score): Objectives {
  return score.tail ?? score.expected ?? score.objectives;
}

export function inFrontOrder(
  {objectives: [first]}: {readonly objectives: readonly string[]},
  plans: readonly ScoredPlan[]
): ScoredPlan[] {
  return plans.toSorted((a, b) => judged(a)[first] - judged(b)[first]);
}

/** What a run keeps: one best plan, or a pool of trade-offs. */
export interface Archive {
  readonly plans: readonly ScoredPlan[];
  /** Whether a plan with this score would be kept. */
  admits(score: Score): boolean;
  offer(candidate: ScoredPlan): void;
  /** Those of the candidates that the others do not rule out. Only they are worth simulating. */
  shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[];
}
