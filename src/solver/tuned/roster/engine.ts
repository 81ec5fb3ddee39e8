import {range, sum} from "../../lists.js";
import {objectivesOf, scorePlan, type Objectives} from "../../model/objectives.js";
import type {Plan} from "../../model/plan.js";
import {visitCount} from "../../model/week.js";
import type {ScoredPlan} from "../../search/archive.js";
import type {Engine, EngineContext} from "../../search/engine.js";
import {simulates} from "../../settings.js";
import type {Descent} from "../descent.js";
import {Neighbours} from "../neighbours.js";
import {Breaks} from "./breaks.js";
import {Changes} from "./changes.js";
import {descents} from "./descents.js";
import {Guide} from "./guide.js";
import {Ledger} from "./ledger.js";
import {load} from "./load.js";
import {Openings} from "./openings.js";
import {paddedWeek} from "./padding.js";
import {Placer} from "./placer.js";
import {Recreate} from "./recreate.js";
import {Removal} from "./removal.js";
import {Roster} from "./roster.js";
import {Ruin} from "./ruin.js";
import {Stops} from "./stops.js";
import {Teams} from "./teams.js";
import {Times} from "./times.js";
import {COOLING, TEAMS} from "./tuning.js";

const NOTHING: readonly ScoredPlan[] = [];
const USUAL_STRENGTH = 0.2;

/** The tuned engine for weeks of version 3: ruin and recreate under annealing, with times and breaks as decisions. */
export class RosterEngine implements Engine {
  private readonly roster: Roster;
  private readonly times: Times;
  private readonly ledger: Ledger;
  private readonly guide: Guide;
  private readonly breaks: Breaks;
  private readonly removal: Removal;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly changes: Changes | undefined;
  private readonly descents: Generator<Descent, never>;
  private readonly noisy: boolean;

  private teams: Teams | undefined;
  private descent: Descent;
  private descentBegan = 0;
  private nextStage = 0;
  private rehearsalDue = 0;
  private heat = 0;
  private isSound = true;
  private changeCount = 0;
  /** The guide's scores of the working plan and of the one that `undo` returns to. */
  private working = 0;
  private committed = Infinity;

  constructor(private readonly context: EngineContext) {
    const {settings, random, mending} = context;
    this.noisy = simulates(settings.method);
    const week = this.noisy && !mending ? paddedWeek(context.week, settings) : context.week;
    const roster = (this.roster = new Roster(new Stops(week)));
    const times = (this.times = new Times(roster));
    const changes = (this.changes = mending && new Changes(roster, mending));
    const mindsWaiting =
      settings.weights.waiting > 0 ||
      settings.objectives?.includes("waiting") ||
      week.limits.some(([term]) => term === "waiting");
    this.ledger = new Ledger(week, roster, times, mindsWaiting && !week.leaveAtShiftStart && !mending);
    const care = sum(week.services.map(({minutes, frequency}) => minutes * frequency)) / Math.max(visitCount(week), 1);
    const leg = Math.max(new Neighbours(week).typicalLeg(), care / 10) || 1;
    const guide = (this.guide = new Guide(week, this.ledger, {leg, visit: leg + care}));
    const openings = new Openings(roster, times, guide, random, changes);
    const placer = new Placer(roster, times, guide, openings, changes);
    this.breaks = new Breaks(roster, times, guide, placer, random, changes);
    this.removal = new Removal(roster, times, this.breaks, changes);
    this.ruin = new Ruin(roster, times, this.breaks, this.removal, random, settings.strength / USUAL_STRENGTH, changes);
    this.recreate = new Recreate(roster, guide, openings, placer, this.breaks, this.removal, random, changes);
    this.descents = descents(context);
    this.descent = {iterations: 0, from: 0, goal: () => ({balance: 0, ...settings.weights})};
  }

  construct(): void {
    const {mending, start = mending?.previous} = this.context;
    const {services} = this.roster.week;
    this.guide.aim(this.descent.goal(0), 1);
    if (start) this.load(start);
    this.changes?.findTrouble();
    this.takeAsBase();
    const isLacking = (call: number): boolean =>
      services[call].link?.second !== call &&
      Math.min(this.roster.given[call], this.roster.given[services[call].link?.second ?? call]) <
        services[call].frequency;
    this.recreate.run(range(services.length).filter(isLacking));
    this.ledger.update();
  }

