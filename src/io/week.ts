import type {WeekFile} from "../solver/model/week-file.js";
import {isUnifiedInstance, weekFromUnified} from "../unified/instance.js";
import {InputError} from "./input-error.js";
import {isUdineInstance, weekFromUdine} from "./udine/instance.js";
import {weekFaults} from "./week-faults.js";
import {parseWeekShape} from "./week-schema.js";

/**
 * Checks parsed JSON and returns it as a week that can be planned, or throws an InputError with every fault.
 * An instance of a benchmark is named after its file.
 */
export function parseWeek(data: unknown, fileName?: string): WeekFile {
  const week = uncheckedWeek(data, fileName);
  InputError.throwIfAny(weekFaults(week));
  return week;
}

/** Its fields are there and of the right kind, but it may be impossible to plan. */
export function uncheckedWeek(data: unknown, fileName?: string): WeekFile {
  const convert = isUnifiedInstance(data) ? weekFromUnified : isUdineInstance(data) ? weekFromUdine : undefined;
  return parseWeekShape(convert ? convert(data, fileName) : data);
}
