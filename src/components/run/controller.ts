import {batch, computed, signal, type Signal} from "@preact/signals-core";
import {applyWhatIf} from "../../analysis/what-if.js";
import {builtInWeek} from "../../io/catalogue.js";
import {messageOf} from "../../io/input-error.js";
import {parseWeek} from "../../io/week.js";
import {indexWeekInSlices} from "../../runner/browser/large-weeks.js";
import type {LiveSolver} from "../../runner/browser/live-solver.js";
import type {News} from "../../runner/browser/live.worker.js";
import {withSolver} from "../../runner/browser/search-in-worker.js";
import type {StepReport} from "../../runner/live-run.js";
import {frontThreads} from "../../runner/browser/threads.js";
import {
  areComparable,
  differInEffort,
  linkNotice,
  parseQuery,
  revisionsOf,
  runsOf,
  threadsAfter,
  toQuery,
  weekKey,
  type Chapter,
  type Request
} from "../../runner/request.js";
import {extendTrail, type TrailedReport} from "../../runner/trail.js";
import type {Plan} from "../../solver/model/plan.js";
import {titleOf, type WeekFile} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";
import type {Week} from "../../solver/model/week.js";
import {chartCaption} from "../live-chart.js";
import {patch} from "../signal.js";
import {isOwn, listOwnWeeks, loadWeek} from "../week-store.js";
import {breather} from "./breather.js";

export type {Opening, Request} from "../../runner/request.js";

/** The week that a request asks for. */
export interface Loaded {
  readonly file: WeekFile;
  readonly week: Week;
}

/** A run as the page shows it: one report for each of the chapter's variants. */
export interface Shown extends Loaded {
  readonly request: Request;
  readonly reports: readonly TrailedReport[];
  readonly done: boolean;
}

export type Status = "opening" | "running" | "paused" | "finished" | "stopped" | "idle";

interface RunOptions {
  readonly stepping?: boolean;
  readonly start?: Plan;
  /** Take the time limit, whatever the run before has made. */
  readonly byClock?: boolean;
}

/** Lets a slider come to rest before the search starts again. */
const SETTLE_MS = 15;

/** The state behind `liveRun`: settings, workers, results and the link. It draws nothing. */
export class RunController {
  readonly request: Signal<Request>;
  readonly shown: Signal<Shown>;
  /** False once the week has been replaced or edited, until a run on it reports. */
  readonly upToDate = signal(true);
  /** The last run on this week that ended before the one on show: the ghost. */
  readonly previous = signal<Shown>();
  readonly status = signal<Status>("opening");
  readonly isLive = computed(() => this.status.value === "running" || this.status.value === "paused");
  readonly step = signal<StepReport>();
  readonly error = signal<string>();
  /** Says that the link which was opened is no exact replay. */
  readonly notice = signal<string>();

  /** The workers that are lent to the run in hand, until `lease` is aborted. */
  private readonly solvers = new Set<LiveSolver>();
  private lease = new AbortController();
  private loaded: Loaded & {key: string};
  private pending?: number;
  /** A link was opened on somebody else's week. Its count of iterations waits for the reader to choose the file. */
  private awaitsWeek = false;
  /** The link that the page opened on, until its run begins. Whether it replays may depend on its week. */
  private linked?: Request;

  constructor(
    readonly chapter: Chapter,
    opening: readonly TrailedReport[],
    loaded = openingWeek(chapter)
  ) {
    const {defaults} = chapter;
    this.loaded = {key: weekKey(defaults), ...loaded};
    this.request = signal(defaults);
    this.shown = signal<Shown>({
      ...this.loaded,
      request: this.replayOf(defaults, opening),
      reports: opening,
      done: true
    });
    this.shown.subscribe(({file}) => (chartCaption.value = `Rounds. Week: ${titleOf(file)}.`));
    // The solver is a tenth of a page's weight, so it is fetched at the reader's first move.
    const [moved, firstLease] = [new AbortController(), this.lease];
    const warmUp = (): void => {
      moved.abort();
      if (this.lease === firstLease && !firstLease.signal.aborted) this.warmUp(loaded.week);
    };
    for (const type of ["pointermove", "keydown", "scroll"]) {
      globalThis.addEventListener?.(type, warmUp, {signal: moved.signal});
    }
  }

