import {clockTime} from "../../../solver/model/clock.js";
import {clockRule, holdsTimes} from "../clock-columns.js";
import type {ServiceEntry} from "../../../solver/model/week-file.js";
import {NotARule} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import {checkWindow, DAY_MINUTES, parseWindow, parseWindows, timeOfDay, type Span} from "../cells/times.js";

type Windows = Pick<ServiceEntry, "window" | "laterWindows" | "windowBinds">;

export interface Times extends Windows {
  readonly minutes: number;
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

function spansReader(table: Table, readWindows: (row: number) => Span[] | undefined): (row: number) => Spans {
  const readTime = table.rule(holdsTimes(table, "time") ? "time" : "", parseWindow);
  const [fromTo, startEnd] = [
    ["from", "to"],
    ["start", "end"]
  ].map(([first, last]) => {
    const [readFirst, readLast] = [clockRule(table, first), clockRule(table, last)];
    return (row: number): Span | undefined => {
      const [opens, closes] = [readFirst(row), readLast(row)];
      if (closes !== undefined) return table.read(row, last, () => checkWindow([opens ?? 0, closes]));
      return opens === undefined ? undefined : [opens, first === "start" ? opens : Math.max(opens, DAY_MINUTES)];
    };
  });
  return (row) => ({window: readWindows(row)?.[0], time: readTime(row), fromTo: fromTo(row), startEnd: startEnd(row)});
}

function parseBinds(text: string): "start" | "end" {
  if (/^(start|end|finish)$/i.test(text)) return /^start$/i.test(text) ? "start" : "end";
  throw new NotARule('Write "start" or "end".');
}

/** Adds what a row says of its visit's end. "Finish by" alone closes the window, and beside one it may narrow it. */
function endReader(table: Table): (row: number, windows: readonly Span[], minutes: number) => Windows {
  const [readFinish, readBinds] = [clockRule(table, "finish_by"), table.rule("window_binds", parseBinds)];
  return (row, given, minutes) => {
    const finish = readFinish(row);
    const isOpenEnded = given.length === 0 || (given.length === 1 && given[0][1] === DAY_MINUTES);
    const bindsEnd = readBinds(row) === "end" || (finish !== undefined && isOpenEnded);
    const latest = finish === undefined ? Infinity : finish - (bindsEnd ? 0 : minutes);
    const spans = given.length === 0 && finish !== undefined ? [[0, finish]] : given;
    const [window, ...laterWindows] = spans.map(([opens, closes]): Span => [opens, Math.min(closes, latest)]);
    if ([window ?? [], ...laterWindows].some(([opens, closes]) => closes - opens < (bindsEnd ? minutes : 0))) {
      table.fault(
        row,
        finish === undefined ? "window" : "finish_by",
        "the visit cannot end by then. Open its window earlier, or let it end later."
      );
    }
    return {
      ...(window && {window}),
      ...(laterWindows.length > 0 && {laterWindows}),
      ...(window && bindsEnd && {windowBinds: "end"})
    };
  };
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
  const readWindows = table.rule("window", parseWindows);
  const [readSpans, withEnd] = [spansReader(table, readWindows), endReader(table)];
  const parseLength = table.minutesIn("minutes");
  const uneven: number[] = [];
  const times = table.rows.map((row): Times => {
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
    const window = windows[0] ?? (slot && !isVisitList ? ([slot[0], slot[0]] as Span) : undefined);
    return {
      minutes,
      ...withEnd(row, readWindows(row) ?? (window ? [window] : []), minutes),
      start: isVisitList ? slot?.[0] : undefined
    };
  });
  table.warn(
    table.rows.filter((row) => readWindows(row)?.[1] && !/\sor\s/i.test(table.text(row, "window"))),
    'one visit is planned, in any of these windows. If that is meant, write "or" between them. For a visit in each, use a row for each.'
  );
  table.warn(
    uneven,
    'start and end are not as far apart as the minutes, which were kept. If they are a window, call them "from" and "to".'
  );
  if (!table.has("minutes")) {
    table.note(table.rows, "no minutes are given, so a visit lasts from its first time to its second.");
  }
  if (times.some(({window, windowBinds}) => window && !windowBinds)) reportWindows(table);
  return times;
}

function reportWindows(table: Table): void {
  const {notices} = table.findings;
  const cells = ["window", "time"]
    .flatMap((column) => table.cells(column))
    .flatMap((text) => text.toLowerCase().split(" or "));
  const named = [...new Set(cells)].flatMap((text) => {
    const span = timeOfDay(text);
    return span ? [`"${text}" as ${span.map(clockTime).join("-")}`] : [];
  });
  if (named.length > 0) {
    notices.push(`${table.sheet.source}: read ${named.join(", ")}. For other hours, write them out.`);
  }
  notices.push(`${table.sheet.source}: a window is for the start of a visit, which may end after it has closed.`);
}
