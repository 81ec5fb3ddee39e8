// Services with a column for each day.
import {yesOrNo} from "../cells/marks.js";
import {decimal} from "../cells/numbers.js";
import {parseClock, parseWindow, splitSpan, type Span} from "../cells/times.js";
import {CellError, NotARule} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";

/** A visit on a day. Its cell may say more than yes. */
export interface Tick {
  readonly day: string | undefined;
  readonly start?: number;
  readonly window?: Span;
  readonly minutes?: number;
}

const ADVICE = 'Write "x" for a visit, or its start, such as 08:30, or leave the cell empty.';

function parseTick(table: Table, text: string, day: string): Tick | false {
  const mark = /^off$/i.test(text) ? false : yesOrNo(text);
  if (mark !== undefined) return mark && {day};
  if (decimal(text) < 5) {
    throw new CellError(`It could count visits, nurses or hours. Use a row for each visit of a day. ${ADVICE}`);
  }
  if (/^[1-9]\d*(\s*min\w*)?$/i.test(text)) return {day, minutes: table.minutesIn(day)(text)};
  if (!/^\d/.test(text)) throw new NotARule(ADVICE);
  if (!splitSpan(text)) return {day, start: parseClock(text)};
  const window = parseWindow(text)!;
  return table.has("minutes") ? {day, window} : {day, start: window[0], minutes: window[1] - window[0]};
}

/** Each row's ticks, if the table has columns for days. */
export function tickReader(table: Table, weekDays: WeekDays): ((row: number) => Tick[]) | undefined {
  const columns = [...weekDays.columnRules(table, (text, day) => parseTick(table, text, day)).values()];
  if (columns.length === 0) return undefined;
  const ticksOf = (row: number): Tick[] => columns.flatMap((read) => read(row) || []);
  table.warn(
    table.rows.filter((row) => ticksOf(row).length === 0),
    "no day is ticked, so no visit is planned."
  );
  return ticksOf;
}
