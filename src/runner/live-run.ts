import {range} from "../solver/lists.js";
import {weightedScore, type Objectives} from "../solver/model/objectives.js";
import type {Plan} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";
import {finalPlans, mergePlans, type Result} from "../solver/result.js";
import {Run, type RunOptions} from "../solver/run.js";
import {judged, type ScoredPlan} from "../solver/search/archive.js";
import type {OperatorChances} from "../solver/search/engine.js";
import type {Step} from "../solver/search/ils.js";
import {Delegate, newsFor, nextMeeting} from "../solver/search/meetings.js";
import {refuseSpoilt} from "../solver/search/own-faults.js";
import {secondsOf, type Budget, type Settings} from "../solver/settings.js";
import {nextTask} from "./next-task.js";
import {longestSilence, patienceFor, type Guard} from "./own/patience.js";
import {withRules, type OwnRules} from "./own/rules.js";
import {Stopwatch} from "./stopwatch.js";
import type {Thread} from "./thread.js";

export interface Job extends Omit<RunOptions, "thread">, OwnRules {
  readonly week: Week;
  readonly settings: Settings;
  readonly budget: Budget;
  /** Seconds that were spent before the run began, on reading the week for one, and that the time limit counts. */
  readonly spent?: number;
  /** Plain data stands in place of its functions: see own/post.ts. */
  readonly isPacked?: boolean;
  /** The same job, packed, for extra threads and for reports that go back to another thread. */
  readonly sent?: Job;
}

/** One of a run's extra searches, in a thread of its own. */
export interface ExtraSearch extends Pick<Delegate, "tell" | "hear"> {
  begin(job: Job, thread: number): Promise<void>;
  advanceTo(iteration: number): void;
  kept(): readonly ScoredPlan[];
}

/** The weighted scores of the working plan and of the best kept, at one moment. */
export interface Sample {
  readonly seconds: number;
  readonly iteration: number;
  readonly current: number;
  readonly best: number;
  readonly operators?: OperatorChances;
}

/** A run so far, or in the end. */
export interface Report extends Result {
  readonly seconds: number;
  readonly history: readonly Sample[];
  /** In the end, the options that a reader's search never asked for. */
  readonly unheeded?: readonly string[];
  readonly start?: Plan;
}

/** What one line of the algorithm has just done. */
export interface StepReport {
  readonly step: Step;
  readonly iteration: number;
  readonly plan: Plan;
  readonly objectives: Objectives;
  readonly removed: readonly number[];
}

export interface Hooks {
  /** `step` is given when the report follows a single step. */
  readonly onProgress?: (report: Report, step?: StepReport) => void;
  /** Needed where `settings.threads` is above 1. */
  readonly openLane?: () => Thread<ExtraSearch>;
  /** Given where the job has functions of the reader's, which may never return. */
  readonly guard?: Guard;
}

/** The search breathes this often, which bounds how long a stop or a pause waits. */
const SLICE_SECONDS = 0.015;
const PROGRESS_SECONDS = 0.1;
const MOST_SAMPLES = 600;

/**
 * A run with a clock, progress, pause, step and stop. Extra threads keep in step with this one, so that a single
 * count of iterations replays them all.
 */
export class LiveRun {
  private readonly watch: Stopwatch;
  private run!: Run;
  private lanes: Thread<ExtraSearch>[] = [];
  private delegate?: Delegate;
  /** The iteration at which the threads next share their plans. */
  private meeting: number;
  private history: Sample[] = [];
  /** Iterations between two looks at the clock, and the seconds that the last such stride took. */
  private stride = 1;
  private lastStride = 0;
  private stopped = false;
  private isPaused = false;
  private stepsOwed = 0;
  private constructionShown = false;
  private wake = (): void => {};

  constructor(
    private readonly job: Job,
    private readonly hooks: Hooks = {}
  ) {
    this.watch = new Stopwatch(job.spent);
    this.meeting = nextMeeting(job.settings);
  }

  get paused(): boolean {
    return this.isPaused;
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    this.wake();
  }

  /** Runs one line of the algorithm, and stays paused. */
  step(): void {
    this.isPaused = true;
    this.stepsOwed++;
    this.wake();
  }

  /** Ends the run after the iteration in hand, with its best so far. */
  stop(): void {
    this.stopped = true;
    this.wake();
  }

  async finish(): Promise<Report> {
    const {week, settings, mending, sent = this.job} = this.job;
    this.lanes = range(settings.threads - 1).map(() => this.hooks.openLane!());
    try {
      await this.together(
        (lane, index) => lane.call((remote) => remote.begin(sent, index + 1)),
        () => (this.run = new Run(week, settings, withRules(this.job)))
      );
      const first = weightedScore(this.run.initial.objectives, settings.weights);
      this.history.push({seconds: this.watch.seconds, iteration: 0, current: first, best: first});
      await this.search();
      await this.advanceTo(this.run.iteration);
      const plans = finalPlans(this.run.week, settings, await this.kept(), mending);
      refuseSpoilt(this.job, this.run.week, plans);
      return {...this.report(plans), unheeded: this.run.unheeded};
    } finally {
      for (const lane of this.lanes) lane.close();
    }
  }

