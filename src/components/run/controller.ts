import {applyWhatIf} from "../../analysis/what-if.js";
import {builtInWeek} from "../../io/catalogue.js";
import {messageOf} from "../../io/input-error.js";
import {LiveSolver} from "../../runner/browser/live-solver.js";
import type {News} from "../../runner/browser/live.worker.js";
import type {StepReport} from "../../runner/live-run.js";
import {parseQuery, runsOf, toQuery, type Chapter, type Request} from "../../runner/request.js";
import {extendTrail, type TrailedReport} from "../../runner/trail.js";
import type {Plan} from "../../solver/model/plan.js";
import {titleOf, type WeekFile} from "../../solver/model/week-file.js";
import {indexWeek, type Week} from "../../solver/model/week.js";
import {chartCaption} from "../live-chart.js";
import {Signal} from "../signal.js";
import {isOwn, listOwnWeeks, loadWeek} from "../week-store.js";

/** A run as the page shows it: one report for each of the chapter's variants. */
export interface Shown {
  readonly request: Request;
  readonly file: WeekFile;
  readonly week: Week;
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
  readonly upToDate = new Signal(true);
  /** The last run on this week that ended before the one on show: the ghost. */
  readonly previous = new Signal<Shown | undefined>(undefined);
  readonly status = new Signal<Status>("opening");
  readonly step = new Signal<StepReport | undefined>(undefined);
  readonly error = new Signal<string | undefined>(undefined);

  private readonly solvers: LiveSolver[];
  private loaded: {key: string; file: WeekFile; week: Week};
  private attempt = 0;
  private pending?: number;
  /** A link was opened on somebody else's week. Its count of iterations waits for the reader to choose the file. */
  private awaitsWeek = false;

  constructor(
    readonly chapter: Chapter,
    opening: readonly TrailedReport[]
  ) {
    const {defaults, variants} = chapter;
    const file = builtInWeek(defaults.week)!;
    this.loaded = {key: weekKey(defaults), file, week: indexWeek(file)};
    this.solvers = variants.map(() => new LiveSolver());
    this.request = new Signal(defaults);
    this.shown = new Signal<Shown>({
      ...this.loaded,
      request: withIterations(defaults, opening),
      reports: opening,
      done: true
    });
    this.shown.watch(({file}) => chartCaption.set(`Rounds. Week: ${titleOf(file)}.`));
    // One iteration that nobody sees has the browser compile the solver, so that the first real run starts at full speed.
    runsOf({...defaults, iterations: "1"}, variants).forEach((run, index) => {
      this.solvers[index].run({...run, week: this.loaded.week}, () => {}).catch(() => {});
    });
  }

  /** Takes the settings from the page's address, and says whether it had any. */
  async readLink(): Promise<boolean> {
    const own = await listOwnWeeks();
    try {
      const request = parseQuery(location.search, this.chapter.defaults);
      this.request.set(request);
      this.awaitsWeek = isOwn(request.week) && !own.some(({id}) => id === request.week);
      return [...new URLSearchParams(location.search).keys()].some((key) => Object.hasOwn(request, key));
    } catch (error) {
      this.error.set(messageOf(error));
      return false;
    }
  }

  /** Changes some settings, and runs again. */
  change(change: Partial<Request>): void {
    const keepsCount = this.awaitsWeek && "week" in change;
    this.awaitsWeek = false;
    this.request.patch({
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
    this.request.patch({...(!this.awaitsWeek && {iterations: ""}), ...change});
    this.status.set("idle");
    this.upToDate.set(false);
    this.error.set(undefined);
    this.writeLink(this.request.value);
  }

  command(name: "pause" | "resume" | "step" | "stop"): void {
    for (const solver of this.solvers) solver.command(name);
    if (name !== "step") this.step.set(undefined);
    this.status.set(name === "stop" ? "stopped" : name === "resume" ? "running" : "paused");
  }

  async run({stepping = false, start}: {stepping?: boolean; start?: Plan} = {}): Promise<void> {
    clearTimeout(this.pending);
    this.pending = undefined;
    const attempt = ++this.attempt;
    const request = start ? {...this.request.value, iterations: ""} : this.request.value;
    for (const solver of this.solvers) solver.cancel();
    this.status.set(stepping ? "paused" : "running");
    this.step.set(undefined);
    this.error.set(undefined);
    try {
      const runs = runsOf(request, this.chapter.variants);
      const {file, week} = await this.load(request);
      if (attempt !== this.attempt) return;
      // The last run's count must go. Browsers ration changes of address, so the rest waits until this run ends.
      if (location.search.includes("iterations=")) this.writeLink(request);

      const reports: (TrailedReport | undefined)[] = runs.map(() => undefined);
      const show = (done: boolean): void => {
        if (reports.includes(undefined)) return;
        const all = [...reports] as TrailedReport[];
        const last = this.shown.value;
        if (!this.upToDate.value || last.request.week !== request.week) this.previous.set(undefined);
        else if (last.done) this.previous.set(last);
        this.shown.set({
          request: done && !start ? withIterations(request, all) : request,
          file,
          week,
          reports: all,
          done
        });
        this.upToDate.set(true);
      };
      const hear = (index: number, {report, step}: News): void => {
        reports[index] = extendTrail(report, reports[index]);
        show(false);
        // The reader may have pressed a button before the worker had begun.
        if (this.status.value === "stopped") this.solvers[index].command("stop");
        if (this.status.value === "paused") this.solvers[index].command("pause");
        if (step && index === 0 && this.status.value === "paused") this.step.set(step);
      };
      await Promise.all(
        runs.map(async (run, index) => {
          const report = await this.solvers[index].run({...run, week, start, stepping}, (news) => hear(index, news));
          if (report) reports[index] = extendTrail(report, reports[index]);
        })
      );
      if (attempt !== this.attempt) return;
      this.step.set(undefined);
      show(true);
      this.writeLink(this.shown.value.request);
      if (this.status.value !== "stopped") this.status.set("finished");
    } catch (error) {
      if (attempt !== this.attempt) return;
      for (const solver of this.solvers) solver.cancel();
      this.error.set(messageOf(error));
      this.status.set("idle");
    }
  }

  /** The address that replays the run on show. */
  link(): string {
    return new URL(`?${toQuery(this.shown.value.request, this.chapter.defaults)}#run`, location.href).href;
  }

  private writeLink(request: Request): void {
    const query = toQuery(request, this.chapter.defaults);
    history.replaceState(null, "", `${location.pathname}${query && `?${query}`}${location.hash}`);
  }

  private async load(request: Request): Promise<{file: WeekFile; week: Week}> {
    const key = weekKey(request);
    if (key === this.loaded.key) return this.loaded;
    const file = applyWhatIf(await loadWeek(request.week), request);
    this.loaded = {key, file, week: indexWeek(file)};
    return this.loaded;
  }
}

export function weekKey({week, absentNurse, absentDay, shiftCut, extraDemand}: Request): string {
  return [week, absentNurse, absentNurse && absentDay, shiftCut, extraDemand].join();
}

function withIterations(request: Request, reports: readonly TrailedReport[]): Request {
  return {...request, iterations: reports.map(({iterations}) => iterations).join("_")};
}
