import {Draft} from "../draft/draft.js";
import {Patient} from "../draft/handles.js";
import {weightedScore, type Objectives} from "../model/objectives.js";
import {emptyPlan, type Plan} from "../model/plan.js";
import {refuseRules} from "../model/rules.js";
import {patientsWithVisits} from "../model/week.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import {thesisTemperature} from "../search/cooling.js";
import type {Engine, EngineContext} from "../search/engine.js";
import {keepsPool} from "../settings.js";
import type {Reading} from "./reading.js";
import {toolkitOf, type Toolkit} from "./toolkit.js";

/** The thesis's construction, perturbation and local search, as the loop wants them. A reader's parts take their places. */
export class ThesisEngine implements Engine {
  private readonly draft: Draft;
  protected readonly parts: Toolkit;
  private working!: ScoredPlan;
  private committed!: ScoredPlan;
  /** What the parts have offered since the last local search. */
  private offered: ScoredPlan[] = [];
  protected removed: number[] = [];

  constructor(
    protected readonly context: EngineContext,
    reading?: Reading
  ) {
    const {week, settings, judge} = context;
    refuseRules(week, `The ${settings.engine} engine`);
    const onOffer = (candidate: ScoredPlan): number => this.offered.push(candidate);
    this.draft = new Draft(week, undefined, {weights: settings.weights, judge, onOffer});
    this.parts = toolkitOf(context, this.draft, reading);
  }

  construct(): void {
    const {week, start, archive, judge} = this.context;
    this.edit(start ?? emptyPlan(week), () => start ?? this.parts.construct(this.parts.given));
    // Going on from a plan must never end worse than that plan.
    if (start) archive.offer(judge(this.working));
  }

  pick(): boolean {
    const {settings, archive} = this.context;
    if (!keepsPool(settings.method)) return false;
    this.working = this.committed = this.parts.pick(archive.plans);
    return true;
  }

  perturb(): void {
    const removed = this.edit(this.working.plan, () => this.parts.perturb(this.parts.given));
    this.removed = [removed]
      .flat()
      .filter((patient) => patient instanceof Patient)
      .map(({index}) => index);
  }

  localSearch(): ScoredPlan[] {
    this.edit(this.working.plan, () => this.parts.localSearch(this.parts.given));
    return [...this.offered.splice(0), this.working];
  }

  /** Lets a part work on the draft, from this plan. What it leaves is the working plan. */
  protected edit(plan: Plan, part: () => unknown): unknown {
    this.draft.load({plan});
    this.draft.checkpoint();
    const result = part();
    this.working = this.draft.snapshot();
    return result;
  }

  score(): number {
    this.working = this.context.judge(this.working);
    return weightedScore(judged(this.working), this.context.settings.weights);
  }

  temperature(iteration: number): number {
    return thesisTemperature(iteration, weightedScore(this.committed.objectives, this.context.settings.weights));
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
    const {week} = this.context;
    this.removed = patientsWithVisits(week);
    this.edit(emptyPlan(week), () => this.parts.construct({...this.parts.given, shuffled: true}));
  }
}