  pick(iteration: number): boolean {
    if (iteration < this.nextStage) return false;
    const begins = iteration >= this.descentBegan + this.descent.iterations;
    if (this.noisy && (begins || iteration >= this.rehearsalDue)) this.rehearse(iteration);
    if (begins) [this.descent, this.descentBegan] = [this.descents.next().value, iteration];
    const {iterations, start, from, goal, warmth = 1} = this.descent;
    const share = (iteration - this.descentBegan) / iterations;
    const point = from + (1 - from) * share;
    const {guide} = this;
    guide.aim(goal(share), Math.max(point, 0));
    this.heat = warmth * guide.temperature(point);
    if (begins && start) this.load(start);
    this.takeAsBase();
    const stage = Math.max(iterations / COOLING.stages, 10);
    if (point < TEAMS.until && guide.rates.loyalty > 0 && this.roster.week.days.length > 1 && !this.changes) {
      this.dealTours(stage);
    }
    this.nextStage = iteration + stage;
    return begins && start !== undefined;
  }

  perturb(): void {
    const {week, removal, random} = this.context;
    this.isSound = this.ruin.run(removal?.({week, plan: this.plan(), count: 1 + random.below(3)}, random));
    this.isSound &&= this.recreate.run(this.removal.calls.toArray());
  }

  localSearch(): readonly ScoredPlan[] {
    const {archive, mending} = this.context;
    this.working = this.isSound ? this.measure() : Infinity;
    const isFirst = archive.plans.length === 0;
    if (this.noisy) return isFirst ? [this.rescored()] : NOTHING;
    // The true objectives cost a good part of an iteration, so only a step downhill earns them.
    if (!isFirst && this.working >= this.committed - 1e-9) return NOTHING;
    const score = {objectives: objectivesOf(this.ledger), ...(mending && {changes: this.changeCount})};
    return isFirst || archive.admits(score) ? [{...score, plan: this.plan()}] : NOTHING;
  }

  score(): number {
    return this.working;
  }

  temperature(): number {
    return this.heat;
  }

  commit(): void {
    // An acceptance rule that takes anything must not take a plan that has no timetable.
    if (!this.isSound) return this.undo();
    this.roster.commit();
    this.ledger.commit();
    this.guide.rebase();
    this.committed = this.working;
  }

  undo(): void {
    this.roster.undo();
    this.ledger.undo();
    this.isSound = true;
    this.working = this.committed;
  }

  plan(): Plan {
    this.ledger.update();
    return this.ledger.plan();
  }

  objectives(): Objectives {
    this.ledger.update();
    return this.noisy ? this.rescored().objectives : objectivesOf(this.ledger);
  }

  removedPatients(): number[] {
    return [...new Set(this.removal.calls.toArray().map((call) => this.roster.week.services[call].patient))];
  }

  /** Under noise a plan is kept by its scenarios, which cost as much as hundreds of iterations. */
  private rehearse(iteration: number): void {
    const {archive, judge, week} = this.context;
    archive.offer(judge(this.rescored()));
    this.rehearsalDue = iteration + Math.min(iteration, 10 * visitCount(week));
  }

  /** The working plan in the week as it is, without its padding. */
  private rescored(): ScoredPlan {
    const plan = this.plan();
    return {plan, objectives: scorePlan(this.context.week, plan)};
  }

  private load(plan: Plan): void {
    load(plan, this.roster, this.times, this.breaks, this.guide.rates.drift > 0, this.changes);
    this.breaks.restore();
  }

  private measure(): number {
    const {guide} = this;
    this.ledger.update();
    const changes = this.changes?.measure(guide.minutePrice * guide.scale.visit * COOLING.limitPenalty);
    this.changeCount = changes?.count ?? 0;
    return guide.measure() + (changes?.price ?? 0);
  }

  private dealTours(stage: number): void {
    const deal = (this.teams ??= new Teams(this.roster, this.guide, this.context.random)).deal(
      stage * TEAMS.swapsPerIteration
    );
    if (!deal) return;
    this.isSound = this.ruin.trades.handOver(deal) && this.recreate.run(this.removal.calls.toArray());
    this.takeAsBase();
  }

  private takeAsBase(): void {
    this.working = this.measure();
    this.commit();
  }
}
