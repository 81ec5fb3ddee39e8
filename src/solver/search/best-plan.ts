import type {Mending} from "../mend/mending.js";
import {excessOverLimits, TOLERANCE, weightedScore, type Weights} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import {judged, type Archive, type Score, type ScoredPlan} from "./archive.js";

/**
 * The hard limits come first, then any ceiling on changes, and then the weighted score with their price.
 * Fewer changes break a tie, and then less and more even work.
 */
function isBetter(week: Week, weights: Weights, a: Score, b: Score, mending?: Mending): boolean {
  const {changePrice = 0, mostChanges = Infinity} = mending ?? {};
  const tooMany = ({changes = 0}: Score): number => Math.max(0, changes - mostChanges);
  const moreChanges = (a.changes ?? 0) - (b.changes ?? 0);
  const differences = [
    excessOverLimits(week, a.objectives) - excessOverLimits(week, b.objectives),
    tooMany(a) - tooMany(b),
    weightedScore(judged(a), weights) - weightedScore(judged(b), weights) + changePrice * moreChanges,
    moreChanges,
    a.objectives.rms - b.objectives.rms
  ];
  return (differences.find((difference) => Math.abs(difference) > TOLERANCE) ?? 0) < 0;
}

export function bestOf<T extends Score>(week: Week, weights: Weights, candidates: readonly T[], mending?: Mending): T {
  return candidates.reduce((best, candidate) => (isBetter(week, weights, candidate, best, mending) ? candidate : best));
}

/** Keeps the best plan seen. */
export class BestPlan implements Archive {
  plans: readonly ScoredPlan[] = [];

  constructor(
    private readonly week: Week,
    private readonly weights: Weights,
    protected readonly mending?: Mending
  ) {}

  admits(score: Score): boolean {
    return this.plans.length === 0 || isBetter(this.week, this.weights, score, this.plans[0], this.mending);
  }

  offer(candidate: ScoredPlan): void {
    if (this.admits(candidate)) this.plans = [candidate];
  }

  shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[] {
    return candidates.length > 1 ? [bestOf(this.week, this.weights, candidates, this.mending)] : candidates;
  }
}
