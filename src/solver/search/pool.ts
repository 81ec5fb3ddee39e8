import {excessOverLimits, type Objectives} from "../model/objectives.js";
import type {Week} from "../model/week.js";
import type {Random} from "../random.js";
import {judged, type Archive, type Score, type ScoredPlan} from "./archive.js";
import {covers, CRITERIA, type Criterion, type ObjectiveName} from "./dominance.js";

/** Keeps every plan that no other dominates: the thesis's PO_pool. Equal scores are kept once. */
export class Pool implements Archive {
  plans: readonly ScoredPlan[] = [];
  /** A search offers like after like, so the member that ruled out the last one is asked first. */
  private lastObjector = -1;

  constructor(
    private readonly week: Week,
    readonly objectives: readonly ObjectiveName[] = CRITERIA
  ) {}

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

  /** No trade-off makes up for passing a hard limit. */
  private rulesOut(a: Score, b: Score): boolean {
    const excess = excessOverLimits(this.week, a.objectives) - excessOverLimits(this.week, b.objectives);
    return excess === 0 ? this.covers(judged(a), judged(b)) : excess < 0;
  }

  protected covers(a: Objectives, b: Objectives): boolean {
    return covers(a, b, this.objectives);
  }
}

/** Algorithm 15, lines 5 to 8: a criterion at random, then a plan that is likely to be good in it. */
export function pickFromPool<T extends Score, Name extends ObjectiveName = Criterion>(
  plans: readonly T[],
  p: number,
  random: Random,
  objectives = CRITERIA as readonly ObjectiveName[] as readonly Name[]
): {criterion: Name; picked: T} {
  const criterion = random.pick(objectives);
  const ranked = plans.toSorted((a, b) => judged(a)[criterion] - judged(b)[criterion]);
  return {criterion, picked: ranked[random.geometric(p, ranked.length)]};
}
