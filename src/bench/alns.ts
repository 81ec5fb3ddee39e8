import {mean} from "simple-statistics";
import {fixed, percentChange} from "../components/format.js";
import {builtInWeek} from "../io/catalogue.js";
import {range} from "../solver/lists.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {Run} from "../solver/run.js";
import {withDefaults, type EngineName} from "../solver/settings.js";
import {beginTable, type Bench} from "./harness.js";

const SECONDS = 5;
/** None of these was used to tune ALNS. */
const BUILT_IN = ["ferrara", "ferrara-loose", "medium"];

function cpuSeconds(): number {
  const {user, system} = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The budget is time on the processor, so a busy machine favours neither engine. */
function searchFor(week: Week, engine: EngineName, seed: number): Run {
  const deadline = cpuSeconds() + SECONDS;
  const run = new Run(week, withDefaults({engine, seed: String(seed)}));
  while (cpuSeconds() < deadline) run.advanceTo(run.iteration + 1);
  return run;
}

/** ALNS against the thesis engine, on the weeks of the folder or else on the built-in ones. */
export async function alnsQuality({cases, seeds}: Bench): Promise<void> {
  const weeks = cases.length > 0 ? cases.map(({week}) => week) : BUILT_IN.map((name) => indexWeek(builtInWeek(name)!));
  const row = beginTable(`ALNS against the thesis engine, ${SECONDS} s of CPU time`, [
    "Week",
    "Thesis engine's f",
    "ALNS's f",
    "Seeds that ALNS wins",
    "Iterations/s, thesis and ALNS"
  ]);
  for (const week of weeks) {
    const sides = (["thesis", "alns"] as const).map((engine) =>
      range(seeds).map((seed) => searchFor(week, engine, seed + 1))
    );
    const [thesis, alns] = sides.map((runs) => runs.map(({archive}) => archive.plans[0].objectives.f));
    row(
      week.name,
      fixed(mean(thesis)),
      `${fixed(mean(alns))} (${percentChange(mean(thesis), mean(alns))})`,
      `${alns.filter((f, seed) => f < thesis[seed]).length} of ${seeds}`,
      sides.map((runs) => fixed(mean(runs.map(({iteration}) => iteration)) / SECONDS, 0)).join(" and ")
    );
  }
}