  private async search(): Promise<void> {
    const {iterations = Infinity} = this.job.budget;
    const seconds = secondsOf(this.job.budget);
    // A stride that would mostly fall after the limit is not begun.
    const spent = (): boolean =>
      this.run.ended || this.run.iteration >= iterations || this.watch.seconds + this.lastStride / 2 >= seconds;
    let reportAt = 0;
    while (!this.stopped && !(spent() && this.run.lastStep !== "construct")) {
      if (this.isPaused) await this.takeStep();
      else await this.runSlice(iterations, Math.min(seconds, this.watch.seconds + SLICE_SECONDS));

      if (!this.isPaused && this.watch.seconds >= reportAt) {
        await this.tellProgress();
        reportAt = this.watch.seconds + PROGRESS_SECONDS;
      }
      const wasPaused = this.isPaused;
      await nextTask();
      if (this.isPaused && !wasPaused) await this.tellProgress();
    }
  }

  private async tellProgress(step?: StepReport): Promise<void> {
    if (!this.hooks.onProgress) return;
    const kept = await this.kept();
    const plans = this.lanes.length > 0 ? mergePlans(this.job.week, this.job.settings, kept, this.job.mending) : kept;
    this.hooks.onProgress(this.report(plans.length > 0 ? plans : [this.run.initial]), step);
  }

  /** Goes on until the deadline in strides sized to the speed so far, since reading the clock costs time too. */
  private async runSlice(lastIteration: number, deadline: number): Promise<void> {
    const aimSeconds = this.lanes.length > 0 || this.hooks.guard ? SLICE_SECONDS : SLICE_SECONDS / 8;
    do {
      const began = this.watch.seconds;
      const settling = this.run.lastStep === "construct";
      await this.advanceTo(settling ? 0 : Math.min(lastIteration, this.run.iteration + this.stride));
      this.lastStride = this.watch.seconds - began;
      const scale = Math.min(2, aimSeconds / this.lastStride);
      this.stride = Math.max(1, Math.floor(this.stride * scale));
    } while (!this.run.ended && this.run.iteration < lastIteration && this.watch.seconds < deadline);
    this.sample();
  }

  private async takeStep(): Promise<void> {
    if (this.stepsOwed === 0) return this.watch.excluding(new Promise((resolve) => (this.wake = resolve)));
    this.stepsOwed--;
    const {run} = this;
    const showsConstruction = run.lastStep === "construct" && !this.constructionShown;
    this.constructionShown = true;
    const step = showsConstruction ? run.lastStep : run.step();
    if (run.betweenIterations) {
      await this.advanceTo(run.iteration);
      this.sample();
    }
    await this.tellProgress({
      step,
      iteration: run.iteration + (run.betweenIterations || showsConstruction ? 0 : 1),
      plan: run.engine.plan(),
      objectives: run.engine.objectives(),
      removed: run.engine.removedPatients()
    });
  }

  private async advanceTo(iteration: number): Promise<void> {
    // A stepped iteration that is half done will be finished, so the other threads must finish it too.
    const halfDone = !this.run.betweenIterations && this.run.lastStep !== "construct";
    const target = Math.max(iteration, this.run.iteration + (halfDone ? 1 : 0));
    for (; this.meeting <= target; this.meeting = nextMeeting(this.job.settings, this.meeting)) {
      await this.advanceAllTo(this.meeting);
      await this.meet();
    }
    await this.advanceAllTo(target);
  }

  private advanceAllTo(target: number): Promise<void> {
    return this.together(
      (lane) => lane.call((remote) => remote.advanceTo(target)),
      () => this.run.advanceTo(target)
    );
  }

  private async meet(): Promise<void> {
    const delegate = (this.delegate ??= new Delegate(this.run.archive));
    const told = await Promise.all([
      delegate.tell(),
      ...this.lanes.map((lane) => lane.call((remote) => remote.tell()))
    ]);
    await this.together(
      (lane, index) => lane.call((remote) => remote.hear(newsFor(index + 1, told))),
      () => delegate.hear(newsFor(0, told))
    );
  }

  private async together(
    there: (lane: Thread<ExtraSearch>, index: number) => Promise<void>,
    here: () => void
  ): Promise<void> {
    await Promise.all([...this.lanes.map(there), Promise.resolve().then(() => this.guarded(here))]);
  }

  private guarded(work: () => void): void {
    const {week, budget, search} = this.job;
    if (!this.hooks.guard) return work();
    const left = Math.max(0, secondsOf(budget) - this.watch.seconds);
    const isHerSearch = search && this.run && this.run.lastStep !== "construct";
    const patience = isHerSearch ? patienceFor(week) : longestSilence(week);
    this.hooks.guard(work, left < Infinity ? left + patience : longestSilence(week));
  }

  private async kept(): Promise<ScoredPlan[]> {
    const elsewhere = await Promise.all(this.lanes.map((lane) => lane.call((remote) => remote.kept())));
    return [...this.run.archive.plans, ...elsewhere.flat()];
  }

  private sample(): void {
    const {run, history} = this;
    const {weights} = this.job.settings;
    const {seconds} = this.watch;
    if (seconds - history.at(-1)!.seconds < seconds / MOST_SAMPLES) return;
    const best = Math.min(...run.archive.plans.map((plan) => weightedScore(judged(plan), weights)));
    const current = weightedScore(run.engine.objectives(), weights);
    const operators = run.engine.operatorChances?.();
    history.push({seconds, iteration: run.iteration, current, best, ...(operators && {operators})});
    if (history.length > 2 * MOST_SAMPLES) this.history = history.filter((_, index) => index % 2 === 0);
  }

  private report(plans: readonly ScoredPlan[]): Report {
    const {settings, start} = this.job.sent ?? this.job;
    const {iteration, initial} = this.run;
    return {settings, iterations: iteration, initial, plans, seconds: this.watch.seconds, history: this.history, start};
  }
}