  /** One iteration that nobody sees has the browser compile the solver, so that the first real run starts at full speed. */
  private warmUp(week: Loaded["week"]): void {
    const {defaults, variants} = this.chapter;
    for (const run of runsOf({...defaults, iterations: "1"}, variants, week)) {
      withSolver({drop: this.lease.signal, atOnce: true}, (solver) => solver.run({...run, week})).catch(() => {});
    }
  }

  /** Takes the settings from the page's address, and says whether it had any. */
  async readLink(): Promise<boolean> {
    const own = await listOwnWeeks();
    try {
      const request = parseQuery(location.search, this.chapter.defaults);
      this.notice.value = linkNotice(request, this.chapter.variants);
      this.linked = request;
      this.request.value = {...request, revision: this.chapter.defaults.revision};
      this.awaitsWeek = isOwn(request.week) && !own.some(({id}) => id === request.week);
      return [...new URLSearchParams(location.search).keys()].some((key) => Object.hasOwn(request, key));
    } catch (error) {
      this.error.value = messageOf(error);
      return false;
    }
  }

  /** Changes some settings, and runs again. */
  change(change: Partial<Request>): void {
    const keepsCount = this.awaitsWeek && "week" in change;
    this.awaitsWeek = false;
    patch(this.request, {
      ...(!keepsCount && {iterations: ""}),
      ...("week" in change && {absentNurse: 0, absentDay: 0}),
      ...("spread" in change && this.shown.peek().reports[0].settings.noise?.service && {noise: ""}),
      ...threadsAfter(this.request.peek(), change, this.chapter.variants, frontThreads()),
      ...change
    });
    this.pending ??= window.setTimeout(() => void this.run(), SETTLE_MS);
  }

  /** Ends any run and forgets the week, which is about to change. */
  reset(change: Partial<Request>): void {
    this.close();
    this.loaded = {...this.loaded, key: ""};
    patch(this.request, {...(!this.awaitsWeek && {iterations: ""}), ...change});
    this.status.value = "idle";
    this.upToDate.value = false;
    this.error.value = undefined;
    this.writeLink(this.request.value);
  }

  command(name: "pause" | "resume" | "step" | "stop"): void {
    for (const solver of this.solvers) solver.command(name);
    if (name !== "step") this.step.value = undefined;
    this.status.value = name === "stop" ? "stopped" : name === "resume" ? "running" : "paused";
  }

  /**
   * The request, with as many iterations as the run that it will be set against. Under a time limit, a machine that is
   * slower or busier than before would shift the result, and the reader would blame the slider.
   */
  atEqualEffort(request: Request): Request {
    const ghost = this.lastEnded();
    const isFree = this.chapter.byClock || request.iterations !== "";
    // No setting of the search would show in a run of no iterations.
    if (isFree || !ghost || ghost.request.iterations === "0" || differInEffort(ghost.request, request)) return request;
    return {...request, iterations: ghost.request.iterations};
  }

