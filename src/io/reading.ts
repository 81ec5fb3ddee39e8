import type {WeekFile} from "../solver/model/week-file.js";

export interface ReadOptions {
  /** These replace what the files say. */
  readonly name?: string;
  readonly shiftMinutes?: number;
  readonly maxOvertimeMinutes?: number;
  readonly depot?: {readonly lat: number; readonly lon: number};
}

/** Who makes which visit today, as a plan that can be checked, or gone on from. */
export interface PresentRoster {
  readonly format: "rounds-plan/1";
  readonly tours: {nurse: string; day: string; services: string[]}[];
}

export interface ReadWeek {
  readonly week: WeekFile;
  /** Every assumption made, and anything that looks odd. */
  readonly notices: string[];
  /** Those of the notices that may change a patient's care. */
  readonly warnings: string[];
  /** Of a list of visits that names their nurses and days. */
  readonly roster?: PresentRoster;
}

/** What a reader has to say. Faults are gathered and not thrown, so that the user sees them all at once. */
export interface Findings {
  readonly faults: string[];
  readonly notices: string[];
}

/** How the refusal of tables without a depot begins, so that a page can ask for one. */
export const NO_DEPOT = "No depot is given.";

const WARNING = "Warning: ";

/** A warning is marked in its text, so that it stays one wherever notices are stored or printed. */
export function warning(text: string): string {
  return WARNING + text;
}

export function isWarning(notice: string): boolean {
  return notice.startsWith(WARNING);
}

/** For a list that says itself that these are warnings. */
export function withoutMark(warning: string): string {
  // Ids and the names of files keep their case.
  return warning.slice(WARNING.length).replace(/^(a|by|every|the) /, (word) => word[0].toUpperCase() + word.slice(1));
}

/** "A, B, C and 12 more". */
export function some(names: readonly string[], most = 5): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
