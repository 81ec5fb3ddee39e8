// Where no table says when a nurse works, her listed visits do.
import {groupBy} from "../../../solver/lists.js";
import {USUAL_START, type NurseEntry, type ShiftEntry} from "../../../solver/model/week-file.js";
import {DAY_MINUTES, type Span} from "../cells/times.js";
import type {Visit} from "./visit-list.js";

/** With so long between two visits, she goes back to her base, and they are in two shifts. */
const SPLIT_MINUTES = 120;
/** A window such as "after 14:00" does not put her on duty until midnight. */
const MOST_MINUTES_AWAY = 240;

/** From leaving her base to being back, if the visit may be anywhere in its window. */
function timeAway({need: {window, minutes}, start}: Visit, out: number, back: number): Span {
  const [opens, closes] = window ?? [start!, start!];
  const anchor = start ?? Math.min(Math.max(USUAL_START, opens), closes);
  const first = Math.min(anchor, Math.max(opens, anchor - MOST_MINUTES_AWAY));
  const last = Math.max(anchor, Math.min(closes, anchor + MOST_MINUTES_AWAY));
  return [Math.max(0, 5 * Math.floor((first - out) / 5)), 5 * Math.ceil((last + minutes + back) / 5)];
}

function joined(spans: readonly Span[]): Span[] {
  const shifts: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = shifts.at(-1);
    if (last && from < last[1] + SPLIT_MINUTES) last[1] = Math.max(last[1], to);
    else shifts.push([from, to]);
  }
  return shifts;
}

export interface Listing {
  readonly visits: readonly Visit[];
  readonly days: readonly string[];
  /** Her drives to a patient and back. */
  drives(nurse: NurseEntry, patient: string): [out: number, back: number];
}

/**
 * The shifts that cover her timed visits. On a day of duty without one she has the hours of her other days, and if
 * she has none at all, those of everybody's visits.
 */
export function listedShifts(nurse: NurseEntry, {visits, days, drives}: Listing): ShiftEntry[] {
  const timed = visits.filter(({start, need}) => start !== undefined || need.window);
  const hers = timed.filter(({nurses}) => nurses.includes(nurse.id));
  const cover = (some: readonly Visit[]): Span[] =>
    joined(some.map((visit) => timeAway(visit, ...drives(nurse, visit.need.patient))));
  const byDay = groupBy(hers.length > 0 ? hers : timed, ({day}) => day);
  const untimed = new Set(
    visits
      .filter(
        (visit) =>
          visit.start === undefined && !visit.need.window && (hers.length === 0 || visit.nurses.includes(nurse.id))
      )
      .map(({day}) => day)
  );

  const shifts = nurse.days.flatMap((day) => {
    const today = [...(byDay.get(day) ?? []), ...(byDay.get(undefined) ?? [])];
    const covered = cover(today.length > 0 ? today : [...byDay.values()].flat());
    // Visits with no time need an ordinary day.
    const spans =
      untimed.has(day) || untimed.has(undefined) ? joined([...covered, [USUAL_START, 2 * USUAL_START]]) : covered;
    const asStated: Span[] =
      nurse.shiftMinutes && spans.length > 0 ? [[spans[0][0], spans[0][0] + nurse.shiftMinutes]] : spans;
    return asStated.map(([from, to]) => ({day, from, to}));
  });
  // A night's margin gives way to the next morning's shift.
  return shifts.map((shift, at) => {
    const next = shifts[at + 1];
    const begins = next ? next.from + DAY_MINUTES * (days.indexOf(next.day) - days.indexOf(shift.day)) : Infinity;
    return begins < shift.to && begins > shift.from ? {...shift, to: begins} : shift;
  });
}
