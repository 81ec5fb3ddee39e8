import {weightedScore, type Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {refuseRules} from "../model/rules.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import {bestOf} from "../search/best-plan.js";
import {cycleProgress, geometricBlend} from "../search/cooling.js";
import type {Engine, EngineContext} from "../search/engine.js";
import {pickFromPool} from "../search/pool.js";
import {keepsPool} from "../settings.js";
import {constructPlan} from "./construction.js";
import {Draft} from "./draft.js";
import {localSearch} from "./local-search.js";
import {drawPatients, patientsWithVisits, reinsertPatients, removalCount, worstServedFirst} from "./perturbation.js";
import {READING, type Reading} from "./reading.js";

/** Annealing cools between these shares of the current score, in cycles that begin at this length. */
const ANNEALING = {hot: 0.01, cold: 0.001, firstCycle: 50};

/** The thesis's construction, perturbation and local search, as the loop wants them. */
export class ThesisEngine implements Engine {
  protected working!: ScoredPlan;
  private committed!: ScoredPlan;
  protected removed: number[] = [];

  constructor(
    protected readonly context: EngineContext,
    protected readonly reading: Reading = READING[context.settings.reading]
  ) {
    refuseRules(context.week, `The ${context.settings.engine} engine`);
  }

  construct(): void {
    const {week, random, start, archive, judge} = this.context;
    this.working = new Draft(week, start ?? constructPlan(week, random)).snapshot();
    // Going on from a plan must never end worse than that plan.
    if (start) archive.offer(judge(this.working));
  }

  pick(): boolean {
    const {settings, archive, random} = this.context;
    if (!keepsPool(settings.method)) return false;
    this.working = this.committed = pickFromPool(archive.plans, settings.poolP, random, settings.objectives).picked;
    return true;
  }

  perturb(): void {
    const draft = new Draft(this.context.week, this.working.plan);
    this.removed = this.choosePatients(draft);
    reinsertPatients(draft, this.removed);
    this.working = draft.snapshot();
  }

  private choosePatients(draft: Draft): number[] {
    const {week, settings, random, removal} = this.context;
    const count = removalCount(week, settings.strength);
    if (removal) return removal({week, plan: this.working.plan, count}, random);
    const ranking = worstServedFirst(draft, random);
    if (this.reading.removesFirst === "fewest") ranking.reverse();
    return drawPatients(ranking, count, settings.removalP, random);
  }

  localSearch(): ScoredPlan[] {
    const {week, settings} = this.context;
    const records = this.improve(new Draft(week, this.working.plan));
    this.working = bestOf(week, settings.weights, records);
    return records;
  }

  protected improve(draft: Draft): ScoredPlan[] {
    return localSearch(draft, this.context.settings.weights, this.reading);
  }

  score(): number {
    this.working = this.context.judge(this.working);
    return weightedScore(judged(this.working), this.context.settings.weights);
  }

  temperature(iteration: number): number {
    const share = geometricBlend(ANNEALING.hot, ANNEALING.cold, cycleProgress(iteration, ANNEALING.firstCycle));
    return share * weightedScore(this.committed.objectives, this.context.settings.weights);
  }

  commit(): void {
    this.committed = this.working;
  }

  undo(): void {
    this.working = this.committed;
  }

  plan(): Plan {
    return this.working.plan;
  }

  objectives(): Objectives {
    return judged(this.working);
  }

  removedPatients(): readonly number[] {
    return this.removed;
  }
}

/** Random restart, the baseline that ILS is meant to beat: the same construction and local search, afresh each time. */
export class RestartEngine extends ThesisEngine {
  override perturb(): void {
    const {week, random} = this.context;
    this.removed = patientsWithVisits(week);
    this.working = new Draft(week, constructPlan(week, random, {shuffled: true})).snapshot();
  }
}
