// What the chapter on three objectives measures its runs against, and the race of its rivals.
import {nearPlans, staircase, type Scores} from "../analysis/staircase.js";
import {stated, tourEntries} from "../io/plan-file.js";
import {builtInWeek} from "../library/weeks.js";
import {range} from "../solver/lists.js";
import {indexWeek} from "../solver/model/index-week.js";
import {nsga2} from "../solver/nsga2/nsga2.js";
import {runIterations} from "../solver/result.js";
import type {RunOptions} from "../solver/run.js";
import type {GivenSettings} from "../solver/settings.js";
import {plansAtCpuSeconds} from "./cpu-run.js";

const PLANE = {method: "moils", objectives: ["cost", "loyalty"]} as const;

/** Their seeds are none of those of the runs that they judge. */
const LONG_RUNS: [GivenSettings, iterations: number][] = [
  [{...PLANE, seed: "long 1"}, 2_000_000],
  [{...PLANE, seed: "long 2"}, 2_000_000],
  [{method: "moils", seed: "long 3"}, 1_000_000]
];

interface SavedFront {
  readonly plans: readonly {readonly objectives: Scores}[];
}

/** The staircase of the long runs and of the front known so far, less its far plans, as a front that `rounds check` reads. */
export function searchBestKnown(known: SavedFront): object {
  const week = indexWeek(builtInWeek("ferrara"));
  const found = LONG_RUNS.flatMap(([settings, iterations]) => runIterations(week, settings, iterations).plans);
  const all = [
    ...known.plans,
    ...found.map(({plan, objectives}) => ({
      objectives: stated(objectives) as Scores,
      tours: tourEntries(week, plan).map(({nurse, day, services}) => ({nurse, day, services}))
    }))
  ];
  const kept = staircase(nearPlans(all.map(({objectives}) => objectives)));
  const plans = kept.map((scores) => all.find(({objectives}) => objectives === scores));
  return {format: "rounds-front/1", week: week.name, plans};
}

/** As in the chapter's cell. */
const RIVALS: Record<string, [GivenSettings, RunOptions?]> = {
  "MoILS, thesis": [{engine: "thesis"}],
  "MoILS, tuned": [{engine: "tuned"}],
  "NSGA-II": [{engine: "thesis"}, {search: nsga2}],
  "NSGA-II, textbook": [{engine: "thesis"}, {search: nsga2, parameters: {improvement: 0}}]
};
const SECONDS = {dent: 0.2, ferrara: 3};

export function raceRivals(): {week: string; seed: number; rival: string; result: Scores[]}[] {
  return Object.entries(SECONDS).flatMap(([name, seconds]) => {
    const week = indexWeek(builtInWeek(name));
    return range(5).flatMap((index) =>
      Object.entries(RIVALS).map(([rival, [settings, options]]) => {
        const [plans] = plansAtCpuSeconds(week, {...PLANE, ...settings, seed: String(index + 1)}, [seconds], options);
        const result = plans.map(({objectives: {cost, loyalty}}) => ({cost: Number(cost.toFixed(4)), loyalty}));
        return {week: name, seed: index + 1, rival, result};
      })
    );
  });
}
