import {builtInWeek} from "../io/catalogue.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {visitCount, type Week} from "../solver/model/week.js";

export interface Example {
  readonly file: WeekFile;
  readonly week: Week;
  readonly visits: number;
}

const made = new Map<string, Example>();

/** A built-in week, for the figures that teach on one. */
export function example(name: "tiny" | "medium" | "ferrara"): Example {
  if (!made.has(name)) {
    const file = builtInWeek(name)!;
    made.set(name, {file, week: indexWeek(file), visits: visitCount(file)});
  }
  return made.get(name)!;
}
