import Papa from "papaparse";
import {mean} from "simple-statistics";
import {groupBy} from "../solver/lists.js";

interface DailyRun {
  readonly instance: string;
  readonly family: string;
  readonly patients: number;
  readonly published: number;
  readonly seconds: number;
  readonly f: number;
}

/** One instance at one time limit. `f` is the mean over its seeds, and `gap` the share by which that is higher. */
export interface DailyGap extends DailyRun {
  readonly seeds: number;
  readonly gap: number;
}

/** Reads data/results/daily.csv, which has a row for each run. */
export function dailyGaps(csv: string): DailyGap[] {
  const {data} = Papa.parse<DailyRun>(csv, {header: true, dynamicTyping: true, skipEmptyLines: true});
  return [...groupBy(data, ({instance, seconds}) => `${instance} ${seconds}`).values()].map((runs) => {
    const {instance, family, patients, published, seconds} = runs[0];
    const f = mean(runs.map((run) => run.f));
    return {instance, family, patients, published, seconds, f, seeds: runs.length, gap: f / published - 1};
  });
}
