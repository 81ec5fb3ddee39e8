import {groupBy, lowest} from "../../solver/lists.js";
import type {Result} from "../../solver/result.js";
import {replayNotice, revisionOf, type PastRun} from "../../solver/revisions.js";
import {judged} from "../../solver/search/archive.js";
import {excessOvertime, weightedScore} from "../../solver/model/objectives.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";
import type {Week} from "../../solver/model/week.js";
import {keepsPool} from "../../solver/settings.js";
import type {Scores} from "../staircase.js";
import type {Level, Task} from "./definition.js";

export const MEASURES = ["f", "cost", "loyalty", "balance", "u", "w", "iterations"] as const;
export type Measure = (typeof MEASURES)[number];

export interface Moment {
  readonly seconds: number;
  readonly best: number;
}

/** One finished run. The measures are those of its best plan, simulated where the method simulates. */
export interface Row extends Readonly<Record<Measure, number>> {
  readonly experiment: string;
  readonly run: number;
  readonly week: string;
  readonly method: string;
  readonly engine: string;
  readonly revision: number;
  readonly levels: readonly {parameter: string; value: Level}[];
  readonly seed: string;
  readonly seconds: number;
  /** Minutes by which the run failed to keep the week's limit on overtime. */
  readonly excess: number;
  /** Each improvement of the best score. */
  readonly trace: readonly Moment[];
  /** Each plan, in the objectives of the run. */
  readonly front: readonly Scores[];
}

export function toRow(
  experiment: string,
  task: Task,
  solved: Week,
  result: Result & {seconds: number; history: readonly Moment[]}
): Row {
  const {run, week, levels, settings} = task;
  const {method, engine, seed, weights} = settings;
  const {iterations, seconds, history} = result;
  const scores = result.plans.map(judged);
  const {f, cost, loyalty, balance, u, w} = lowest(scores, (score) => weightedScore(score, weights));
  const trace = history
    .filter(({best}, index) => index === 0 || best !== history[index - 1].best)
    .map(({seconds, best}) => ({seconds, best}));
  const front = keepsPool(method)
    ? scores.map((score) => Object.fromEntries(settings.objectives.map((name) => [name, score[name]])))
    : [];
  return {
    experiment,
    run,
    week,
    method,
    engine,
    revision: revisionOf(engine),
    levels,
    seed,
    iterations,
    seconds,
    f,
    cost,
    loyalty,
    balance,
    u,
    w,
    excess: excessOvertime(solved, result.plans[0].objectives),
    trace,
    front
  };
}

export function excessWarning(rows: readonly Row[]): string | undefined {
  const failed = rows.filter(({excess}) => excess > 0).length;
  if (failed === 0) return undefined;
  return `${failed} of ${rows.length} runs found no plan within the week's limit on overtime. Their closest plans are counted, and the column "excess" marks them.`;
}

/** A line for each revision in these rows that today's engines would not replay. */
export function revisionWarning(rows: readonly Row[], weeks?: ReadonlyMap<string, WeekFile>): string | undefined {
  const indexed = new Map([...(weeks ?? [])].map(([name, file]) => [name, indexWeek(file)]));
  const notice = (row: Row, subject = ""): string | undefined =>
    replayNotice(subject, row as PastRun, indexed.get(row.week));
  const lines = [...groupBy(rows, (row) => notice(row))].flatMap(([stale, alike]) =>
    stale ? notice(alike[0], `${alike.length} of ${rows.length} runs`) : []
  );
  return lines.join("\n") || undefined;
}
