import {lowest} from "../../solver/lists.js";
import type {Result} from "../../solver/result.js";
import {judged} from "../../solver/search/archive.js";
import type {Criteria} from "../../solver/search/dominance.js";
import {weightedScore} from "../../solver/model/objectives.js";
import {keepsPool} from "../../solver/settings.js";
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
  readonly levels: readonly {parameter: string; value: Level}[];
  readonly seed: string;
  readonly seconds: number;
  /** Each improvement of the best score. */
  readonly trace: readonly Moment[];
  readonly front: readonly Criteria[];
}

export function toRow(
  experiment: string,
  task: Task,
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
  const front = keepsPool(method) ? scores.map(({cost, loyalty, balance}) => ({cost, loyalty, balance})) : [];
  return {
    experiment,
    run,
    week,
    method,
    engine,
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
    trace,
    front
  };
}
