import {clockTime} from "../../solver/model/clock.js";
import {holdsTimes, readClock} from "./clock-columns.js";
import type {Table} from "./table.js";
import {checkWindow, DAY_MINUTES, parseWindow, timeOfDay, type Span} from "./times.js";

interface Times {
  readonly minutes: number;
  readonly window?: Span;
  readonly start?: number;
}

/** Two times that are as far apart as the visit is long are the visit itself. Any others are a window for its start. */
export function timesReader(table: Table, isVisitList: boolean): (row: number) => Times {
  const timed = ["from", "to", "start", "end", "time"].filter((column) => holdsTimes(table, column));
  const parseLength = table.minutesIn("minutes");
  const readEnds = (row: number, first: string, last: string): Span | undefined => {
    const [opens, closes] = [first, last].map((column) =>
      timed.includes(column) ? readClock(table, row, column) : undefined
    );
    if (opens === undefined && closes === undefined) return undefined;
    const span: Span = [opens ?? 0, closes ?? (first === "start" ? opens! : DAY_MINUTES)];
    return closes === undefined ? span : table.read(row, last, () => checkWindow(span));
  };
  return (row) => {
    const stated = table.has("minutes") ? table.read(row, "minutes", parseLength) : undefined;
    const time = timed.includes("time") ? table.readIfGiven(row, "time", parseWindow) : undefined;
    const [between, startEnd] = [readEnds(row, "from", "to"), readEnds(row, "start", "end")];
    const lengthColumns = table.has("start", "end") ? ["start", "end"] : ["from", "to"];
    const isVisit = (span?: Span): boolean => span !== undefined && [0, stated].includes(span[1] - span[0]);
    const slot = table.has("minutes")
      ? isVisitList && startEnd
        ? startEnd
        : [startEnd, time].find(isVisit)
      : table.has("start", "end")
        ? startEnd
        : between;
    if (!table.has("minutes")) {
      const lacking = lengthColumns.find((column) => !timed.includes(column) || table.text(row, column) === "");
      if (lacking) table.fault(row, lacking, 'there is no time of day. Give one, or add a column "minutes".');
    }
    const windows = [table.readIfGiven(row, "window", parseWindow), between, startEnd, time].filter(
      (span): span is Span => span !== undefined && span !== slot
    );
    if (new Set(windows.map(String)).size > 1) {
      table.fault(row, "window", "the row gives two different windows. Keep one.");
    }
    const fixed: Span | undefined = slot && !isVisitList ? [slot[0], slot[0]] : undefined;
    return {
      minutes: stated ?? (slot ? slot[1] - slot[0] : 0),
      window: windows[0] ?? fixed,
      start: isVisitList ? slot?.[0] : undefined
    };
  };
}

export function reportWindows(table: Table): void {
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
