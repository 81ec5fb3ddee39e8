import {AlnsEngine} from "./alns/engine.js";
import {BestMended} from "./mend/best-mended.js";
import {mendingFaults, type Mending} from "./mend/mending.js";
import {scorePlan} from "./model/objectives.js";
import type {Plan} from "./model/plan.js";
import type {Week} from "./model/week.js";
import {Random} from "./random.js";
import {ACCEPTANCE_RULES, type Acceptance} from "./search/acceptance.js";
import type {Archive, ScoredPlan} from "./search/archive.js";
import {BestPlan} from "./search/best-plan.js";
import {areCriteria} from "./search/dominance.js";
import type {Engine, EngineContext, Removal, Watched} from "./search/engine.js";
import {iteratedLocalSearch, type Loop, type Step} from "./search/ils.js";
import {ownLoop} from "./search/own-loop.js";
import {ownFaults} from "./search/own-faults.js";
import type {OwnMethod} from "./search/own-method.js";
import {OwnSearch} from "./search/own-search.js";
import {judgedByOwnTerms} from "./search/own-terms.js";
import {addToPool} from "./search/pool-rules.js";
import {Pool} from "./search/pool.js";
import {RuledPool} from "./search/ruled-pool.js";
import {followsThesis, keepsPool, simulates, type EngineName, type Settings} from "./settings.js";
import {judgeBy} from "./simulation/judge.js";
import {RestartEngine, ThesisEngine} from "./thesis/engine.js";
import {TunedEngine} from "./tuned/engine.js";
import {FrontPool} from "./tuned/front-pool.js";
import {RosterEngine} from "./tuned/roster/engine.js";

const CREATE_ENGINE: Record<EngineName, (context: EngineContext) => Engine> = {
  thesis: (context) => new ThesisEngine(context),
  tuned: (context) => (context.week.version < 3 ? new TunedEngine(context) : new RosterEngine(context)),
  restart: (context) => new RestartEngine(context),
  alns: (context) => new AlnsEngine(context)
};

export interface RunOptions extends OwnMethod {
  /** Which of `settings.threads` searches this is. */
  readonly thread?: number;
  readonly start?: Plan;
  readonly mending?: Mending;
  /** The reader's own rules, in place of the built-in ones. */
  readonly acceptance?: Acceptance;
  readonly removal?: Removal;
  /** An engine on trial, in place of the one that the settings name. */
  readonly createEngine?: (context: EngineContext) => Engine;
}

export function createArchive(week: Week, {method, engine, weights, objectives}: Settings, mending?: Mending): Archive {
  if (mending) return new BestMended(week, weights, mending);
  if (!keepsPool(method)) return new BestPlan(week, weights);
  return engine === "tuned" && areCriteria(objectives) ? new FrontPool(week, weights) : new Pool(week, objectives);
}

/** The thesis's engine keeps its pool by the very rule that its chapter lists, or by a reader's. */
function ruledPool(week: Week, {method, engine, objectives}: Settings, own: OwnMethod): Archive | undefined {
  const rule = own.parts?.pool ?? (followsThesis(engine) && !own.search ? addToPool : undefined);
  if (!rule || !keepsPool(method)) return undefined;
  return new RuledPool(week, objectives, (given) => rule({...own.parameters, ...given}));
}

/** One search, put together from its settings and moved on a step or an iteration at a time. It has no clock. */
export class Run {
  /** With the reader's terms, if she has any. */
  readonly week: Week;
  readonly archive: Archive;
  readonly engine: Watched;
  /** The plan that the search began with. */
  readonly initial: ScoredPlan;
  /** Finished iterations. */
  iteration = 0;
  lastStep: Step;
  /** Whether a reader's search has come to an end of its own. Among threads it idles instead, to keep in step. */
  ended = false;
  private readonly steps: Iterator<Step, void>;

  constructor(
    given: Week,
    private readonly settings: Settings,
    options: RunOptions = {}
  ) {
    const {thread = 0, start, mending, acceptance, removal, createEngine = CREATE_ENGINE[settings.engine]} = options;
    const [refusal] = [...(mending ? mendingFaults(settings) : []), ...ownFaults(options, settings, Boolean(mending))];
    if (refusal) throw new Error(refusal);
    const week = (this.week = judgedByOwnTerms(given, options));
    const random = new Random(settings.seed, `search ${thread}`);
    const archive = ruledPool(week, settings, options) ?? createArchive(week, settings, mending);
    const judge = simulates(settings.method)
      ? judgeBy(week, settings, "short", options.parts?.simulate)
      : (plan: ScoredPlan) => plan;
    const rule = acceptance ?? ACCEPTANCE_RULES[settings.acceptance];
    const keep = (found: readonly ScoredPlan[]): void => {
      for (const candidate of archive.shortlist(found)) archive.offer(judge(candidate));
    };

    this.archive = archive;
    const context = {week, settings, random, thread, archive, judge, start, mending, removal, own: options};
    const loop: Loop = {engine: createEngine(context), keep, accept: (trial) => rule(trial, random)};
    const search = options.search && new OwnSearch(context);
    this.engine = search ?? loop.engine;
    this.steps = search?.steps(loop) ?? ownLoop(loop, options) ?? iteratedLocalSearch(loop);
    this.lastStep = this.steps.next().value!;
    const plan = this.engine.plan();
    this.initial = {plan, objectives: scorePlan(week, plan)};
  }

  step(): Step {
    const {done, value} = this.steps.next();
    // What a search does after its last `yield` counts as an iteration, or a replay would stop short of it.
    this.lastStep = done ? "accept" : value;
    this.ended = Boolean(done) && this.settings.threads === 1;
    if (this.lastStep === "accept" || this.lastStep === "reject") this.iteration++;
    return this.lastStep;
  }

  /** The options that were meant for a reader's search, and that it has never asked for. */
  get unheeded(): string[] {
    return this.engine instanceof OwnSearch && this.iteration > 0 ? [...this.engine.unheeded] : [];
  }

  get betweenIterations(): boolean {
    return this.lastStep === "settle" || this.lastStep === "accept" || this.lastStep === "reject";
  }

  /** Runs until so many iterations are finished, and never stops in the middle of one. */
  advanceTo(iteration: number): void {
    while (!this.ended && (this.iteration < iteration || !this.betweenIterations)) this.step();
  }
}
