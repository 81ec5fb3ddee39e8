import type {WeekFile} from "./week-file.js";

/** What `rounds-week/2` adds to version 1. */
const ADDED = {
  week: ["weights", "startMinute", "bases", "links"],
  nurses: ["startMinute", "shiftMinutes", "base", "skills"],
  services: ["skill", "nurses", "window"]
} as const;

/** The fields of version 2 that a week carries, whatever version it says it is. */
export function newerFields(file: WeekFile): string[] {
  return [
    ...ADDED.week.filter((field) => isGiven(file[field])),
    ...ADDED.nurses.filter((field) => file.nurses.some((nurse) => isGiven(nurse[field]))).map((f) => `a nurse's ${f}`),
    ...ADDED.services
      .filter((field) => file.services.some((service) => isGiven(service[field])))
      .map((field) => `a service's ${field}`)
  ];
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0);
}

/** Marks a week as version 1 whenever it needs nothing more, so that older programs can read it. */
export function withLowestVersion(file: WeekFile): WeekFile {
  return {...file, format: newerFields(file).length > 0 ? "rounds-week/2" : "rounds-week/1"};
}

/** A week of version 1 has none of the newer rules, whatever fields it carries. */
export function asItsVersionReads(file: WeekFile): WeekFile {
  if (file.format !== "rounds-week/1" || newerFields(file).length === 0) return file;
  const without = <T extends object>(entry: T, fields: readonly string[]): T =>
    Object.fromEntries(Object.entries(entry).filter(([field]) => !fields.includes(field))) as T;
  return {
    ...without(file, ADDED.week),
    nurses: file.nurses.map((nurse) => without(nurse, ADDED.nurses)),
    services: file.services.map((service) => without(service, ADDED.services))
  };
}
