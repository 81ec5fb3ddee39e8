import {versionOf, type WeekFile} from "./week-file.js";
import {defaultWeights, weightsOf} from "./weights.js";

type Fields = Readonly<Record<"week" | "patients" | "nurses" | "services", readonly string[]>>;

/** What each version adds to the one before. */
export const ADDED: Readonly<Record<number, Fields>> = {
  2: {
    week: ["weights", "startMinute", "bases", "links"],
    patients: [],
    nurses: ["startMinute", "shiftMinutes", "base", "skills"],
    services: ["skill", "nurses", "window"]
  },
  3: {
    week: ["limits", "steadyMinutes", "callsMayOverlap", "leaveAtShiftStart"],
    patients: ["optional"],
    nurses: ["shifts", "weeklyMinutes", "break"],
    services: ["laterWindows", "windowBinds", "restMinutes", "notBy", "preferredNurses"]
  }
};

const PARTS = [
  ["patients", "a patient's"],
  ["nurses", "a nurse's"],
  ["services", "a service's"]
] as const;

/** Null and an empty list say no more than a field that is left out. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);
}

/** The fields of that version that a week carries, whatever version it says it is. */
export function newerFields(file: WeekFile, version = 2): string[] {
  const added = ADDED[version];
  return [
    ...added.week.filter((field) => isGiven(Reflect.get(file, field))),
    ...PARTS.flatMap(([part, whose]) =>
      added[part]
        .filter((field) => file[part].some((entry) => isGiven(Reflect.get(entry, field))))
        .map((field) => `${whose} ${field}`)
    )
  ];
}

/**
 * Marks a week with the lowest version that has all its fields, so that older programs can read it. One of version 3
 * stays so, since that version has rules and weights that need no field.
 */
export function withLowestVersion(file: WeekFile): WeekFile {
  if (versionOf(file) === 3 || newerFields(file, 3).length > 0) return {...file, format: "rounds-week/3"};
  return {...file, format: newerFields(file).length > 0 ? "rounds-week/2" : "rounds-week/1"};
}

/** A week has none of the rules of later versions, whatever fields it carries. */
export function asItsVersionReads(file: WeekFile): WeekFile {
  const later = [2, 3].filter((version) => version > versionOf(file) && newerFields(file, version).length > 0);
  if (later.length === 0) return file;
  const without = <T extends object>(entry: T, part: keyof Fields): T => {
    const fields = later.flatMap((version) => ADDED[version][part]);
    return Object.fromEntries(Object.entries(entry).filter(([field]) => !fields.includes(field))) as T;
  };
  return {
    ...without(file, "week"),
    patients: file.patients.map((patient) => without(patient, "patients")),
    nurses: file.nurses.map((nurse) => without(nurse, "nurses")),
    services: file.services.map((service) => without(service, "services"))
  };
}

/** The week as version 3, which has a planner's weights and the rules of a roster. */
export function withPlannerWeights(file: WeekFile): WeekFile {
  const week = {...asItsVersionReads(file), format: "rounds-week/3" as const};
  delete week.weights;
  return week;
}

export const OR_LEAVE_OPEN = "Or let visits be left open, with --open-visits (openVisits).";

/** A visit is left open before it is made this many minutes late, or out of shift. */
const MINUTES_FOR_A_VISIT = 120;

/** The week as version 3, with its own weights and rules. All that it gains is appointments and open visits. */
export function withOpenVisits(file: WeekFile): WeekFile {
  if (versionOf(file) >= 3) return file;
  const own = weightsOf(file);
  const open = Math.min(10_000, Math.max(1000, MINUTES_FOR_A_VISIT * Math.max(...Object.values(own))));
  const none = Object.fromEntries(Object.keys(defaultWeights(3)).map((term) => [term, 0]));
  return {
    ...asItsVersionReads(file),
    format: "rounds-week/3",
    weights: {...none, ...own, open},
    callsMayOverlap: true,
    leaveAtShiftStart: true
  };
}
