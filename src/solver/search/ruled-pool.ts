import {excessOverLimits} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import type {Archive, ScoredPlan} from "./archive.js";
import type {addToPool} from "./pool-rules.js";

type Rule = typeof addToPool<ScoredPlan>;

/** A pool that keeps what a rule says: the thesis's, or a reader's. The hard limits come first, whatever the rule. */
export class RuledPool implements Archive {
  plans: readonly ScoredPlan[] = [];

  constructor(
    private readonly week: Week,
    private readonly objectives: readonly string[],
    private readonly rule: Rule
  ) {}

  /** Only the rule can tell, and it has to see the plan. */
  admits(): boolean {
    return true;
  }

  offer(candidate: ScoredPlan): void {
    const excess = ({objectives}: ScoredPlan): number => excessOverLimits(this.week, objectives);
    const further = this.plans.length > 0 ? excess(candidate) - excess(this.plans[0]) : 0;
    if (further > 0) return;
    const offered = new Set([...(further < 0 ? [] : this.plans), candidate]);
    const kept = this.rule({pool: [...offered].slice(0, -1), candidate, objectives: this.objectives});
    if (!Array.isArray(kept) || kept.length === 0 || !kept.every((plan) => offered.has(plan))) {
      throw new Error("Your pool must return a list of one or more plans, each from `pool` or the `candidate` itself.");
    }
    this.plans = [...new Set<ScoredPlan>(kept)];
  }

  shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[] {
    if (candidates.length <= 1) return candidates;
    const pool = new RuledPool(this.week, this.objectives, this.rule);
    for (const candidate of candidates) pool.offer(candidate);
    return pool.plans;
  }
}
