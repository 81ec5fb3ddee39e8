import {sum} from "../lists.js";
import {TOLERANCE, weightedScore, type Objectives, type Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {refuseRules} from "../model/rules.js";
import type {WeekWithTerms} from "../model/terms/index.js";
import {patientsWithVisits} from "../model/week.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import {cycleProgress, geometricBlend} from "../search/cooling.js";
import {areCriteria} from "../search/dominance.js";
import type {Engine, EngineContext, OperatorChances} from "../search/engine.js";
import {pickFromPool} from "../search/pool-rules.js";
import {keepsPool} from "../settings.js";
import {firstPlan} from "./first-plan.js";
import {INSERTIONS, insertPatients} from "./insertion.js";
import {PartialPlan} from "./partial-plan.js";
import {Prices} from "./prices.js";
import {drawCount, REMOVALS} from "./removal.js";
import {Roulette} from "./roulette.js";
import {ANNEALING, FRONT, ROULETTE} from "./tuning.js";

/**
 * Adaptive large neighbourhood search, after Ropke and Pisinger (2006). Each iteration removes some patients by one
 * operator and puts them back by another, and operators that have done well of late are chosen more often.
 * It is our own code for that method, and not the program with which the thesis compares itself.
 */
export class AlnsEngine implements Engine {
  private readonly removals = new Roulette(Object.keys(REMOVALS) as (keyof typeof REMOVALS)[]);
  private readonly insertions = new Roulette(Object.keys(INSERTIONS) as (keyof typeof INSERTIONS)[]);
  private readonly patientCount: number;
  private readonly firstCycle: number;
  private weights: Weights;
  private working!: ScoredPlan;
  private committed!: ScoredPlan;
  private removed: number[] = [];
  private prices!: Prices;
  /** How far the cooling has come, from 0 to 1. */
  private progress = 0;
  private scoreBefore = 0;
  private lowestF = Infinity;

  constructor(private readonly context: EngineContext) {
    refuseRules(context.week, "The ALNS engine");
    this.weights = context.settings.weights;
    this.patientCount = patientsWithVisits(context.week).length;
    const {firstCycle} = keepsPool(context.settings.method) ? FRONT : ANNEALING;
    this.firstCycle = Math.max(ROULETTE.segment, firstCycle * this.patientCount);
  }

  construct(): void {
    const {week, start} = this.context;
    this.working = new PartialPlan(week, start ?? firstPlan(week, this.weights)).scored();
  }

  /** Sets the iteration's prices. After its first cooling, a search for a front stays cold and moves about the pool. */
  pick(iteration: number): boolean {
    const {week, settings, archive} = this.context;
    const onFront = keepsPool(settings.method) && iteration >= this.firstCycle;
    const picks = onFront && iteration % FRONT.stay === 0;
    if (picks) this.pickFromFront();
    this.progress = onFront ? 1 : cycleProgress(iteration, this.firstCycle);
    const w = Math.min(...[this.working, ...archive.plans].map(({objectives}) => objectives.w));
    this.prices = new Prices(week, this.weights, {u: this.working.objectives.u, w}, this.progress);
    this.scoreBefore = this.score();
    return picks;
  }

  /** Draws a weight for loyalty, then a plan that is likely to be good under it. */
  private pickFromFront(): void {
    const {settings, archive, random} = this.context;
    if (!areCriteria(settings.objectives)) return this.pickByObjective();
    const loyalty = settings.weights.loyalty * geometricBlend(...FRONT.loyaltyFactor, random.next());
    this.weights = {...settings.weights, loyalty};
    const ranked = archive.plans.toSorted((a, b) => this.f(a) - this.f(b));
    this.working = this.committed = ranked[random.geometric(settings.poolP, ranked.length)];
    this.lowestF = this.f(ranked[0]);
  }

  /** On other objectives it picks as the thesis does, and for a while weighs the drawn one more. */
  private pickByObjective(): void {
    const {settings, archive, random} = this.context;
    const {criterion, picked} = pickFromPool({
      pool: archive.plans,
      poolP: settings.poolP,
      random,
      objectives: settings.objectives
    });
    const share = geometricBlend(...FRONT.drawnShare, random.next());
    const extra =
      (share * weightedScore(judged(picked), settings.weights)) / (Math.abs(judged(picked)[criterion]) || 1);
    const weights: Record<string, number> = {...settings.weights};
    if (criterion in weights) weights[criterion] += extra;
    this.weights = weights as Weights;
    this.working = this.committed = picked;
    this.lowestF = this.f(picked);
  }

  perturb(): void {
    const {week, settings, random, removal} = this.context;
    const plan = new PartialPlan(week, this.working.plan);
    const {prices} = this;
    const count = drawCount(this.patientCount, settings.strength, random);
    this.removed = removal
      ? removal({week, plan: this.working.plan, count}, random)
      : REMOVALS[this.removals.spin(random)](plan, prices, count, random);
    plan.remove(this.removed);

    const blur = ANNEALING.noise * this.temperature();
    const urgency = INSERTIONS[this.insertions.spin(random)];
    insertPatients(plan, prices, this.removed, urgency, () => blur * random.triangular());
    this.working = plan.scored();
  }

  /** There is none: removal and insertion are the whole search. */
  localSearch(): ScoredPlan[] {
    this.working = this.context.judge(this.working);
    return [this.working];
  }

  /** The plan's price, and whatever the simulation and a reader's terms add to its f. */
  score(): number {
    const {working, weights} = this;
    const noise = weightedScore(judged(working), weights) - weightedScore(working.objectives, weights);
    const {ownTerms = []}: WeekWithTerms = this.context.week;
    const own = sum(ownTerms.map(({name}) => (weights[name] ?? 0) * working.objectives[name]));
    return this.prices.ofPlan(working) + noise + own;
  }

  temperature(): number {
    const perPatient = weightedScore(this.committed.objectives, this.weights) / Math.max(this.patientCount, 1);
    return perPatient * geometricBlend(ANNEALING.hot, ANNEALING.cold, this.progress);
  }

  commit(): void {
    if (this.committed) this.reward(this.outcome());
    this.committed = this.working;
    this.lowestF = Math.min(this.lowestF, this.f(this.working));
  }

  undo(): void {
    this.reward("nothing");
    this.working = this.committed;
  }

  /** Putting everybody back where they were is no achievement. */
  private outcome(): keyof typeof ROULETTE.rewards {
    const change = this.score() - this.scoreBefore;
    if (this.f(this.working) < this.lowestF - TOLERANCE) return "best";
    if (Math.abs(change) <= TOLERANCE) return "nothing";
    return change < 0 ? "better" : "accepted";
  }

  private reward(outcome: keyof typeof ROULETTE.rewards): void {
    if (!this.context.removal) this.removals.reward(ROULETTE.rewards[outcome]);
    this.insertions.reward(ROULETTE.rewards[outcome]);
  }

  private f(scored: ScoredPlan): number {
    return weightedScore(judged(scored), this.weights);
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

  operatorChances(): OperatorChances {
    return {removal: this.removals.chances(), insertion: this.insertions.chances()};
  }
}
