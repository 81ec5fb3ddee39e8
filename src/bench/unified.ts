import {readdirSync, readFileSync} from "node:fs";
import {basename, join} from "node:path";
import {mean} from "simple-statistics";
import {checkPlans} from "../io/check-plan.js";
import {parseWeek} from "../io/week.js";
import {groupBy, sum} from "../solver/lists.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {beginTable, overSeeds, type Bench} from "./harness.js";

const SECONDS: Record<string, number> = {validation: 30, bazirha: 10, "bazirha-caie": 10};

interface Instance {
  readonly name: string;
  readonly family: string;
  readonly week: Week;
  readonly published: number;
}

/** The instances of a folder that have a published solution. Its value is that of the best, as we score it. */
function readInstances(folder: string): Instance[] {
  const read = (path: string): {metadata?: {origin?: string}} => JSON.parse(readFileSync(join(folder, path), "utf8"));
  // The authors name a solution E2.sol.json or sol-E2-SEED.json.
  const nameOf = (path: string): string => basename(path, ".json").replace(/\.sol$|^sol-(.*)-\d+$/, "$1");
  const files = readdirSync(folder, {recursive: true, encoding: "utf8"}).filter((path) => path.endsWith(".json"));
  return [...groupBy(files.sort(), nameOf)].flatMap(([name, paths]) => {
    const solutions = paths.filter((path) => path.includes("solutions"));
    const others = paths.filter((path) => !solutions.includes(path));
    const path = others.find((other) => other.includes("validation")) ?? others[0];
    if (!path || solutions.length === 0) return [];
    const data = read(path);
    const week = indexWeek(parseWeek(data, name));
    const published = Math.min(...solutions.map((solution) => checkPlans(week, read(solution))[0].objectives.f));
    const origin = data.metadata?.origin ?? "";
    return [{name, week, published, family: origin in SECONDS ? origin : "validation"}];
  });
}

/** The unified benchmark, from a clone of its authors' repository. A run that breaks a rule or a hard limit ends it. */
export async function unifiedQuality({folder, seeds, seconds: most}: Bench): Promise<void> {
  const percent = (value: number, published: number): number => 100 * (value / published - 1);
  const summary: (string | number)[][] = [];
  const row = beginTable("The unified benchmark", [
    "Instance",
    "Patients",
    "Published",
    "Mean",
    "Gap %",
    "Worst run %"
  ]);
  for (const [family, instances] of groupBy(readInstances(folder!), (instance) => instance.family)) {
    const seconds = Math.min(SECONDS[family], most);
    const runs: {total: number; published: number}[] = [];
    for (const {name, week, published} of instances) {
      const totals = (await overSeeds(seeds, week, {}, seconds)).map(({plans}) => plans[0].objectives.f);
      runs.push(...totals.map((total) => ({total, published})));
      const gaps = [mean(totals), Math.max(...totals)].map((total) => percent(total, published).toFixed(2));
      row(name, week.patients.length, published, mean(totals).toFixed(0), ...gaps);
    }
    const gaps = runs.map(({total, published}) => percent(total, published));
    const bySum = percent(sum(runs.map(({total}) => total)), sum(runs.map(({published}) => published)));
    summary.push([
      family,
      instances.length,
      seconds,
      ...[mean(gaps), bySum, Math.max(...gaps)].map((gap) => gap.toFixed(2))
    ]);
  }
  const total = beginTable("By set", ["Set", "Instances", "Seconds", "Mean gap %", "By the sum %", "Worst run %"]);
  for (const cells of summary) total(...cells);
}
