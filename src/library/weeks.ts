import {BUILT_IN_WEEKS, builtInWeek as findWeek, STAND_INS} from "../io/catalogue.js";
import {generateWeek as generate, type GenerateOptions} from "../io/generator/generate.js";
import {InputError} from "../io/input-error.js";
import type {readWeek as readFiles} from "../io/read-files.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import type {WeekFile} from "../solver/model/week-file.js";

export const builtInWeekNames: readonly string[] = Object.keys(BUILT_IN_WEEKS);

/** A synthetic week by its name. Every call gives a fresh copy, which is the caller's to change. */
export function builtInWeek(name: string): WeekFile {
  const week = findWeek(name);
  if (week) return week;
  const names = `${builtInWeekNames.join(", ")}, or ${STAND_INS[0].name} to ${STAND_INS.at(-1)!.name}`;
  throw new InputError([`There is no built-in week "${name}". Choose ${names}.`]);
}

/** Makes a synthetic week. The same options give the same week. */
export function generateWeek(options: GenerateOptions = {}): WeekFile {
  warnOfUnknown(
    "generateWeek",
    options,
    optionsOf<GenerateOptions>()([
      "seed",
      "name",
      "scale",
      "nurses",
      "patients",
      "visits",
      "shiftMinutes",
      "pinned",
      "agency",
      "rules",
      "windows",
      "windowMinutes",
      "skills",
      "named",
      "ownHours",
      "bases",
      "pairs",
      "sequences"
    ])
  );
  return generate(options);
}

/** Reads one JSON week, or tables in any mix of CSV, TSV and xlsx. The readers are loaded when they are first needed. */
export const readWeek: typeof readFiles = async (files, options = {}) => {
  warnOfUnknown(
    "readWeek",
    options,
    optionsOf<typeof options>()([
      "name",
      "shiftMinutes",
      "maxOvertimeMinutes",
      "depot",
      "columns",
      "ignoreColumns",
      "slackMinutes",
      "timeZone",
      "planner",
      "openVisits"
    ])
  );
  return (await import("../io/read-files.js")).readWeek(files, options);
};