  async run({stepping = false, start, byClock}: RunOptions = {}): Promise<void> {
    this.close();
    const drop = this.lease.signal;
    if (byClock || start) patch(this.request, {iterations: ""});
    const asked = this.request.value;
    const request = byClock || start ? asked : this.atEqualEffort(asked);
    this.status.value = stepping ? "paused" : "running";
    this.step.value = undefined;
    this.error.value = undefined;
    if (asked.iterations === "") this.notice.value = undefined;
    try {
      const {file, week} = await this.load(request);
      const runs = runsOf(request, this.chapter.variants, week);
      if (drop.aborted) return;
      if (this.linked && asked.iterations) this.notice.value = linkNotice(this.linked, this.chapter.variants, week);
      this.linked = undefined;
      // The last run's count must go. Browsers ration changes of address, so the rest waits until this run ends.
      if (asked.iterations === "" && location.search.includes("iterations=")) this.writeLink(asked);

      const reports: (TrailedReport | undefined)[] = runs.map(() => undefined);
      const show = (done: boolean): void => {
        if (reports.includes(undefined)) return;
        const all = [...reports] as TrailedReport[];
        const made = done && !start ? this.replayOf(request, all) : request;
        this.previous.value = this.ghostFor(made);
        this.shown.value = {request: made, file, week, reports: all, done};
        this.upToDate.value = true;
      };
      const showProgress = breather(() => batch(() => show(false)));
      const hear = (solver: LiveSolver, index: number, {report, step}: News): void => {
        reports[index] = extendTrail(report, reports[index]);
        if (this.status.value === "paused") batch(() => show(false));
        else if (!reports.includes(undefined)) showProgress();
        // The reader may have pressed a button before the worker had begun.
        if (this.status.value === "stopped") solver.command("stop");
        if (this.status.value === "paused") solver.command("pause");
        if (step && index === 0 && this.status.value === "paused") this.step.value = step;
      };
      await Promise.all(
        runs.map(async (run, index) => {
          const report = await withSolver({drop, atOnce: true}, (solver) => {
            this.solvers.add(solver);
            return solver
              .run({...run, week, start, stepping}, (news) => hear(solver, index, news))
              .finally(() => drop.aborted || this.solvers.delete(solver));
          });
          if (report) reports[index] = extendTrail(report, reports[index]);
        })
      );
      if (drop.aborted) return;
      this.step.value = undefined;
      batch(() => show(true));
      this.writeLink(this.shown.value.request);
      if (this.status.peek() !== "stopped") this.status.value = "finished";
    } catch (error) {
      if (drop.aborted) return;
      this.close();
      this.error.value = messageOf(error);
      this.status.value = "idle";
    }
  }

  /** Drops the run in hand, or the one about to begin, and gives its workers back. */
  close(): void {
    clearTimeout(this.pending);
    this.pending = undefined;
    this.lease.abort();
    this.lease = new AbortController();
    this.solvers.clear();
  }

  /** The address that replays the run on show. */
  link(): string {
    return new URL(`?${toQuery(this.shown.value.request, this.chapter.defaults)}#run`, location.href).href;
  }

  private lastEnded(): Shown | undefined {
    if (!this.upToDate.value) return undefined;
    return this.shown.value.done ? this.shown.value : this.previous.value;
  }

  private ghostFor(request: Request): Shown | undefined {
    const ghost = this.lastEnded();
    if (!ghost) return undefined;
    const {iterations} = this.chapter.byClock ? ghost.request : request;
    return areComparable(ghost.request, {...request, iterations}) ? ghost : undefined;
  }

  private writeLink(request: Request): void {
    const others = [...new URLSearchParams(location.search)].filter(([key]) => !Object.hasOwn(request, key));
    const query = [new URLSearchParams(others), toQuery(request, this.chapter.defaults)]
      .filter((part) => `${part}`)
      .join("&");
    history.replaceState(null, "", `${location.pathname}${query && `?${query}`}${location.hash}`);
  }

  private replayOf(request: Request, reports: readonly TrailedReport[]): Request {
    const iterations = reports.map((report) => report.iterations).join("_");
    return {...request, iterations, revision: revisionsOf(request, this.chapter.variants)};
  }

  private async load(request: Request): Promise<Loaded> {
    const key = weekKey(request);
    if (key === this.loaded.key) return this.loaded;
    const {lease} = this;
    const loaded = {key, ...(await loadFor(this.chapter, request))};
    // The week may have been edited while it was loading.
    if (lease === this.lease) this.loaded = loaded;
    return loaded;
  }
}

export async function loadFor(chapter: Chapter, request: Request): Promise<Loaded> {
  const file = changed(chapter, request, await loadWeek(request.week));
  return {file, week: await indexWeekInSlices(file)};
}

function openingWeek(chapter: Chapter): Loaded {
  const file = changed(chapter, chapter.defaults, builtInWeek(chapter.defaults.week)!);
  return {file, week: indexWeek(file)};
}

function changed({reshape}: Chapter, request: Request, stored: WeekFile): WeekFile {
  return applyWhatIf(reshape ? parseWeek(reshape(stored, request)) : stored, request);
}
