import * as v from "valibot";
import type {WeekFile} from "../solver/model/week-file.js";
import {TERMS} from "../solver/model/terms/index.js";
import {THESIS_WEIGHTS} from "../solver/model/weights.js";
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
export const POINT = object({
  lat: between(-90, 90, "a latitude from -90 to 90"),
  lon: between(-180, 180, "a longitude from -180 to 180")
});
/** Anything but text is passed over, with a notice: other programs keep their own things under these keys. */
const label = v.optional(v.fallback(v.optional(v.string()), undefined));
const place = {
  name: label,
  address: label,
  lat: optional(POINT.entries.lat),
  lon: optional(POINT.entries.lon),
  x: kilometres,
  y: kilometres
};

const shift = between(Number.MIN_VALUE, 1e9, "a number of minutes above 0");
const timeOfDay = between(0, 1e9, "a number of minutes after midnight, such as 480 for 08:00");
const times = v.strictTuple([timeOfDay, timeOfDay], "must be two times, such as [480, 600]");
const yesOrNo = optional(v.boolean("must be true or false"));
const weight = optional(between(0, 10_000, "a number from 0 to 10000"));

type ByTerm = v.GenericSchema<unknown, Record<string, number | undefined>>;

/** A misspelt term would leave its value at the default, so none is passed over. */
function byTerm(names: readonly string[], value: typeof weight): ByTerm {
  const entries = Object.fromEntries(names.map((term) => [term, value]));
  return v.strictObject(entries, `must be an object in braces, with any of ${names.join(", ")}`);
}

/** Weights of these terms. */
export function weightsSchema(names: readonly string[] = Object.keys(THESIS_WEIGHTS)): ByTerm {
  return byTerm(names, weight);
}

const NURSE = {id: name, name: label, days: list(name)};
const SERVICE = {
  id: name,
  patient: name,
  type: optional(v.string("must be text in quotes")),
  minutes,
  frequency: whole(1, "a whole number of visits, 1 or more"),
  gapDays: optional(whole(-1, "a whole number of days, 0 or more")),
  days: optional(list(name))
};

const VERSION_1 = object({
  format: v.picklist(
    ["rounds-week/1", "rounds-week/2", "rounds-week/3"],
    'must be "rounds-week/1", "rounds-week/2" or "rounds-week/3"'
  ),
  name: v.nullish(v.string("must be text in quotes"), "week"),
  synthetic: yesOrNo,
  days: v.pipe(list(name, LIMITS.days), v.minLength(1, "must name at least one day")),
  shiftMinutes: shift,
  maxOvertimeMinutes: optional(minutes),
  depot: v.nullish(object(place), {}),
  patients: list(object({id: name, ...place}), LIMITS.patients),
  nurses: list(object(NURSE), LIMITS.nurses),
  services: list(object(SERVICE), LIMITS.visits),
  // Millions of cells: week-faults.ts checks them with a plain loop.
  travelMinutes: optional(v.custom<number[][]>(Array.isArray, "must be a list of rows"))
});

const NURSE_2 = {
  ...NURSE,
  startMinute: optional(timeOfDay),
  shiftMinutes: optional(shift),
  base: optional(name),
  skills: optional(list(name))
};
const SERVICE_2 = {
  ...SERVICE,
  skill: optional(name),
  nurses: optional(list(name)),
  window: optional(times)
};
const LINK = {first: name, second: name, minMinutes: minutes, maxMinutes: minutes};

const VERSION_2 = object({
  ...VERSION_1.entries,
  startMinute: optional(timeOfDay),
  weights: optional(weightsSchema()),
  bases: optional(list(object({id: name, ...place}), LIMITS.nurses)),
  nurses: list(object(NURSE_2), LIMITS.nurses),
  services: list(object(SERVICE_2), LIMITS.visits),
  links: optional(list(object(LINK)))
});

const PATIENT_3 = {...place, optional: yesOrNo};
const NURSE_3 = {
  ...NURSE_2,
  shifts: optional(list(object({day: name, from: timeOfDay, to: timeOfDay}))),
  weeklyMinutes: optional(minutes),
  break: optional(object({minutes: shift, window: times, always: yesOrNo}))
};
const SERVICE_3 = {
  ...SERVICE_2,
  laterWindows: optional(list(times)),
  windowBinds: optional(v.picklist(["start", "end"], 'must be "start" or "end"')),
  restMinutes: optional(minutes),
  notBy: optional(list(name)),
  preferredNurses: optional(list(name))
};

const VERSION_3 = object({
  ...VERSION_2.entries,
  weights: optional(weightsSchema(TERMS.filter(({weights}) => weights).map((term) => term.name))),
  limits: optional(
    byTerm(
      TERMS.map((term) => term.name),
      optional(between(0, 1e12, "a number, 0 or more"))
    )
  ),
  steadyMinutes: optional(minutes),
  callsMayOverlap: yesOrNo,
  leaveAtShiftStart: yesOrNo,
  patients: list(object({id: name, ...PATIENT_3}), LIMITS.patients),
  nurses: list(object(NURSE_3), LIMITS.nurses),
  services: list(object(SERVICE_3), LIMITS.visits)
});

const keysOf = (...versions: object[]): string[][] =>
  [0, 1, 2].map((at) => Object.keys(versions[at] ?? versions.at(-1)));

/** The keys of each part of a week, in each version. */
export const KEYS = {
  week: keysOf(VERSION_1.entries, VERSION_2.entries, VERSION_3.entries),
  depot: keysOf(place),
  patients: keysOf(place, place, PATIENT_3),
  bases: keysOf(place),
  nurses: keysOf(NURSE, NURSE_2, NURSE_3),
  services: keysOf(SERVICE, SERVICE_2, SERVICE_3),
  links: keysOf(LINK)
};

/** Checks that every field is there and of the right kind. Fields that its version does not know are left out. */
export function parseWeekShape(data: unknown): WeekFile {
  const format = (data as Partial<WeekFile> | null)?.format;
  const schema = format === "rounds-week/3" ? VERSION_3 : format === "rounds-week/2" ? VERSION_2 : VERSION_1;
  return parseWith<WeekFile>(schema, data, "The week");
}
