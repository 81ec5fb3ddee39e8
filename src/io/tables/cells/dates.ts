import {words} from "../../words.js";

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
export function readings(text: string): [number, number] | undefined {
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
