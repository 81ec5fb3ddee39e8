import {resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {mean} from "simple-statistics";
import {hypervolume} from "../analysis/hypervolume.js";
import {nearPlans, staircase, type Corner} from "../analysis/staircase.js";
import {costingDriving} from "../analysis/what-if.js";
import {percent} from "../components/format.js";
import {generateWeek} from "../io/generator/generate.js";
import {groupBy, range} from "../solver/lists.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {plansAtCpuSeconds} from "./cpu-run.js";
import {beginTable, type Bench} from "./harness.js";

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

/** The best front that these make together, less its far plans. */
function bestOf(fronts: readonly Corner[][]): Corner[] {
  return staircase(nearPlans(fronts.flat()));
}

/** Up to a tenth beyond the best front's ends. */
function shareOfArea(front: readonly Corner[], best: readonly Corner[]): number {
  const [loyal, cheap] = [best[0], best.at(-1)!];
  const reference = [cheap.loyalty + (cheap.loyalty - loyal.loyalty) / 10, loyal.cost + (loyal.cost - cheap.cost) / 10];
  const area = (corners: readonly Corner[]): number =>
    hypervolume(
      corners.map(({loyalty, cost}) => [loyalty, cost]),
      reference
    );
  return area(front) / area(best);
}

function shareOfRange(front: readonly Corner[], best: readonly Corner[]): number {
  const from = Math.max(front[0].loyalty, best[0].loyalty);
  const to = Math.min(front.at(-1)!.loyalty, best.at(-1)!.loyalty);
  return Math.max(0, to - from) / (best.at(-1)!.loyalty - best[0].loyalty);
}

const MEASURES = {Hypervolume: shareOfArea, "Range of loyalty": shareOfRange};

/** How soon a tuned front is good, beside that of another checkout. Both run in turn in this process, warm. */
export async function sooner({seeds, against}: Bench): Promise<void> {
  const solvers = new Map([["This", solverOf(indexWeek, plansAtCpuSeconds)]]);
  if (against) solvers.set("The other", await solverIn(against));
  for (const solve of solvers.values()) solve(generateWeek({seed: "warm"}), 0);
  const row = beginTable("Fronts in cost and loyalty, as a share of the best front: mean (worst run)", [
    ...["Cost", "Measure", "Checkout"],
    ...LIMITS.map((limit) => `${limit} s`)
  ]);
  for (const [cost, costing] of Object.entries(COSTS)) {
    const runs = RECIPES.flatMap((recipe) => {
      const week = costing(generateWeek(recipe));
      const made = range(seeds).flatMap((seed) => [...solvers].map(([name, solve]) => ({name, at: solve(week, seed)})));
      const best = bestOf(made.flatMap(({at}) => at));
      return made.map((run) => ({...run, best}));
    });
    for (const [measure, shareOf] of Object.entries(MEASURES)) {
      for (const [name, own] of groupBy(runs, (run) => run.name)) {
        const cells = LIMITS.map((_, moment) => {
          const shares = own.map(({at, best}) => shareOf(at[moment], best));
          return `${percent(mean(shares), 0)} (${percent(Math.min(...shares), 0)})`;
        });
        row(cost, measure, name, ...cells);
      }
    }
  }
}
