import {excessOvertime, TOLERANCE, weightedScore, type Weights} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import {judged, type Archive, type Score, type ScoredPlan} from "./archive.js";

/**
 * The hard limit on overtime comes first, then the weighted score with the price of any changes. Fewer changes break a
 * tie, and then less and more even work.
 */
function isBetter(week: Week, weights: Weights, a: Score, b: Score, changePrice: number): boolean {
  const moreChanges = (a.changes ?? 0) - (b.changes ?? 0);
  const differences = [
    excessOvertime(week, a.objectives) - excessOvertime(week, b.objectives),
    weightedScore(judged(a), weights) - weightedScore(judged(b), weights) + changePrice * moreChanges,
    moreChanges,
    a.objectives.rms - b.objectives.rms
  ];
  return (differences.find((difference) => Math.abs(difference) > TOLERANCE) ?? 0) < 0;
}

export function bestOf<T extends Score>(week: Week, weights: Weights, candidates: readonly T[], changePrice = 0): T {
  return candidates.reduce((best, candidate) =>
    isBetter(week, weights, candidate, best, changePrice) ? candidate : best
  );
}

/** Keeps the best plan seen. */
export class BestPlan implements Archive {
  plans: readonly ScoredPlan[] = [];

  constructor(
    private readonly week: Week,
    private readonly weights: Weights,
    private readonly changePrice = 0
  ) {}

  admits(score: Score): boolean {
    return this.plans.length === 0 || isBetter(this.week, this.weights, score, this.plans[0], this.changePrice);
  }

  offer(candidate: ScoredPlan): void {
    if (this.admits(candidate)) this.plans = [candidate];
  }

  shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[] {
    return candidates.length > 1 ? [bestOf(this.week, this.weights, candidates, this.changePrice)] : candidates;
  }
}
