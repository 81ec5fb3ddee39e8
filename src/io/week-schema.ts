import * as v from "valibot";
import type {WeekFile} from "../solver/model/week-file.js";
import {LIMITS} from "./limits.js";
import {list, name, object, optional, parseWith} from "./schema.js";

const between = (least: number, most: number, what: string): v.GenericSchema<number> => {
  const message = `must be ${what}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
};
const whole = (least: number, what: string): v.GenericSchema<number> =>
  v.pipe(between(least, Infinity, what), v.integer(`must be ${what}`));

const minutes = between(0, 1e9, "a number of minutes, 0 or more");
const kilometres = optional(between(-1e9, 1e9, "a number of kilometres"));
const place = {
  lat: optional(between(-90, 90, "a latitude from -90 to 90")),
  lon: optional(between(-180, 180, "a longitude from -180 to 180")),
  x: kilometres,
  y: kilometres
};

const WEEK = object({
  format: v.literal("rounds-week/1", 'must be "rounds-week/1"'),
  name: v.nullish(v.string("must be text in quotes"), "week"),
  synthetic: optional(v.boolean("must be true or false")),
  days: v.pipe(list(name, LIMITS.days), v.minLength(1, "must name at least one day")),
  shiftMinutes: between(Number.MIN_VALUE, 1e9, "a number of minutes above 0"),
  maxOvertimeMinutes: optional(minutes),
  depot: v.nullish(object(place), {}),
  patients: list(object({id: name, ...place}), LIMITS.patients),
  nurses: list(object({id: name, days: list(name)}), LIMITS.nurses),
  services: list(
    object({
      id: name,
      patient: name,
      type: optional(v.string("must be text in quotes")),
      minutes,
      frequency: whole(1, "a whole number of visits, 1 or more"),
      gapDays: optional(whole(-1, "a whole number of days, 0 or more")),
      days: optional(list(name))
    }),
    LIMITS.visits
  ),
  // Millions of cells: week-faults.ts checks them with a plain loop.
  travelMinutes: optional(v.custom<number[][]>(Array.isArray, "must be a list of rows"))
});

/** Checks that every field is there and of the right kind. */
export function parseWeekShape(data: unknown): WeekFile {
  return parseWith(WEEK, data, "The week");
}
