// The family of fronts on which the chapter on uncertainty opens: what a click on "Sweep" would draw.
import type {Front} from "../analysis/fronts.js";
import {builtInWeek} from "../io/catalogue.js";
import {runsOf, sweepRequests, type Request} from "../runner/request.js";
import {CHAPTERS, OPENING_ITERATIONS} from "./chapters.js";
import {frontOf} from "../runner/trail.js";
import {indexWeek} from "../solver/model/index-week.js";
import {runIterations} from "../solver/result.js";

const {defaults: request, variants} = CHAPTERS.stochastic;

export const SPREAD_SWEEP = {request, key: "spread", values: [0, 5, 10, 15, 20]} as const;

export const SPREAD_RUNS = sweepRequests(
  {...request, iterations: OPENING_ITERATIONS.stochastic},
  SPREAD_SWEEP.key,
  SPREAD_SWEEP.values
);

/** To hundredths of a minute, which are finer than the picture. */
export function sweptFront(run: Request): Front {
  const week = indexWeek(builtInWeek(run.week)!);
  const {settings, budget} = runsOf(run, variants, week).at(-1)!;
  return frontOf(runIterations(week, settings, budget.iterations!)).map(({cost, loyalty, balance}) => ({
    cost: Number(cost.toFixed(2)),
    loyalty,
    balance: Number(balance.toFixed(2))
  }));
}
