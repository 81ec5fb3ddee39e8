import {existsSync, readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {readWeek} from "../io/read-files.js";
import {figuresOf} from "../solver/model/objectives.js";
import {indexWeek} from "../solver/model/index-week.js";
import {visitCount} from "../solver/model/week.js";
import {beginTable, overSeeds, type Bench} from "./harness.js";

const TERMS = ["travel", "loyalty", "open", "lateness", "overtime", "overContract", "missedBreaks"];
/** A week of more visits than this gets the longer time. */
const LARGE = {visits: 2000, seconds: 90};
const SECONDS = 20;

/** Each subfolder that holds an agency's tables, planned with no option but the time. Every run has a row. */
export async function agencyQuality({folder, seeds}: Bench): Promise<void> {
  const row = beginTable("Agencies", ["Agency", "Visits", "Seconds", "Seed", ...TERMS, "Steady calls %"]);
  for (const agency of readdirSync(folder!).filter((name) => existsSync(join(folder!, name, "services.csv")))) {
    const names = readdirSync(join(folder!, agency)).filter((name) => name.endsWith(".csv"));
    const files = names.map((name) => ({name, bytes: readFileSync(join(folder!, agency, name))}));
    const week = indexWeek((await readWeek(files)).week);
    const seconds = visitCount(week) > LARGE.visits ? LARGE.seconds : SECONDS;
    for (const {plans, settings} of await overSeeds(seeds, week, {}, seconds)) {
      const [{plan, objectives}] = plans;
      const isRecurring = (service: number): boolean =>
        week.services[service].frequency > 1 && week.services[service].link?.second !== service;
      const ranges = figuresOf(week, plan).startRange.filter((_, service) => isRecurring(service));
      const steady = ranges.filter((minutes) => minutes <= week.steadyMinutes).length / ranges.length;
      const values = TERMS.map((term) => Math.round(objectives[term]));
      row(agency, visitCount(week), seconds, settings.seed, ...values, (100 * steady).toFixed(0));
    }
  }
}
