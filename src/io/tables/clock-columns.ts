import {isDate} from "./cells/dates.js";
import {says} from "./columns/headers.js";
import type {Table} from "./table.js";
import {parseClock} from "./cells/times.js";

/** Under "from" or "start" there may also be the dates of a contract, or of a spell of care. */
export function holdsTimes(table: Table, column: string): boolean {
  const isBareDate = (text: string): boolean => isDate(text) && !text.includes(":");
  return table.has(column) && !table.filled(column).some((row) => isBareDate(table.text(row, column)));
}

/** A time of day, if the cell has one. Under a header that says minutes, it is counted from midnight. */
export function readClock(table: Table, row: number, column: string): number | undefined {
  const words = table.words(column);
  const inMinutes = (says(words, "minutes") && !says(words, "hours")) || words.includes("startminute");
  return table.readIfGiven(row, column, (text) =>
    inMinutes && !text.includes(":") ? table.minutesIn(column)(text) : parseClock(text)
  );
}
