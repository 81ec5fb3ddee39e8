/** When tours leave if the week does not say: 08:00. Times of day are minutes after midnight. */
export const USUAL_START = 480;

export const USUAL_STEADY_MINUTES = 30;

/** Degrees, or kilometres on a plane, or neither where travel times are given. */
export interface Place {
  /** For the roster and the calendar. */
  name?: string;
  address?: string;
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
}

/** Hours at work. `to` may pass 1440, for a shift that ends the next morning. */
export interface ShiftEntry {
  day: string;
  from: number;
  to: number;
}

export interface BreakEntry {
  minutes: number;
  /** It begins within these times, on each shift that spans them and has a visit. */
  window: [earliest: number, latest: number];
  /** True if every shift is owed it, whatever its hours, and even with no visit. */
  always?: boolean;
}

export interface PatientEntry extends Place {
  id: string;
  /** She gets all her visits, or at a price none. */
  optional?: boolean;
}

export interface NurseEntry {
  id: string;
  name?: string;
  days: string[];
  startMinute?: number;
  shiftMinutes?: number;
  /** Where her tours begin and end, if not at the depot. */
  base?: string;
  skills?: string[];
  /** Each is a tour. On a day of `days` that has none here, she works her usual hours. */
  shifts?: ShiftEntry[];
  /** The most care and driving in the week. */
  weeklyMinutes?: number;
  break?: BreakEntry;
}

export interface ServiceEntry {
  id: string;
  patient: string;
  type?: string;
  minutes: number;
  frequency: number;
  gapDays?: number;
  days?: string[];
  skill?: string;
  /** The only nurses who may give it. */
  nurses?: string[];
  /** When a visit may start: never before the first time, and late after the second. */
  window?: [opens: number, closes: number];
  /** Further windows, in order. A visit belongs to the last one that has opened when it starts. */
  laterWindows?: [opens: number, closes: number][];
  /** "end" if a visit is late when it ends after its window has closed. */
  windowBinds?: "start" | "end";
  /** Minutes from the end of the patient's previous call that day. */
  restMinutes?: number;
  /** Nurses who may not give it. */
  notBy?: string[];
  /** A visit by anybody else has a price. */
  preferredNurses?: string[];
}

/** Two services given on the same days by two nurses. The second starts within this range after the first starts. */
export interface LinkEntry {
  first: string;
  second: string;
  minMinutes: number;
  maxMinutes: number;
}

/** A week as it is stored, with ids and day labels. See docs/formats.md. */
export interface WeekFile {
  format: "rounds-week/1" | "rounds-week/2" | "rounds-week/3";
  name: string;
  /** True of made-up weeks, which are then called synthetic wherever they show. */
  synthetic?: boolean;
  days: string[];
  startMinute?: number;
  shiftMinutes: number;
  maxOvertimeMinutes?: number;
  weights?: Readonly<Record<string, number | undefined>>;
  /** The most that each of these terms may be. No saving makes up for passing one. */
  limits?: Readonly<Record<string, number | undefined>>;
  /** A recurring call is steady while its starts are within so many minutes of each other. */
  steadyMinutes?: number;
  /** True if a patient's calls may overlap, and come in any order, as they may before version 3. */
  callsMayOverlap?: boolean;
  /** True if tours leave when the shift begins, as they do before version 3, and not in time for their first visit. */
  leaveAtShiftStart?: boolean;
  depot: Place;
  patients: PatientEntry[];
  bases?: (Place & {id: string})[];
  nurses: NurseEntry[];
  services: ServiceEntry[];
  links?: LinkEntry[];
  /** From place to place, in the order of `placesOf`. */
  travelMinutes?: number[][];
}

export function titleOf({name, synthetic}: WeekFile): string {
  return synthetic && !name.includes("synthetic") ? `${name} (synthetic)` : name;
}

/** The depot, the patients, then the bases. */
export function placesOf(file: WeekFile): Place[] {
  return [file.depot, ...file.patients, ...(file.bases ?? [])];
}

/** Whether she has the skill that the service needs, is among the nurses that it names, and is not barred. */
export function qualifies(nurse: NurseEntry, {skill, nurses, notBy}: ServiceEntry): boolean {
  const isSkilled = skill === undefined || (nurse.skills ?? []).includes(skill);
  return isSkilled && (nurses?.includes(nurse.id) ?? true) && !notBy?.includes(nurse.id);
}

/** Her hours on a day, in order: none if she is off duty, and her usual ones if she lists none for it. */
export function hoursOn(file: WeekFile, nurse: NurseEntry, day: string): {from: number; to: number}[] {
  if (!nurse.days.includes(day)) return [];
  const listed = nurse.shifts?.filter((shift) => shift.day === day) ?? [];
  const from = nurse.startMinute ?? file.startMinute ?? USUAL_START;
  return listed.length > 0
    ? listed.toSorted((a, b) => a.from - b.from)
    : [{from, to: from + (nurse.shiftMinutes ?? file.shiftMinutes)}];
}

export function versionOf({format}: Pick<WeekFile, "format">): number {
  return format === "rounds-week/3" ? 3 : format === "rounds-week/1" ? 1 : 2;
}
