import {clockTime} from "../../../solver/model/clock.js";
import {holdsTimes, readClock} from "../clock-columns.js";
import type {Table} from "../table.js";
import {checkWindow, DAY_MINUTES, parseWindow, timeOfDay, type Span} from "../cells/times.js";

export interface Times {
  readonly minutes: number;
  readonly window?: Span;
  /** In a list of visits, when this one starts at present. */
  readonly start?: number;
}

/** A row's pairs of times, by the columns that give them. */
interface Spans {
  readonly window?: Span;
  readonly time?: Span;
  readonly fromTo?: Span;
  readonly startEnd?: Span;
}

function spansReader(table: Table): (row: number) => Spans {
  const timed = ["from", "to", "start", "end", "time"].filter((column) => holdsTimes(table, column));
  const readEnds = (row: number, first: string, last: string): Span | undefined => {
    const [opens, closes] = [first, last].map((column) =>
      timed.includes(column) ? readClock(table, row, column) : undefined
    );
    if (closes !== undefined) return table.read(row, last, () => checkWindow([opens ?? 0, closes]));
    return opens === undefined ? undefined : [opens, first === "start" ? opens : DAY_MINUTES];
  };
  return (row) => ({
    window: table.readIfGiven(row, "window", parseWindow),
    time: timed.includes("time") ? table.readIfGiven(row, "time", parseWindow) : undefined,
    fromTo: readEnds(row, "from", "to"),
    startEnd: readEnds(row, "start", "end")
  });
}

/** With no column of minutes, a visit lasts from its start to its end. Only a list of visits calls those from and to. */
function slotAsLength(table: Table, row: number, spans: Spans, isVisitList: boolean): Span | undefined {
  const [first, last, slot] =
    table.has("start", "end") || !isVisitList ? ["start", "end", spans.startEnd] : ["from", "to", spans.fromTo];
  if (slot && table.text(row, first) !== "" && table.text(row, last) !== "") return slot;
  table.fault(
    row,
    "minutes",
    `the visit has no length. Add a column "minutes", or give times under "${first}" and "${last}".`
  );
  return undefined;
}

/**
 * Each row's length and window. One time, or two that are as far apart as the visit is long, are the visit's slot: in
 * a list of visits that is how things are, and elsewhere how they must be. Any other two are a window for its start.
 */
export function readTimes(table: Table, isVisitList: boolean): Times[] {
  const readSpans = spansReader(table);
  const parseLength = table.minutesIn("minutes");
  const uneven: number[] = [];
  const times = table.rows.map((row) => {
    const spans = readSpans(row);
    const stated = table.has("minutes") ? table.read(row, "minutes", parseLength) : undefined;
    const fitsVisit = (span?: Span): boolean => span !== undefined && [0, stated].includes(span[1] - span[0]);
    const listed = isVisitList && table.text(row, "start") !== "" ? spans.startEnd : undefined;
    if (listed && stated !== undefined && !fitsVisit(listed)) uneven.push(row);
    const slot = table.has("minutes")
      ? (listed ?? [spans.startEnd, spans.time].find(fitsVisit))
      : slotAsLength(table, row, spans, isVisitList);

    const windows = (Object.values(spans) as (Span | undefined)[]).filter((span) => span && span !== slot);
    if (new Set(windows.map(String)).size > 1) {
      table.fault(row, "window", "the row gives two different windows. Keep one.");
    }
    const minutes = stated ?? (slot ? slot[1] - slot[0] : 0);
    if (isVisitList) return {minutes, window: windows[0], start: slot?.[0]};
    return {minutes, window: windows[0] ?? (slot && ([slot[0], slot[0]] as Span))};
  });
  table.warn(
    uneven,
    'start and end are not as far apart as the minutes, which were kept. If they are a window, call them "from" and "to".'
  );
  if (!table.has("minutes")) {
    table.note(table.rows, "no minutes are given, so a visit lasts from its first time to its second.");
  }
  if (times.some(({window}) => window)) reportWindows(table);
  return times;
}

function reportWindows(table: Table): void {
  const {notices} = table.findings;
  const cells = ["window", "time"].flatMap((column) =>
    table.filled(column).map((row) => table.text(row, column).toLowerCase())
  );
  const named = [...new Set(cells)].flatMap((text) => {
    const span = timeOfDay(text);
    return span ? [`"${text}" as ${span.map(clockTime).join("-")}`] : [];
  });
  if (named.length > 0) {
    notices.push(`${table.sheet.source}: read ${named.join(", ")}. For other hours, write them out.`);
  }
  notices.push(`${table.sheet.source}: a window is for the start of a visit, which may end after it has closed.`);
}
