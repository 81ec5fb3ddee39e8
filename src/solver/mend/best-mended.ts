import type {Weights} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {BestPlan} from "../search/best-plan.js";
import {countChanges, type Mending} from "./mending.js";

/** Keeps the plan that is best once its changes are paid for. It counts them itself, whatever an engine says. */
export class BestMended extends BestPlan {
  constructor(
    week: Week,
    weights: Weights,
    protected override readonly mending: Mending
  ) {
    super(week, weights, mending);
  }

  override offer(candidate: ScoredPlan): void {
    super.offer(this.counted(candidate));
  }

  override shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[] {
    return candidates.length > 1 ? super.shortlist(candidates.map((candidate) => this.counted(candidate))) : candidates;
  }

  private counted(candidate: ScoredPlan): ScoredPlan {
    return {...candidate, changes: countChanges(this.mending.previous, candidate.plan)};
  }
}
