// From the options of a program or a cell to a job for a runner, and from its report back to a plain file.
import {parseStart} from "../io/check-plan.js";
import {InputError} from "../io/input-error.js";
import {resultFile, type FrontFile, type PlanFile, type StatedObjectives} from "../io/plan-file.js";
import {mendedFile, parseReplanning, type ReplanOptions} from "../io/replanning.js";
import {parseSettings} from "../io/settings.js";
import {optionsOf} from "../io/unknown-options.js";
import {parseWeek} from "../io/week.js";
import type {Job, Report, Sample} from "../runner/live-run.js";
import {ownFunctions} from "../runner/own/post.js";
import {parseRules, recordOf, type OwnRules, type ReaderRule} from "../runner/own/rules.js";
import {prepareMending, type Replanning} from "../solver/mend/prepare.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {impliedEngine, ownFaults} from "../solver/search/own-faults.js";
import type {OwnMethod} from "../solver/search/own-method.js";
import type {Budget, GivenSettings} from "../solver/settings.js";
import {ownRecord, type OwnRecord} from "./own-record.js";

export interface Progress {
  readonly seconds: number;
  readonly iterations: number;
  readonly best: StatedObjectives;
  /** How many plans are kept: 1, or the size of the front. */
  readonly plans: number;
}

export interface RunOptions extends Omit<GivenSettings, "seed">, Budget, OwnMethod, OwnRules, ReplanOptions {
  /** Another seed gives another run, and the same seed the same. */
  readonly seed?: string | number;
  /** A plan or front of this week to go on from, or with `replanFrom` one to mend. */
  readonly start?: Pick<PlanFile, "tours"> | Pick<FrontFile, "plans">;
  /** Keep the scores along the way, for `traceRows`. */
  readonly trace?: boolean;
}

export interface SolveOptions extends RunOptions {
  /** Called about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting ends the run early, and it still resolves with its best so far. */
  readonly signal?: AbortSignal;
  /** A cell's own `invalidation`. When it resolves the run is dropped, and `solve` rejects. */
  readonly invalidation?: Promise<unknown>;
}

export const RUN_OPTIONS = optionsOf<RunOptions>()([
  "method",
  "engine",
  "reading",
  "seed",
  "seconds",
  "iterations",
  "threads",
  "strength",
  "acceptance",
  "weights",
  "objectives",
  "removalP",
  "poolP",
  "without",
  "spread",
  "noise",
  "risk",
  "shortScenarios",
  "longScenarios",
  "search",
  "moves",
  "parts",
  "terms",
  "accept",
  "remove",
  "parameters",
  "start",
  "replanFrom",
  "changePrice",
  "locks",
  "trace"
]);

export const SOLVE_OPTIONS = [
  ...RUN_OPTIONS,
  ...optionsOf<Omit<SolveOptions, keyof RunOptions>>()(["onProgress", "signal", "invalidation"])
];

/** What to say of options that reach a run only through a reader's search, if hers never asked for them. */
export function unheededOptions({unheeded = []}: Report): string[] {
  const remedies: Record<string, string> = {accept: "Call run.accept(current, candidate)", remove: "Call perturb(run)"};
  return unheeded.map(
    (option) =>
      `Your search never used the option ${option}. ${remedies[option] ?? "Call localSearch(run)"}, where run is the search's argument.`
  );
}

export type Result = (PlanFile | FrontFile) & {
  readonly trace?: readonly Sample[];
  readonly run: {readonly rule?: ReaderRule; readonly own?: OwnRecord};
};

export type LibraryJob = Job & {readonly replanning?: Replanning};

/** Throws an InputError if the week or the options cannot be used. */
export function jobOf(file: WeekFile, options: RunOptions): LibraryJob {
  const began = performance.now();
  const week = indexWeek(parseWeek(file));
  const {settings, budget} = parseSettings({...options, engine: options.engine ?? impliedEngine(options, week)}, week);
  const {search, moves, parts, terms} = options;
  const own = {search, moves, parts, terms};
  InputError.throwIfAny(ownFaults(own, settings, options.replanFrom !== undefined));
  const replanning = parseReplanning(week, options, settings);
  const mending = replanning && prepareMending(week, replanning);
  const start = options.start && !mending ? parseStart(week, options.start) : undefined;
  const {parameters, ...rules} = parseRules(options);
  const job = {week, settings, budget, start, mending, replanning, ...rules, ...own};
  return {...job, ...(ownFunctions(job).length > 0 && {parameters}), spent: (performance.now() - began) / 1000};
}

export function resultOf(job: LibraryJob, report: Report, {trace}: RunOptions): Result {
  const {week, replanning} = job;
  const rule = recordOf(job);
  const file = replanning ? mendedFile(week, report, replanning) : resultFile(week, report);
  const own = ownRecord(job);
  return {
    ...file,
    run: {...file.run, ...(rule && {rule}), ...(own && {own})},
    ...(trace && {trace: [...report.history]})
  };
}
