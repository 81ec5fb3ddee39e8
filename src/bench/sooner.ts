import {resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {hypervolume} from "../analysis/hypervolume.js";
import {nearPlans, staircase, type Corner} from "../analysis/staircase.js";
import {costingDriving} from "../analysis/what-if.js";
import {percent} from "../components/format.js";
import {generateWeek} from "../io/generator/generate.js";
import {groupBy, range} from "../solver/lists.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {plansAtCpuSeconds} from "./cpu-run.js";
import {beginTable, meanOf, type Bench} from "./harness.js";

/** No knob was set on these. The first is the default week. */
const RECIPES = [
  {seed: "4", pinned: 0.92},
  {seed: "2", pinned: 0.2},
  {seed: "sooner 1", pinned: 0.9},
  {seed: "sooner 2", pinned: 0.75},
  {seed: "sooner 3", pinned: 0.5}
];
const COSTS = {"u + 10w": (week: WeekFile): WeekFile => week, Driving: costingDriving};
const LIMITS = [0.1, 0.4, 1, 3];

type Solver = (week: WeekFile, seed: number) => Corner[][];

function solverOf(index: typeof indexWeek, run: typeof plansAtCpuSeconds): Solver {
  return (week, seed) =>
    run(index(week), {method: "moils", seed: String(seed + 1)}, LIMITS).map((plans) =>
      staircase(plans.map(({objectives}) => objectives))
    );
}

async function solverIn(checkout: string): Promise<Solver> {
  const load = (path: string): Promise<Record<string, never>> => import(pathToFileURL(resolve(checkout, path)).href);
  const [model, bench] = await Promise.all(["src/solver/model/week.ts", "src/bench/cpu-run.ts"].map(load));
  return solverOf(model.indexWeek, bench.plansAtCpuSeconds);
}

/** Measures a front against the best of all these, up to a tenth beyond its ends. */
function shareOfBest(fronts: readonly Corner[][]): (front: readonly Corner[]) => number {
  const best = staircase(nearPlans(fronts.flat()));
  const [loyal, cheap] = [best[0], best.at(-1)!];
  const reference = [cheap.loyalty + (cheap.loyalty - loyal.loyalty) / 10, loyal.cost + (loyal.cost - cheap.cost) / 10];
  const area = (front: readonly Corner[]): number =>
    hypervolume(
      front.map(({loyalty, cost}) => [loyalty, cost]),
      reference
    );
  return (front) => area(front) / area(best);
}

/** How soon a tuned front is good, beside that of another checkout. Both run in turn in this process, warm. */
export async function sooner({seeds, against}: Bench): Promise<void> {
  const solvers = new Map([["This", solverOf(indexWeek, plansAtCpuSeconds)]]);
  if (against) solvers.set("The other", await solverIn(against));
  for (const solve of solvers.values()) solve(generateWeek({seed: "warm"}), 0);
  const row = beginTable("Hypervolume of cost and loyalty, as a share of the best front's: mean (worst run)", [
    "Cost",
    "Checkout",
    ...LIMITS.map((limit) => `${limit} s`)
  ]);
  for (const [cost, costing] of Object.entries(COSTS)) {
    const runs = RECIPES.flatMap((recipe) => {
      const week = costing(generateWeek(recipe));
      const made = range(seeds).flatMap((seed) => [...solvers].map(([name, solve]) => ({name, at: solve(week, seed)})));
      const share = shareOfBest(made.flatMap(({at}) => at));
      return made.map(({name, at}) => ({name, shares: at.map(share)}));
    });
    for (const [name, own] of groupBy(runs, (run) => run.name)) {
      const cell = (at: number): string =>
        `${percent(
          meanOf(own, ({shares}) => shares[at]),
          0
        )} (${percent(Math.min(...own.map(({shares}) => shares[at])), 0)})`;
      row(cost, name, ...range(LIMITS.length).map(cell));
    }
  }
}
