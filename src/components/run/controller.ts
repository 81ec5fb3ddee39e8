import {batch, signal, type Signal} from "@preact/signals-core";
import {applyWhatIf} from "../../analysis/what-if.js";
import {builtInWeek} from "../../io/catalogue.js";
import {messageOf} from "../../io/input-error.js";
import {parseWeek} from "../../io/week.js";
import {indexWeekInSlices} from "../../runner/browser/large-weeks.js";
import {LiveSolver} from "../../runner/browser/live-solver.js";
import type {News} from "../../runner/browser/live.worker.js";
import type {StepReport} from "../../runner/live-run.js";
import {
  linkNotice,
  parseQuery,
  revisionsOf,
  runsOf,
  toQuery,
  weekKey,
  type Chapter,
  type Request
} from "../../runner/request.js";
import {extendTrail, type TrailedReport} from "../../runner/trail.js";
import type {Plan} from "../../solver/model/plan.js";
import {titleOf, type WeekFile} from "../../solver/model/week-file.js";
import {indexWeek, type Week} from "../../solver/model/week.js";
import {chartCaption} from "../live-chart.js";
import {patch} from "../signal.js";
import {isOwn, listOwnWeeks, loadWeek} from "../week-store.js";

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

/** Lets a slider come to rest before the search starts again. */
const SETTLE_MS = 15;

/** The state behind a run panel: settings, workers, results and the link. It draws nothing. */
export class RunController {
  readonly request: Signal<Request>;
  readonly shown: Signal<Shown>;
  /** False once the week has been replaced or edited, until a run on it reports. */
  readonly upToDate = signal(true);
  /** The last run on this week that ended before the one on show: the ghost. */
  readonly previous = signal<Shown>();
  readonly status = signal<Status>("opening");
  readonly step = signal<StepReport>();
  readonly error = signal<string>();
  /** Says that the link which was opened is no exact replay. */
  readonly notice = signal<string>();

  private readonly solvers: LiveSolver[];
  private loaded: Loaded & {key: string};
  private attempt = 0;
  private pending?: number;
  /** A link was opened on somebody else's week. Its count of iterations waits for the reader to choose the file. */
  private awaitsWeek = false;

  constructor(
    readonly chapter: Chapter,
    opening: readonly TrailedReport[],
    loaded = openingWeek(chapter)
  ) {
    const {defaults, variants} = chapter;
    this.loaded = {key: weekKey(defaults), ...loaded};
    this.solvers = variants.map(() => new LiveSolver());
    this.request = signal(defaults);
    this.shown = signal<Shown>({
      ...this.loaded,
      request: this.replayOf(defaults, opening),
      reports: opening,
      done: true
    });
    this.shown.subscribe(({file}) => (chartCaption.value = `Rounds. Week: ${titleOf(file)}.`));
    // One iteration that nobody sees has the browser compile the solver, so that the first real run starts at full speed.
    runsOf({...defaults, iterations: "1"}, variants, loaded.week).forEach((run, index) => {
      this.solvers[index].run({...run, week: this.loaded.week}, () => {}).catch(() => {});
    });
  }

  /** Takes the settings from the page's address, and says whether it had any. */
  async readLink(): Promise<boolean> {
    const own = await listOwnWeeks();
    try {
      const request = parseQuery(location.search, this.chapter.defaults);
      this.notice.value = linkNotice(request, this.chapter.variants);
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
      ...change
    });
    this.pending ??= window.setTimeout(() => void this.run(), SETTLE_MS);
  }

  /** Ends any run and forgets the week, which is about to change. */
  reset(change: Partial<Request>): void {
    this.attempt++;
    for (const solver of this.solvers) solver.cancel();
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

  async run({stepping = false, start}: {stepping?: boolean; start?: Plan} = {}): Promise<void> {
    clearTimeout(this.pending);
    this.pending = undefined;
    const attempt = ++this.attempt;
    const request = start ? {...this.request.value, iterations: ""} : this.request.value;
    for (const solver of this.solvers) solver.cancel();
    this.status.value = stepping ? "paused" : "running";
    this.step.value = undefined;
    this.error.value = undefined;
    if (request.iterations === "") this.notice.value = undefined;
    try {
      const {file, week} = await this.load(request);
      const runs = runsOf(request, this.chapter.variants, week);
      if (attempt !== this.attempt) return;
      // The last run's count must go. Browsers ration changes of address, so the rest waits until this run ends.
      if (request.iterations === "" && location.search.includes("iterations=")) this.writeLink(request);

      const reports: (TrailedReport | undefined)[] = runs.map(() => undefined);
      const show = (done: boolean): void => {
        if (reports.includes(undefined)) return;
        const all = [...reports] as TrailedReport[];
        const last = this.shown.value;
        const comparable = last.request.week === request.week && last.request.cost === request.cost;
        if (!this.upToDate.value || !comparable) this.previous.value = undefined;
        else if (last.done) this.previous.value = last;
        this.shown.value = {
          request: done && !start ? this.replayOf(request, all) : request,
          file,
          week,
          reports: all,
          done
        };
        this.upToDate.value = true;
      };
      const hear = (index: number, {report, step}: News): void => {
        reports[index] = extendTrail(report, reports[index]);
        batch(() => show(false));
        // The reader may have pressed a button before the worker had begun.
        if (this.status.value === "stopped") this.solvers[index].command("stop");
        if (this.status.value === "paused") this.solvers[index].command("pause");
        if (step && index === 0 && this.status.value === "paused") this.step.value = step;
      };
      await Promise.all(
        runs.map(async (run, index) => {
          const report = await this.solvers[index].run({...run, week, start, stepping}, (news) => hear(index, news));
          if (report) reports[index] = extendTrail(report, reports[index]);
        })
      );
      if (attempt !== this.attempt) return;
      this.step.value = undefined;
      batch(() => show(true));
      this.writeLink(this.shown.value.request);
      if (this.status.peek() !== "stopped") this.status.value = "finished";
    } catch (error) {
      if (attempt !== this.attempt) return;
      for (const solver of this.solvers) solver.cancel();
      this.error.value = messageOf(error);
      this.status.value = "idle";
    }
  }

  close(): void {
    clearTimeout(this.pending);
    this.attempt++;
    for (const solver of this.solvers) solver.close();
  }

  /** The address that replays the run on show. */
  link(): string {
    return new URL(`?${toQuery(this.shown.value.request, this.chapter.defaults)}#run`, location.href).href;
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
    const {attempt} = this;
    const loaded = {key, ...(await loadFor(this.chapter, request))};
    // The week may have been edited while it was loading.
    if (attempt === this.attempt) this.loaded = loaded;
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
