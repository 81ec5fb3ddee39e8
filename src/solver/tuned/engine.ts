import {sum} from "../lists.js";
import type {Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import type {WeekWithTerms} from "../model/terms/index.js";
import {judged, type Score, type ScoredPlan} from "../search/archive.js";
import type {Engine, EngineContext} from "../search/engine.js";
import {IDEAS, simulates, type Idea} from "../settings.js";
import {meanWeek} from "../simulation/mean-week.js";
import {noiseOf, varies} from "../simulation/noise.js";
import type {Descent} from "./descent.js";
import {forecast} from "./forecast.js";
import {Guide} from "./guide.js";
import {itinerary} from "./itinerary.js";
import {kindsOfDay} from "./kinds-of-day.js";
import {LinkedTours} from "./linked-tours.js";
import {mannerOf} from "./manner.js";
import {Neighbours} from "./neighbours.js";
import {REHEARSAL} from "./noise-tuning.js";
import {Outlook} from "./outlook.js";
import {OwnTerms} from "./own-terms.js";
import {Perturbation} from "./perturbation.js";
import {needsRehearsal, Rehearsal} from "./rehearsal.js";
import {scaleOf, stageAt, type Scale} from "./schedule.js";
import {COOLING} from "./tuning.js";
import {twoOpt} from "./two-opt.js";
import {Visits} from "./visits.js";

const NOTHING: readonly ScoredPlan[] = [];

/** Many small ruins under annealing, steered by a smooth guide and kept by the true objectives. */
export class TunedEngine implements Engine {
  private readonly uses: Record<Idea, boolean>;
  private readonly noisy: boolean;
  private readonly tours: LinkedTours;
  private readonly guide: Guide;
  private readonly rehearsal: Rehearsal | undefined;
  private readonly ownTerms: OwnTerms | undefined;
  private readonly scale: Scale;
  private readonly perturbation: Perturbation;
  private readonly neighbours: Neighbours;
  private readonly descents: Generator<Descent, never>;

  private descent: Descent;
  private descentBegan = 0;
  private nextStage = 0;
  private heat = 0;
  /** The guide's scores of the working plan and of the one that `undo` returns to. */
  private working = 0;
  private committed = Infinity;

  constructor(private readonly context: EngineContext) {
    const {settings} = context;
    const switches = IDEAS.map((idea) => [idea, !settings.without.includes(idea)]);
    this.uses = Object.fromEntries(switches) as Record<Idea, boolean>;
    const noise = noiseOf(simulates(settings.method) ? settings : {});
    this.noisy = varies(noise.service) || varies(noise.travel);
    const rehearses = this.noisy && needsRehearsal(settings);
    const week = rehearses ? meanWeek(context.week, noise) : context.week;
    const neighbours = new Neighbours(week);
    // Each visit carries the variance of a usual drive, since its own drive changes with every move.
    const ofDrive = noise.travel.moments(neighbours.typicalLeg()).variance;
    const variances = context.week.services.map(({minutes}) => noise.service.moments(minutes).variance + ofDrive);
    const visits = new Visits(week, variances);
    this.tours = new LinkedTours(week, visits, context.mending);
    const follows = rehearses || (this.noisy && this.tours.times);
    const outlook = follows ? new Outlook(this.tours, kindsOfDay(context.week, noise)) : undefined;
    this.guide = new Guide(this.tours, this.noisy, outlook);
    this.rehearsal = rehearses ? new Rehearsal(context, this.tours, this.guide, outlook!) : undefined;
    const {ownTerms}: WeekWithTerms = context.week;
    this.ownTerms = ownTerms?.length ? new OwnTerms(context.week, ownTerms, this.tours) : undefined;
    const manner = mannerOf(context);
    this.scale = scaleOf(
      week,
      neighbours.typicalLeg(),
      sum(visits.care) / Math.max(visits.count, 1),
      rehearses
        ? {...manner, firstOvertimePrice: Math.min(manner.firstOvertimePrice, REHEARSAL.firstOvertimePrice)}
        : manner
    );
    this.perturbation = new Perturbation(context, this.tours, this.guide, neighbours, this.uses, this.scale.leg);
    this.neighbours = neighbours;
    this.descents = itinerary(context, neighbours.patients.length);
    this.descent = {iterations: 0, from: 0, goal: () => ({...settings.weights, balance: 0})};
  }

  construct(): void {
    this.enterStage(0);
    this.guide.measure();
    this.guide.rebase();
    if (this.context.start) this.tours.load(this.context.start);
    else this.perturbation.construct();
  }

  pick(iteration: number): boolean {
    if (iteration < this.nextStage) return false;
    const begins = iteration >= this.descentBegan + this.descent.iterations;
    if (begins || this.rehearsal?.isDue(iteration)) this.rehearse(iteration);
    if (begins) [this.descent, this.descentBegan] = [this.descents.next().value, iteration];
    const {iterations, start} = this.descent;
    if (begins && start) this.tours.load(start);
    this.nextStage = iteration + Math.max(iterations / COOLING.stages, 10);
    this.tours.resum();
    this.enterStage((iteration - this.descentBegan) / iterations);
    this.measure();
    this.rebase();
    return begins && start !== undefined;
  }

  perturb(): void {
    this.perturbation.perturb();
  }

  localSearch(): readonly ScoredPlan[] {
    if (this.uses.polish && !this.tours.times) twoOpt(this.tours, this.neighbours, this.perturbation.ruin.patients);
    this.measure();
    this.ownTerms?.learn();
    const first = this.context.archive.plans.length === 0;
    if (this.rehearsal) {
      if (first) this.rehearse(0);
      return NOTHING;
    }
    // A forecast costs as much as an iteration, so only a step downhill earns one.
    if (this.noisy && !first && this.working >= this.committed - 1e-9) return NOTHING;
    const score = this.trueScore();
    return first || this.context.archive.admits(score) ? [{...score, plan: this.tours.plan()}] : NOTHING;
  }

  score(): number {
    return this.working;
  }

  temperature(): number {
    return this.heat;
  }

  commit(): void {
    this.tours.commit();
    this.rebase();
  }

  undo(): void {
    this.tours.undo();
    this.working = this.committed;
  }

  plan(): Plan {
    return this.tours.plan();
  }

  objectives(): Objectives {
    if (this.rehearsal?.last) return judged(this.rehearsal.last);
    this.guide.measure();
    this.ownTerms?.correction(this.guide.objectives());
    return judged(this.trueScore());
  }

  removedPatients(): number[] {
    return this.perturbation.ruin.patients.toArray();
  }

  private rehearse(iteration: number): void {
    const {archive, settings} = this.context;
    const {caution = typeof settings.risk === "object" ? 1 : 0} = this.descent;
    if (this.rehearsal) archive.offer(this.rehearsal.play(iteration, caution));
  }

  private enterStage(share: number): void {
    const {guide, uses} = this;
    const {from, goal, warmth = 1} = this.descent;
    const progress = from + (1 - from) * share;
    const {aim, temperature} = stageAt(
      progress,
      this.ownTerms?.translate(goal(share)) ?? goal(share),
      this.scale,
      uses.smoothing
    );
    this.heat = uses.annealing ? temperature * warmth : 0;
    guide.aim = aim;
  }

  private measure(): void {
    const {guide, ownTerms} = this;
    guide.measure();
    this.working = ownTerms ? guide.score + ownTerms.correction(guide.objectives()) : guide.score;
  }

  private rebase(): void {
    this.guide.rebase();
    this.ownTerms?.rebase();
    this.committed = this.working;
  }

  private trueScore(): Score {
    const objectives = this.guide.objectives();
    this.ownTerms?.addTo(objectives);
    const expected = this.noisy ? forecast(this.tours, objectives, this.guide.outlook?.days[0]) : undefined;
    return this.context.mending ? {objectives, expected, changes: this.guide.changes} : {objectives, expected};
  }
}
