import {InputError} from "../io/input-error.js";
import {stated, type StatedObjectives} from "../io/plan-file.js";
import {isNear, unknownOptions, warn} from "../io/unknown-options.js";
import {runBatch, type BatchWorker} from "../runner/batch.js";
import type {Job, Report} from "../runner/live-run.js";
import {functionsIn, Unsendable} from "../runner/own/parcel.js";
import {send, type LoadSender} from "../runner/own/post.js";
import type {Search} from "../runner/search.js";
import type {Thread} from "../runner/thread.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {bestOf} from "../solver/search/best-plan.js";
import {jobOf, resultOf, RUN_OPTIONS, unheededOptions, type Result, type RunOptions} from "./job.js";
import {awaitable, stream, type Awaitable} from "./stream.js";

/** Each name with the values to try. */
export type Factors = Readonly<Record<string, readonly unknown[]>>;
export type Combination<F extends Factors> = {readonly [Name in keyof F]: F[Name][number]};

/** One run: its factors, and the objectives of its best plan, simulated where the method simulates. */
export type RunRow<F extends Factors> = Combination<F> & StatedObjectives & {iterations: number; result: Result};

/** The runs that have ended, in the order of the factors, and how many there will be. */
export type RunRows<F extends Factors> = RunRow<F>[] & {readonly total: number};

type OrFrom<F extends Factors, T> = T | ((combination: Combination<F>) => T);

export type SolveMany = <F extends Factors>(
  week: OrFrom<F, WeekFile>,
  factors: F,
  options?: OrFrom<F, RunOptions>
) => Awaitable<RunRows<F>>;

export type Pool = () => Promise<{open: () => Thread<BatchWorker>; workers: number}>;

/** How functions reach the pool, and where a run takes place whose functions cannot. */
export interface OwnCode {
  readonly loadSender: LoadSender;
  readonly here: Search;
}

const MOST_RUNS = 10_000;

function factorFaults(factors: Factors, namesAreFree: boolean): string[] {
  const faults = Object.entries(factors).flatMap(([name, values]) => {
    if (!Array.isArray(values) || values.length === 0) {
      return [`The factor ${name} must be a list of the values to try. Put what is fixed in the options.`];
    }
    return namesAreFree || RUN_OPTIONS.includes(name)
      ? []
      : [`The factor ${name} would change nothing. Name a setting, or make the week or the options a function of it.`];
  });
  const runs = Object.values(factors).reduce((count, values) => count * (values?.length ?? 1), 1);
  return runs > MOST_RUNS ? [...faults, `That makes ${runs} runs. Ask for at most ${MOST_RUNS}.`] : faults;
}

/** A factor that is spelt nearly as an option is, and that none of her functions mentions, is a slip and no parameter. */
function misspeltFactors(factors: Factors, functions: readonly unknown[]): string[] {
  const slips = Object.entries(factors).filter(
    ([name]) => RUN_OPTIONS.some((option) => isNear(name, option)) && !functions.some((fn) => String(fn).includes(name))
  );
  return unknownOptions("solveMany", Object.fromEntries(slips), RUN_OPTIONS);
}

/** The last factor changes fastest. */
function combinationsOf<F extends Factors>(factors: F): Combination<F>[] {
  return Object.entries(factors).reduce<object[]>(
    (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({...row, [name]: value}))),
    [{}]
  ) as Combination<F>[];
}

export function solveManyWith(pool: Pool, {loadSender, here}: OwnCode): SolveMany {
  return function solveMany<F extends Factors>(
    week: OrFrom<F, WeekFile>,
    factors: F,
    options: OrFrom<F, RunOptions> = {}
  ): Awaitable<RunRows<F>> {
    const functions = functionsIn([typeof week === "function" && week, options, factors]).map(([, fn]) => fn);
    InputError.throwIfAny(factorFaults(factors, functions.length > 0));
    const warned = new Set<string>();
    const warnOnce = (message: string): unknown => warned.has(message) || (warned.add(message), warn(message));
    [...misspeltFactors(factors, functions), ...unknownOptions("solveMany", options, RUN_OPTIONS)].forEach(warnOnce);
    const combinations = combinationsOf(factors);

    let turn: Promise<Report | undefined> = Promise.resolve(undefined);

    const search = async (job: Job, thread: Thread<BatchWorker>, drop: AbortSignal): Promise<Report> => {
      const sent = await send(job, loadSender);
      const report = await (sent instanceof Unsendable
        ? (turn = turn.then(() => here(job, {onProgress: () => {}, drop})))
        : thread.call((remote) => remote.solve(sent)));
      if (!report) throw new Error("The run was dropped before it ended.");
      return {...report, settings: job.settings};
    };

    const runOne = async (
      thread: Thread<BatchWorker>,
      combination: Combination<F>,
      drop: AbortSignal
    ): Promise<RunRow<F>> => {
      const own: RunOptions = typeof options === "function" ? options(combination) : {...options, ...combination};
      unknownOptions("solveMany", own, [...RUN_OPTIONS, ...Object.keys(factors)]).forEach(warnOnce);
      const given = {...combination, ...own, parameters: {...combination, ...own.parameters}};
      const job = jobOf(typeof week === "function" ? week(combination) : week, given);
      if (job.settings.threads > 1) throw new InputError(["Each of many runs has one thread. Leave out threads."]);
      const report = await search(job, thread, drop);
      unheededOptions(report).forEach(warnOnce);
      const {expected, objectives} = bestOf(job.week, job.settings.weights, report.plans);
      const best = stated(expected ?? objectives);
      // `risk` is both an option and a value. As a factor, it keeps its column.
      const hidden = Object.keys(factors).find((name) => (name in best && name !== "risk") || name === "result");
      if (hidden) throw new InputError([`A row has a column ${hidden} already. Give the factor another name.`]);
      return {
        ...combination,
        ...best,
        ...combination,
        iterations: report.iterations,
        result: resultOf(job, report, given)
      } as RunRow<F>;
    };

    const runs = stream<RunRows<F>>(async (offer, signal) => {
      const rows: (RunRow<F> | undefined)[] = [];
      const work = async (thread: Thread<BatchWorker>, index: number): Promise<void> => {
        rows[index] = await runOne(thread, combinations[index], signal);
        const ended = rows.filter((row) => row !== undefined);
        offer(() => Object.assign(ended, {total: combinations.length}));
      };
      await runBatch([...combinations.keys()], {...(await pool()), work, signal});
    });
    return awaitable(runs, Object.assign([], {total: combinations.length}));
  };
}
