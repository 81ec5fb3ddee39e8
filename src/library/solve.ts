import {stated, type FrontFile, type PlanFile} from "../io/plan-file.js";
import {warn, warnOfUnknown} from "../io/unknown-options.js";
import type {Report} from "../runner/live-run.js";
import type {Search} from "../runner/search.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {inFrontOrder, judged} from "../solver/search/archive.js";
import {bestOf} from "../solver/search/best-plan.js";
import {
  jobOf,
  resultOf,
  RUN_OPTIONS,
  SOLVE_OPTIONS,
  unheededOptions,
  type Result,
  type RunOptions,
  type SolveOptions
} from "./job.js";
import {stream, type Stream} from "./stream.js";

type Traced = Pick<Result, "trace">;

export interface Solve {
  (week: WeekFile, options?: SolveOptions & {method?: "ils" | "simils"}): Promise<PlanFile & Traced>;
  (week: WeekFile, options: SolveOptions & {method: "moils" | "mosimils"}): Promise<FrontFile & Traced>;
  (week: WeekFile, options?: SolveOptions): Promise<Result>;
}

export interface SolveLive {
  (week: WeekFile, options?: RunOptions & {method?: "ils" | "simils"}): Stream<PlanFile & Traced>;
  (week: WeekFile, options: RunOptions & {method: "moils" | "mosimils"}): Stream<FrontFile & Traced>;
  (week: WeekFile, options?: RunOptions): Stream<Result>;
}

export function solveWith(search: Search): Solve {
  return async function solve(week: WeekFile, options: SolveOptions = {}): Promise<Result> {
    warnOfUnknown("solve", options, SOLVE_OPTIONS);
    const job = jobOf(week, options);
    const onProgress = ({seconds, iterations, plans}: Report): void => {
      const best = stated(judged(bestOf(job.week, job.settings.weights, plans)));
      options.onProgress?.({seconds, iterations, best, plans: plans.length});
    };
    const cell = new AbortController();
    void options.invalidation?.then(() => cell.abort());
    const report = await search(job, {onProgress, stop: options.signal, drop: cell.signal});
    if (!report) throw new Error("The run was dropped before it ended.");
    unheededOptions(report).forEach(warn);
    return resultOf(job, report, options);
  } as Solve;
}

/** A report on the way, put as a final one is: by cost, and naming the scenarios that its means really come from. */
function soFar(report: Report): Report {
  return {
    ...report,
    plans: inFrontOrder(report.settings, report.plans),
    settings: {...report.settings, longScenarios: report.settings.shortScenarios}
  };
}

export function solveLiveWith(search: Search): SolveLive {
  return function solveLive(week: WeekFile, options: RunOptions = {}): Stream<Result> {
    warnOfUnknown("solveLive", options, RUN_OPTIONS);
    const job = jobOf(week, options);
    return stream(async (offer, drop) => {
      const show = (report: Report): void => offer(() => resultOf(job, report, options));
      const report = await search(job, {onProgress: (interim) => show(soFar(interim)), drop, watched: true});
      if (!report) return;
      unheededOptions(report).forEach(warn);
      show(report);
    });
  } as SolveLive;
}
