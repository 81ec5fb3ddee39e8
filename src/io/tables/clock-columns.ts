import {isDate} from "./cells/dates.js";
import {parseClock} from "./cells/times.js";
import {says} from "./columns/headers.js";
import type {Rule, Table} from "./table.js";

/** Under "from" or "start" there may also be the dates of a contract, or of a spell of care. */
export function holdsTimes(table: Table, column: string): boolean {
  return table.has(column) && !table.cells(column).some((text) => isDate(text) && !text.includes(":"));
}

/** Reads a column of times of day. Under a header that says minutes, they are counted from midnight. */
export function clockRule(table: Table, column: string): Rule<number> {
  if (!holdsTimes(table, column)) return () => undefined;
  const words = table.words(column);
  const inMinutes = (says(words, "minutes") && !says(words, "hours")) || words.includes("startminute");
  // Four digits could be a year, unless some cell of the column begins with a zero.
  const isMilitary = table.cells(column).some((text) => /^0\d{3}$/.test(text));
  return table.rule(column, (text) =>
    inMinutes && !text.includes(":")
      ? table.minutesIn(column)(text)
      : parseClock(isMilitary ? text.replace(/^(\d\d)(\d\d)$/, "$1:$2") : text)
  );
}
