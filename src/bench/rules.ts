import {writeOutput} from "../cli/files.js";
import {fixed} from "../components/format.js";
import {csvText, type Cell} from "../io/export/csv.js";
import {parseWeek} from "../io/week.js";
import {groupBy} from "../solver/lists.js";
import {indexWeek} from "../solver/model/index-week.js";
import {generateDaily, TUNING_RECIPES} from "./daily-generator.js";
import {beginTable, bestAt, gapsAt, meanOf, overSeeds, speedOf, type Bench, type Measured} from "./harness.js";

const TIMES = [2, 10, 60];
const SMALL = 100;
const SAVED_COLUMNS = ["instance", "family", "patients", "published", "seconds", "seed", "f"];

/** One long run per seed gives every column, since the clock never steers a run. */
async function measure(title: string, {cases, seeds, seconds}: Bench, times: readonly number[]): Promise<Measured[]> {
  const row = beginTable(title, [
    "Name",
    "Patients",
    "Reference",
    ...times.map((time) => `At ${time} s`),
    "Iterations/s"
  ]);
  const measured: Measured[] = [];
  for (const entry of cases) {
    const {week, reference} = entry;
    const reports = await overSeeds(seeds, week, {}, seconds);
    const cells = times.map((time) => gapsAt([{...entry, reports}], time));
    row(week.name, week.patients.length, reference, ...cells, fixed(speedOf(reports), 0));
    measured.push({...entry, reports});
  }
  return measured;
}

function timesUpTo(seconds: number): number[] {
  return [...TIMES.filter((time) => time < seconds), seconds];
}

export async function rulesQuality(bench: Bench): Promise<void> {
  await measure("Weeks with rules", bench, timesUpTo(bench.seconds));
}

export async function dailyQuality(bench: Bench): Promise<void> {
  const times = timesUpTo(bench.seconds);
  const measured = await measure("One-day instances, against their published values", bench, times);
  const groups = new Map<string, Measured[]>([
    ...groupBy(measured, ({family}) => family ?? "no family"),
    [`Up to ${SMALL} patients`, measured.filter(({week}) => week.patients.length <= SMALL)],
    [`Over ${SMALL} patients`, measured.filter(({week}) => week.patients.length > SMALL)],
    ["All", measured]
  ]);
  const row = beginTable("Mean gaps, with the worst run's", [
    "Instances",
    "Count",
    ...times.map((time) => `At ${time} s`)
  ]);
  for (const [name, group] of groups) {
    if (group.length > 0) row(name, group.length, ...times.map((time) => gapsAt(group, time)));
  }
  if (bench.save) {
    writeOutput(
      bench.save,
      csvText(
        SAVED_COLUMNS,
        measured.flatMap((entry) => savedRows(entry, times))
      )
    );
  }
}

/** The instances on which the engine's knobs are set. Nobody has published a value for them. */
export async function syntheticDailyQuality({seeds}: Bench): Promise<void> {
  const times = timesUpTo(10);
  const row = beginTable("Synthetic one-day instances", ["Instance", ...times.map((time) => `f at ${time} s`)]);
  for (const recipe of TUNING_RECIPES) {
    const reports = await overSeeds(seeds, indexWeek(parseWeek(generateDaily(recipe))), {}, 10);
    const means = times.map((time) => fixed(meanOf(reports, (report) => bestAt(report, time))));
    row(`${recipe.land}, ${recipe.patients} patients`, ...means);
  }
}

function savedRows({week, family, reference, reports}: Measured, times: readonly number[]): Cell[][] {
  const instance = [week.name, family, week.patients.length, reference];
  return times.flatMap((seconds) =>
    reports.map((report) => [...instance, seconds, report.settings.seed, Number(bestAt(report, seconds).toFixed(3))])
  );
}
