import {excessOverLimits, TOLERANCE, type Objectives} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import {judged, type Archive, type Score, type ScoredPlan} from "./archive.js";
import {covers, CRITERIA, type ObjectiveName} from "./dominance.js";
import {dutiesOffFront} from "./duties.js";

/** Keeps what `addToPool` does, every plan that no other dominates, and can tell quickly that a score will not be kept. */
export class Pool implements Archive {
  plans: readonly ScoredPlan[] = [];
  /** A search offers like after like, so the member that ruled out the last one is asked first. */
  private lastObjector = -1;
  private readonly duties: readonly string[];

  constructor(
    private readonly week: Week,
    readonly objectives: readonly ObjectiveName[] = CRITERIA
  ) {
    this.duties = dutiesOffFront(week, objectives);
  }

  admits(score: Score): boolean {
    const {plans, lastObjector} = this;
    if (lastObjector >= 0 && this.rulesOut(plans[lastObjector], score)) return false;
    this.lastObjector = plans.findIndex((member) => this.rulesOut(member, score));
    return this.lastObjector < 0;
  }

  offer(candidate: ScoredPlan): void {
    if (!this.admits(candidate)) return;
    this.plans = [...this.plans.filter((member) => !this.rulesOut(candidate, member)), candidate];
  }

  shortlist(candidates: readonly ScoredPlan[]): readonly ScoredPlan[] {
    if (candidates.length <= 1) return candidates;
    const pool = new Pool(this.week, this.objectives);
    for (const candidate of candidates) pool.offer(candidate);
    return pool.plans;
  }

  /** No trade-off makes up for passing a hard limit, or for a duty that the front does not show. */
  private rulesOut(a: Score, b: Score): boolean {
    const excess =
      excessOverLimits(this.week, a.objectives) - excessOverLimits(this.week, b.objectives) || this.moreOwed(a, b);
    return excess === 0 ? this.covers(judged(a), judged(b)) : excess < 0;
  }

  private moreOwed(a: Score, b: Score): number {
    let owed = 0;
    for (const name of this.duties) owed += this.week.weights[name] * (a.objectives[name] - b.objectives[name]);
    return Math.abs(owed) > TOLERANCE ? owed : 0;
  }

  protected covers(a: Objectives, b: Objectives): boolean {
    return covers(a, b, this.objectives);
  }
}
