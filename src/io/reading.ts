import type {WeekFile} from "../solver/model/week-file.js";
import {InputError} from "./input-error.js";

/** How far a visit may start from its listed time, in minutes, unless the user says. */
export const USUAL_SLACK = 30;

export interface ReadOptions {
  /** These replace what the files say. */
  readonly name?: string;
  readonly shiftMinutes?: number;
  readonly maxOvertimeMinutes?: number;
  readonly depot?: {readonly lat: number; readonly lon: number};
  /** What columns mean, by their headers: `{"Carers req": "nurses needed", "nurses:from": "ignore"}`. */
  readonly columns?: Readonly<Record<string, string | null>>;
  readonly ignoreColumns?: readonly string[];
  /** How far a visit of a list may start from its listed time. */
  readonly slackMinutes?: number;
  /** Where time stamps are to be read, such as "Europe/London". */
  readonly timeZone?: string;
  /** Whether the week has a planner's rules and weights. If absent, tables that state times of day have them. */
  readonly planner?: boolean;
  /** Lets an older week leave visits open and keep appointments, under its own weights and rules. */
  readonly openVisits?: boolean;
}

export interface ColumnReport {
  readonly title: string;
  /** What to call it in `columns`: its title, or its letter if that is not enough. */
  readonly key: string;
  /** Its first few. */
  readonly values: readonly string[];
  /** Our header for it, "ignore" if the user said so, or undefined if it was not used. */
  readonly meaning: string | undefined;
  /** Whether it was not used, and may bear on care. */
  readonly doubtful: boolean;
}

export interface TableReport {
  readonly source: string;
  /** Undefined if the sheet is none of our tables. */
  readonly kind: "places" | "nurses" | "services" | "travel" | undefined;
  readonly columns: readonly ColumnReport[];
}

/** Tables that cannot be used, with how their columns were taken, so that the user can say otherwise. */
export class RefusedTables extends InputError {
  constructor(
    faults: readonly string[],
    readonly tables: readonly TableReport[]
  ) {
    super(faults);
  }
}

/** Who makes which visit today, as a plan that can be checked, or gone on from. */
export interface PresentRoster {
  readonly format: "rounds-plan/1";
  readonly tours: {nurse: string; day: string; services: string[]; starts?: number[]}[];
  /** Places that nobody has, in a week of version 3. */
  readonly open?: {service: string; patient: string; day?: string}[];
}

export interface ReadWeek {
  readonly week: WeekFile;
  /** Every assumption made, and anything that looks odd. */
  readonly notices: string[];
  /** Those of the notices that may change a patient's care. */
  readonly warnings: string[];
  /** Of a list of visits that names their nurses and days. */
  readonly roster?: PresentRoster;
  /** The date of the week's first day, as 2027-01-04, if its tables have dates. */
  readonly firstDate?: string;
  /** How each column of each table was read. */
  readonly tables?: readonly TableReport[];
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
  return warning
    .slice(WARNING.length)
    .replace(/^(a|by|every|no|the) /, (word) => word[0].toUpperCase() + word.slice(1));
}

/** "A, B, C and 12 more". */
export function some(names: readonly string[], most = 5): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** What to say if a calendar is to begin on another date than the one that the week's tables give. */
export function otherDateWarning(asked: string, {firstDate}: Pick<ReadWeek, "firstDate">): string | undefined {
  return firstDate === undefined || asked === firstDate
    ? undefined
    : warning(`the visits are listed for the week of ${firstDate}, but the calendar puts them in that of ${asked}.`);
}
