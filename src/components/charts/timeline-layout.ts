import {range, sum} from "../../solver/lists.js";
import {hasDay} from "../../solver/model/days.js";
import {tourSlots} from "../../solver/model/plan.js";
import {planTimetable, type TimedTour, type TimedVisit} from "../../solver/model/timetable.js";
import type {Service, Week} from "../../solver/model/week.js";
import {clipped} from "./plot.js";
import {nurseRows, type PlanChartInput} from "./shown-plan.js";
import {textWidth} from "./sketch.js";

/** Between the windows that hang under a tour. */
export const LANE = 6;
/** With more lanes than this in all, only the chosen nurse's windows are drawn. */
const MOST_LANES = 20;
const DAY_GAP = 8;

export interface Column {
  readonly day: number;
  readonly x: number;
  readonly width: number;
  /** Whether there is room to tell visits apart. If not, a tour is one bar. */
  readonly detailed: boolean;
  readonly xOf: (minute: number) => number;
}

export interface Row {
  readonly nurse: number;
  readonly name: string;
  readonly y: number;
  /** Of the tour's bar, and of the whole row with its windows. */
  readonly bar: number;
  readonly height: number;
}

/** One shift, and where to draw it. */
export interface Cell {
  readonly row: Row;
  readonly column: Column;
  readonly tour: TimedTour;
  readonly shiftBegins: number;
  readonly shiftEnds: number;
  /** For each visit whose window is drawn, its line under the bar. */
  readonly lanes: ReadonlyMap<TimedVisit, number>;
}

export interface TimelineLayout {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly cells: readonly Cell[];
  /** In minutes after midnight, the same for every day. */
  readonly hours: readonly [from: number, to: number];
}

export function hasWindow({opens, closes}: Service): boolean {
  return opens > 0 || closes < Infinity;
}

function hoursOf(week: Week, tours: readonly TimedTour[]): [number, number] {
  const onDuty = week.nurses.flatMap(({slots}) => slots.map((slot) => week.shifts[slot]));
  const from = onDuty.reduce((first, {start}) => Math.min(first, start), Infinity);
  const lastReturn = tours.reduce((last, {returns}) => Math.max(last, returns), from + 1);
  const ends = [...new Set(onDuty.map(({start, minutes}) => start + minutes))];
  // A shift that no tour comes near would flatten every bar.
  const near = ends.filter((end) => end - from <= Math.max(2 * (lastReturn - from), 120));
  return [from, Math.max(lastReturn, ...near)];
}

/** The open day takes the room, and the others fold to strips beside it, or away. */
function widthsOfDays(count: number, width: number, open: number | undefined, alone: boolean): number[] {
  const share = (width + DAY_GAP) / count - DAY_GAP;
  if (open === undefined) return range(count).map(() => share);
  const strip = alone || width < 520 ? 0 : Math.min(Math.max(width / 34, 22), 0.4 * share);
  const rest = width - (count - 1) * (strip && strip + DAY_GAP);
  return range(count).map((day) => (day === open ? rest : strip));
}

/** Each window takes the first lane that is free for all its length, up to the visit's start if that is late. */
function lanesOf(week: Week, {visits}: TimedTour): Map<TimedVisit, number> {
  const busyUntil: number[] = [];
  const windowOf = (visit: TimedVisit): Service => week.services[visit.service];
  const lanes = visits
    .filter((visit) => hasWindow(windowOf(visit)))
    .sort((a, b) => windowOf(a).opens - windowOf(b).opens)
    .map((visit) => {
      const free = busyUntil.findIndex((until) => until + 3 < windowOf(visit).opens);
      const lane = free < 0 ? busyUntil.length : free;
      busyUntil[lane] = Math.max(windowOf(visit).closes, visit.start);
      return [visit, lane] as const;
    });
  return new Map(lanes);
}

export function layOutTimeline(
  {week, plan, selection}: PlanChartInput,
  {width, top, open, alone}: {width: number; top: number; open: number | undefined; alone: boolean}
): TimelineLayout {
  const {tours} = planTimetable(week, plan);
  const nurses = nurseRows(week, selection.nurse);
  const nameOf = (nurse: number): string => clipped(week.nurses[nurse].id, width < 520 ? 8 : 14);
  const [from, to] = hoursOf(week, tours);
  const meanVisit = week.careMinutes / sum(week.services.map(({frequency}) => frequency));

  let x = 10 + Math.max(...nurses.map((nurse) => textWidth(nameOf(nurse))));
  const columns = widthsOfDays(week.days.length, width - x - 2, open, alone).flatMap((wide, day): Column[] => {
    if (wide === 0) return [];
    const [left, perMinute] = [x, wide / (to - from)];
    x += wide + DAY_GAP;
    const xOf = (minute: number): number => left + (Math.min(Math.max(minute, from), to) - from) * perMinute;
    const detailed = open === undefined ? meanVisit * perMinute >= 5 : day === open;
    return [{day, x: left, width: wide, detailed, xOf}];
  });

  const days = nurses.map((nurse) =>
    columns.flatMap((column) =>
      tourSlots(week, nurse, column.day)
        .filter((slot) => hasDay(week.nurses[nurse].days, column.day) || plan[slot].length > 0)
        .map((slot) => {
          const [tour, {start, minutes}] = [tours[slot], week.shifts[slot]];
          const lanes = column.day === open ? lanesOf(week, tour) : new Map<TimedVisit, number>();
          return {column, tour, lanes, shiftBegins: start, shiftEnds: start + minutes};
        })
    )
  );
  const depths = days.map((own) => 1 + Math.max(-1, ...own.flatMap(({lanes}) => [...lanes.values()])));
  const showsWindows = (index: number): boolean => sum(depths) <= MOST_LANES || nurses[index] === selection.nurse;

  let y = top;
  const bar = nurses.length > 15 ? 15 : nurses.length > 5 ? 18 : 24;
  const rows = nurses.map((nurse, index): Row => {
    const hung = showsWindows(index) && depths[index] > 0 ? LANE * depths[index] + 4 : 0;
    const row = {nurse, name: nameOf(nurse), y, bar, height: bar + hung};
    y += row.height + bar / 3.5;
    return row;
  });
  const cells = rows.flatMap((row, index) =>
    days[index].map((cell) => ({...cell, row, lanes: showsWindows(index) ? cell.lanes : new Map()}))
  );
  return {columns, rows, cells, hours: [from, to]};
}
