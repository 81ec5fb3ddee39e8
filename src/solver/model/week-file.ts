import type {Weights} from "./weights.js";

/** When tours leave if the week does not say: 08:00. Times of day are minutes after midnight. */
export const USUAL_START = 480;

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

export interface NurseEntry {
  id: string;
  name?: string;
  days: string[];
  startMinute?: number;
  shiftMinutes?: number;
  /** Where her tours begin and end, if not at the depot. */
  base?: string;
  skills?: string[];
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
  format: "rounds-week/1" | "rounds-week/2";
  name: string;
  /** True of made-up weeks, which are then called synthetic wherever they show. */
  synthetic?: boolean;
  days: string[];
  startMinute?: number;
  shiftMinutes: number;
  maxOvertimeMinutes?: number;
  weights?: Partial<Weights>;
  depot: Place;
  patients: (Place & {id: string})[];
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

/** Whether she has the skill that the service needs, and is among the nurses that it names. */
export function qualifies(nurse: NurseEntry, {skill, nurses}: ServiceEntry): boolean {
  return (skill === undefined || (nurse.skills ?? []).includes(skill)) && (nurses?.includes(nurse.id) ?? true);
}
