// The library. Everything exported here is a promise to keep: see docs/library.md.
import {checkPlans, parseStart} from "./io/check-plan.js";
import {resultFile, stated, type FrontFile, type PlanFile, type StatedObjectives} from "./io/plan-file.js";
import {parseSettings} from "./io/settings.js";
import {parseWeek} from "./io/week.js";
import {LiveRun, type Report} from "./runner/live-run.js";
import type {WeekFile} from "./solver/model/week-file.js";
import {indexWeek} from "./solver/model/week.js";
import {judged} from "./solver/search/archive.js";
import {bestOf} from "./solver/search/best-plan.js";
import type {Budget, Settings} from "./solver/settings.js";

export {generateWeek, type GenerateOptions} from "./io/generator/generate.js";
export {InputError} from "./io/input-error.js";
export {readWeek} from "./io/read-files.js";
export type {FrontFile as Front, StatedObjectives as Objectives, PlanFile as Plan, WeekFile as Week};

export interface Progress {
  readonly seconds: number;
  readonly iterations: number;
  readonly best: StatedObjectives;
  /** How many plans are kept: 1, or the size of the front. */
  readonly plans: number;
}

export interface SolveOptions extends Partial<Omit<Settings, "seed">>, Budget {
  readonly seed?: string | number;
  /** A plan or front of this week to go on from. */
  readonly start?: Pick<PlanFile, "tours"> | Pick<FrontFile, "plans">;
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting ends the run early, and it still resolves with its best so far. */
  readonly signal?: AbortSignal;
}

/** Plans a week. Rejects with an InputError if the week or the options cannot be used. */
export function solve(week: WeekFile, options?: SolveOptions & {method?: "ils" | "simils"}): Promise<PlanFile>;
export function solve(week: WeekFile, options: SolveOptions & {method: "moils" | "mosimils"}): Promise<FrontFile>;
export function solve(week: WeekFile, options?: SolveOptions): Promise<PlanFile | FrontFile>;
export async function solve(file: WeekFile, options: SolveOptions = {}): Promise<PlanFile | FrontFile> {
  const began = performance.now();
  const {settings, budget} = parseSettings(options);
  const week = indexWeek(parseWeek(file));
  const start = options.start && parseStart(week, options.start);
  const openLane = settings.threads > 1 ? (await import("./runner/node/threads.js")).openThread : undefined;
  const onProgress = ({seconds, iterations, plans}: Report): void => {
    const best = stated(judged(bestOf(week, settings.weights, plans)));
    options.onProgress?.({seconds, iterations, best, plans: plans.length});
  };

  const run = new LiveRun(
    {week, settings, budget, start, spent: (performance.now() - began) / 1000},
    {onProgress, openLane}
  );
  const stop = (): void => run.stop();
  if (options.signal?.aborted) stop();
  options.signal?.addEventListener("abort", stop);
  try {
    return resultFile(week, await run.finish());
  } finally {
    options.signal?.removeEventListener("abort", stop);
  }
}

export interface Check {
  readonly objectives: StatedObjectives;
  /** Empty if the plan keeps every rule and states its objectives truly. */
  readonly faults: readonly string[];
}

/** Verifies and scores a plan, or each plan of a front. */
export function check(week: WeekFile, planOrFront: unknown): Check[] {
  const verdicts = checkPlans(indexWeek(parseWeek(week)), planOrFront);
  return verdicts.map(({objectives, faults}) => ({objectives: stated(objectives), faults}));
}
