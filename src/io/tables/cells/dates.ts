import {words} from "../../words.js";
import {parseDayList} from "./day-lists.js";
import {CellError, tryCell} from "../sheets/sheet.js";
import type {Table} from "../table.js";

const MONTHS = words("jan feb mar apr may jun jul aug sep oct nov dec");
const WEEKDAY = String.raw`^(?:\p{L}{2,}\.?,? )?`;
const YEAR_FIRST = new RegExp(String.raw`${WEEKDAY}(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)`, "u");
const YEAR_LAST = new RegExp(String.raw`${WEEKDAY}(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)`, "u");
const DAY_THEN_MONTH =
  /\b(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<month>[a-z]{3})[a-z]*\.?[ ,-]+(?<year>\d{4}|\d\d)(?![\d:])/i;
const MONTH_THEN_DAY = /\b(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i;

/** Days since 1970, or NaN if the calendar has no such day. */
function dayNumber(year: string, month: number, day: number): number {
  const date = new Date(Date.UTC(Number(year.padStart(4, "20")), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 86_400_000 : NaN;
}

/** What a date means with its day first, and with its month first. Undefined if the text is no date. */
function readings(text: string): [number, number] | undefined {
  const iso = YEAR_FIRST.exec(text);
  const named = (DAY_THEN_MONTH.exec(text) ?? MONTH_THEN_DAY.exec(text))?.groups;
  const plain = iso
    ? dayNumber(iso[1], Number(iso[2]), Number(iso[3]))
    : named && dayNumber(named.year, MONTHS.indexOf(named.month.toLowerCase()) + 1, Number(named.day));
  if (plain !== undefined) return [plain, plain];
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  // Nobody who writes dots puts the month first.
  return [
    dayNumber(year, Number(second), Number(first)),
    mark === "." ? NaN : dayNumber(year, Number(first), Number(second))
  ];
}

export function isDate(text: string): boolean {
  return readings(text) !== undefined;
}

/** The dates among a row's cells, if it has several, and they lie within a fortnight in one order of day and month. */
export function datesInARow(cells: readonly string[]): (number | undefined)[] {
  const both = cells.map(readings);
  const orders = [0, 1].map((order) => both.map((dates) => dates?.[order]));
  const fits = (dates: readonly (number | undefined)[]): boolean => {
    const given = dates.filter((date) => date !== undefined);
    return new Set(given).size > 1 && Math.max(...given) - Math.min(...given) < 14;
  };
  return orders.find(fits) ?? [];
}

/** From Monday. The first day of 1970 was a Thursday. */
export function weekdayOf(date: number): number {
  return (((date + 3) % 7) + 7) % 7;
}

export function isoDate(date: number): string {
  return new Date(date * 86_400_000).toISOString().slice(0, 10);
}

/** The column that dates a list's visits, if one does. */
export function dateColumn(table: Table): string | undefined {
  return ["date", "day", "start", "time"].find((column) => table.cells(column).some(isDate));
}

/** Each row's date. Whether 04/01 is in January or April is settled by the whole column, or else refused. */
export function readDates(table: Table, column: string): Map<number, number> {
  const dated = table.rows.flatMap((row) => {
    const both = table.read(row, column, (text) => {
      const dates = readings(text);
      if (!dates || dates.every(Number.isNaN)) throw new CellError("Write the visit's date, such as 2027-01-04.");
      return dates;
    });
    const name = column === "day" ? undefined : table.readText(row, "day");
    const said = name ?? /^\p{L}+/u.exec(table.text(row, column))?.[0].replace(/^mar\w*$/i, "") ?? "";
    return both ? [{row, both, weekday: tryCell(() => parseDayList(said).days?.[0])}] : [];
  });
  if (dated.length === 0) return new Map();

  const orders = [0, 1].map((order) => {
    const dates = dated.map(({both}) => both[order]);
    const [first, last] = [dates.reduce((a, b) => Math.min(a, b)), dates.reduce((a, b) => Math.max(a, b))];
    const clash = dated.find(({weekday}, index) => weekday !== undefined && weekday % 7 !== weekdayOf(dates[index]));
    return {dates, first, last, clash};
  });
  const possible = orders.filter(({first, last, clash}) => last - first < 14 && !clash);
  const fault = (row: number, message: string): Map<number, number> => (table.fault(row, column, message), new Map());
  if (possible.length === 0) {
    const real = orders
      .filter(({first}) => !Number.isNaN(first))
      .sort((a, b) => a.last - a.first - (b.last - b.first))[0];
    if (!real) return fault(dated[0].row, "the dates mix day first and month first. Write them as 2027-01-04.");
    if (real.clash) return fault(real.clash.row, "this date does not fall on the day that the row names. Correct one.");
    const span = `the dates run from ${isoDate(real.first)} to ${isoDate(real.last)}`;
    return fault(
      dated[real.dates.indexOf(real.last)].row,
      `${span}, and the limit is 14 days. Keep one week's visits.`
    );
  }
  const doubt = dated.find(({both}) => possible.length > 1 && both[0] !== both[1]);
  if (doubt) {
    const [one, other] = doubt.both.map(isoDate);
    return fault(doubt.row, `"${table.text(doubt.row, column)}" could be ${one} or ${other}. Write the year first.`);
  }
  return new Map(dated.map(({row}, index) => [row, possible[0].dates[index]]));
}
