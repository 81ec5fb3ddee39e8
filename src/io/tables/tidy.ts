// What is put right in the tables before anything is read from them: ids, time stamps and cancelled rows.
import {plural} from "../../solver/model/rules.js";
import {InputError} from "../input-error.js";
import {some} from "../reading.js";
import {isUtc, localTime} from "./cells/stamps.js";
import {parseStatus, parseYesNo} from "./cells/marks.js";
import {respell, type Sheet} from "./sheets/sheet.js";
import type {Tables} from "./sort-sheets.js";
import type {Table} from "./table.js";

type IdColumn = readonly [table: Table | undefined, column: string];

function numberIn({inWorkbook}: Sheet, text: string): number | undefined {
  return inWorkbook?.numbers.get(text) ?? (/^\d{1,15}$/.test(text) ? Number(text) : undefined);
}

/** A workbook may show one number as 7 here and 0007 there. Each is spelt as the column that lists them spells it. */
function matchNumbers([listing, ...others]: readonly IdColumn[], matrices: readonly Sheet[] = []): void {
  const present = [listing, ...others].flatMap(([table, column]) => (table?.has(column) ? [{table, column}] : []));
  if (![...present.map(({table}) => table.sheet), ...matrices].some(({inWorkbook}) => inWorkbook)) return;
  const listed = new Set(listing[0]?.cells(listing[1]));
  const spellings = new Map<number | undefined, string>();
  for (const {table, column} of present) {
    for (const text of table.cells(column)) {
      const number = numberIn(table.sheet, text);
      if (number !== undefined && !spellings.has(number)) spellings.set(number, text);
    }
  }
  const spell = (sheet: Sheet, text: string): string =>
    listed.has(text) ? text : (spellings.get(numberIn(sheet, text)) ?? text);
  for (const {table, column} of present) table.respell(column, (text) => spell(table.sheet, text));
  // Leading zeros do no harm to the travel times among a matrix's names.
  for (const sheet of matrices) {
    respell(sheet, (text) => (Number(spell(sheet, text)) === Number(text) ? spell(sheet, text) : text));
  }
}

export function matchIds({places, nurses, services, travel}: Tables, matrices: readonly Sheet[]): void {
  matchNumbers(
    [
      [places, "place"],
      [services, "patient"],
      [nurses, "home"],
      [travel, "from"],
      [travel, "to"]
    ],
    matrices
  );
  const naming = ["nurse", "second_nurse", "not_by", "preferred_nurses"];
  matchNumbers([[nurses, "nurse"], ...naming.map((column) => [services, column] as const)]);
}

/** Stamps such as 2027-06-06T23:00:00Z become the time on the clock. */
export function toLocalTimes(table: Table, timeZone: string | undefined): void {
  const inUtc = new Set<number>();
  for (const column of ["date", "day", "start", "end", "time", "from", "to"]) {
    for (const row of table.filled(column)) if (isUtc(table.text(row, column))) inUtc.add(row);
    table.respell(column, (text) => localTime(text, timeZone));
  }
  if (timeZone) return table.note([...inUtc], `times in UTC were turned into those of ${timeZone}.`);
  table.warn(
    [...inUtc],
    "the times are stamped in UTC, and were read as they stand. Where clocks differ from UTC, as in summer time, visits are at the wrong hour or on the wrong day. Give the time zone, as in --time-zone Europe/London."
  );
}

export function dropCancelled(table: Table): void {
  const status = table.rule("status", parseStatus);
  const cancelled = table.rule("cancelled", parseYesNo);
  const active = table.rule("active", parseYesNo);
  const rows = table.rows.filter((row) =>
    [status(row) === "cancelled", cancelled(row), active(row) === false].some(Boolean)
  );
  const said = [...new Set(rows.map((row) => table.text(row, "status")))].filter(Boolean);
  const count = `${plural(rows.length, "cancelled row")}${said.length > 0 ? ` (${some(said)})` : ""}`;
  table.warn(rows, `${count} ${rows.length === 1 ? "was" : "were"} left out.`);
  table.drop(rows);
  if (rows.length > 0 && table.rows.length === 0) {
    throw new InputError([
      `${table.sheet.source}: every row is cancelled, so there is nothing to plan. Export another week.`
    ]);
  }
}
