import type {WeekFile} from "../solver/model/week-file.js";
import {InputError} from "./input-error.js";
import {weekFaults} from "./week-faults.js";
import {parseWeekShape} from "./week-schema.js";

/** Checks parsed JSON and returns it as a week that can be planned, or throws an InputError with every fault. */
export function parseWeek(data: unknown): WeekFile {
  const week = parseWeekShape(data);
  InputError.throwIfAny(weekFaults(week));
  return week;
}
