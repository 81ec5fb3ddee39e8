import {range} from "../lists.js";
import type {DaySet, Timing} from "./days.js";
import type {LinkEntry} from "./week-file.js";

/** Where tours start and end, unless a nurse has a base. Patient p lives at place p + 1, and the bases follow. */
export const DEPOT = 0;

export interface Patient {
  readonly id: string;
  readonly services: readonly number[];
  readonly optional: boolean;
}

/** By term. Every week has these, and those of version 3 have more. */
export type Weights = Readonly<Record<"u" | "loyalty" | "w" | "travel" | "lateness" | "maxLateness", number>> &
  Readonly<Record<string, number>>;

/** A break that a shift is owed. It begins from `earliest` to `latest`. */
export interface Break {
  readonly minutes: number;
  readonly earliest: number;
  readonly latest: number;
  /** Whether it is owed even with no visit. */
  readonly always: boolean;
}

/** The hours of one tour. */
export interface Shift {
  readonly nurse: number;
  readonly day: number;
  readonly start: number;
  readonly minutes: number;
  readonly break?: Break;
  /** The slot of her previous shift of that day, from which she must be back before she leaves again. */
  readonly follows?: number;
}

export interface Nurse {
  readonly id: string;
  readonly days: DaySet;
  readonly dayCount: number;
  readonly startMinute: number;
  readonly shiftMinutes: number;
  /** The place where her tours begin and end. */
  readonly home: number;
  readonly skills: readonly string[];
  /** The slots of the shifts that she is on duty for, in order of time. */
  readonly slots: readonly number[];
  /** Infinity if she has no weekly hours. */
  readonly weeklyMinutes: number;
}

/** The second service starts from `minMinutes` to `maxMinutes` after the first starts. */
export interface Link extends Omit<LinkEntry, "first" | "second"> {
  readonly first: number;
  readonly second: number;
}

/** Its `days` are those on which it can be staffed. Two linked services have the same days and gap. */
export interface Service extends Timing {
  readonly id: string;
  readonly type: string | undefined;
  readonly patient: number;
  readonly place: number;
  readonly minutes: number;
  /** The days that the week's file allows, staffed or not. */
  readonly allowedDays: DaySet;
  readonly skill: string | undefined;
  /** 1 for each nurse who may give it, or undefined if all may. */
  readonly qualified: Uint8Array | undefined;
  /** 1 for each preferred nurse, or undefined if all are as welcome. */
  readonly preferred: Uint8Array | undefined;
  /** When a visit may start, in order. A window that binds the end closes earlier by the visit's length. */
  readonly windows: readonly (readonly [opens: number, closes: number])[];
  readonly windowBindsEnd: boolean;
  /** The first opening and the last closing. Without a window, 0 and Infinity. */
  readonly opens: number;
  readonly closes: number;
  readonly link: Link | undefined;
  /** The patient's services that come before this one on a day that has both, the latest first. */
  readonly earlierCalls: readonly number[];
  /** The least minutes from the end of such a call to this one's start. */
  readonly restMinutes: number;
}

/** What a week can ask beyond the thesis's model. */
export type RuleName =
  | "time windows"
  | "linked visits"
  | "skills"
  | "named nurses"
  | "own shifts"
  | "own bases"
  | "appointments"
  | "split shifts"
  | "weekly hours"
  | "breaks"
  | "a patient's day"
  | "preferred nurses"
  | "optional patients"
  | "hard limits";

/** A week as the solver sees it: patients, nurses, services and days are all positions in these lists. */
export interface Week {
  readonly name: string;
  /** Of its file. From 3, plans have appointments and breaks, and may leave visits open. */
  readonly version: number;
  readonly days: readonly string[];
  /** The thesis's L. A nurse may have her own. */
  readonly shiftMinutes: number;
  /** The thesis's W_max, or Infinity. */
  readonly maxOvertimeMinutes: number;
  /** The names of the built-in terms by which its plans are judged. */
  readonly terms: readonly string[];
  /** The most that other terms may be. */
  readonly limits: readonly (readonly [term: string, most: number])[];
  readonly steadyMinutes: number;
  readonly leaveAtShiftStart: boolean;
  /** Those of cost and f. A run may search under others. */
  readonly weights: Weights;
  /** The rules that bind somebody in this week. */
  readonly rules: readonly RuleName[];
  /** Whether a nurse can have to wait, or be late. If not, a tour takes the sum of its parts. */
  readonly timed: boolean;
  readonly patients: readonly Patient[];
  readonly nurses: readonly Nurse[];
  /** By slot: one for every nurse and day, on duty or not, and then the second and later shifts of a day. */
  readonly shifts: readonly Shift[];
  readonly services: readonly Service[];
  readonly links: readonly Link[];
  readonly careMinutes: number;
  /** For each day, the nurses on duty. */
  readonly onDuty: readonly (readonly number[])[];
  readonly placeCount: number;
  /** Minutes at `from * placeCount + to`, with a zero diagonal. */
  readonly travel: Float64Array;
}

export function mayGive({qualified}: Pick<Service, "qualified">, nurse: number): boolean {
  return qualified === undefined || qualified[nurse] === 1;
}

/** The service that this one is linked to, if any. */
export function partnerOf(week: Week, service: number): number | undefined {
  const {link} = week.services[service];
  return link && (link.first === service ? link.second : link.first);
}

/** A linked visit starts at least this long after its partner, which for the first of a pair is a negative time. */
export function lagAfterPartner(week: Week, service: number): number {
  const {link} = week.services[service];
  return link ? (link.second === service ? link.minMinutes : -link.maxMinutes) : 0;
}

export function travelMinutes(week: Week, from: number, to: number): number {
  return week.travel[from * week.placeCount + to];
}

export function visitCount(week: {readonly services: readonly {frequency: number}[]}): number {
  return week.services.reduce((count, service) => count + service.frequency, 0);
}

/** The team's days on duty. Driving divided by this is per nurse and day. */
export function nurseDays(week: {readonly nurses: readonly {dayCount: number}[]}): number {
  return week.nurses.reduce((days, {dayCount}) => days + dayCount, 0);
}

/** The window for the start to which a visit that starts then belongs. */
export function windowAt({windows}: Pick<Service, "windows">, start: number): Service["windows"][0] {
  return windows.findLast(([opens]) => opens <= start + 1e-6) ?? windows[0] ?? [0, Infinity];
}

/** Minutes by which a visit that starts then misses its window, which is the last that has opened. */
export function lateBy({windows, closes}: Pick<Service, "windows" | "closes">, start: number): number {
  for (let next = 1; next < windows.length; next++) {
    if (start < windows[next][0] - 1e-6) return Math.max(0, start - windows[next - 1][1]);
  }
  return Math.max(0, start - closes);
}

export function patientsWithVisits(week: Week): number[] {
  return range(week.patients.length).filter((patient) => week.patients[patient].services.length > 0);
}
