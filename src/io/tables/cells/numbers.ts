import {says} from "../columns/headers.js";
import {CellError, NotARule, type Sheet} from "../sheets/sheet.js";

export function decimal(text: string): number {
  const plain = text.replace("\u2212", "-").replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

export function parseCoordinate(text: string, limit: number): number {
  const [, digits, side = ""] = /^(.*?)\s*°?\s*([NSEW])?$/is.exec(text)!;
  const value = decimal(digits) * (/[SW]/i.test(side) ? -1 : 1);
  if (!(Math.abs(value) <= limit)) {
    throw new (Number.isNaN(value) ? NotARule : CellError)(
      `Write a number from -${limit} to ${limit}, such as 44.838.`
    );
  }
  return value;
}

/** "44.838, 11.62", or with decimal commas "44,838; 11,62". */
export function parsePoint(text: string): {lat: number; lon: number} {
  const bare = text.replace(/^[([]|[)\]]$/g, "").trim();
  const parts = [/\s*;\s*/, /,?\s+(?=[-+\u2212\d])/, /\s*,\s*/]
    .map((mark) => bare.split(mark))
    .find(({length}) => length === 2);
  // "44,838" is one number and not two.
  if (!parts || /^\d+,\d{3,}$/.test(bare)) {
    throw new CellError('Write latitude and longitude, such as "44.838, 11.62".');
  }
  return {lat: parseCoordinate(parts[0], 90), lon: parseCoordinate(parts[1], 180)};
}

export function parseWhole(text: string, least: number): number {
  const value = /[.,]\d{3}$/.test(text) ? NaN : decimal(text);
  if (!Number.isInteger(value) || value < least) {
    throw new NotARule(`Write a whole number, ${Math.max(least, 0)} or more.`);
  }
  return value;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const WITH_UNITS = new RegExp(
  String.raw`^(?:${NUMBER}\s*(?:h|hrs?|hours?|or[ae])\.?)?\s*(?:${NUMBER}\s*(?:m|mins?|minut(?:es?|[io])|['′’])?\.?)?$`,
  "i"
);

export type TimeUnit = "minutes" | "hours" | "seconds" | "h:mm" | "m:ss";

/** The unit that a header's words give to plain numbers. */
export function timeUnit(words: readonly string[]): TimeUnit {
  if (says(words, "hours")) return says(words, "minutes") ? "h:mm" : "hours";
  if (says(words, "seconds")) return says(words, "minutes") ? "m:ss" : "seconds";
  return "minutes";
}

export function toMinutes(value: number, unit: TimeUnit): number {
  // 0.1 hours are 6 minutes, and not 6.000000000000001.
  return unit === "hours" ? Number((60 * value).toPrecision(12)) : unit === "seconds" ? value / 60 : value;
}

function parseClockLength(parts: readonly number[], unit: TimeUnit): number {
  const [first, second, third] = parts;
  if (parts.length === 2 && (unit === "m:ss" || unit === "seconds")) return first + second / 60;
  // A spreadsheet shows 30:00, once typed, as 30:00:00.
  if (first >= 24 || (first >= 5 && parts.length === 2 && unit === "minutes")) {
    throw new CellError("It could be hours or minutes. Write plain minutes, such as 30.");
  }
  return 60 * first + second + (third ?? 0) / 60;
}

/** "30", "7,5", "30 min", "1 h 15" or "0:30". A unit in the cell goes before the header's. */
export function parseMinutes(text: string, decimalMark: Sheet["decimalMark"], unit: TimeUnit = "minutes"): number {
  const grouped = /^[1-9]\d{0,2}([.,])\d{3}(?!\d)/.exec(text);
  if (grouped && grouped[1] !== decimalMark) {
    throw new CellError(
      `The "${grouped[1]}" could mark decimals or thousands. Leave it out, or use "${decimalMark}" for decimals.`
    );
  }
  const plain = decimal(text);
  if (plain > 0 && unit.includes(":")) throw new CellError(`The header says ${unit}. Write it so, or add its unit.`);
  if (plain >= 0 && plain < Infinity) return toMinutes(plain, unit);

  if (/^\d{1,3}(:[0-5]\d){1,2}$/.test(text)) return parseClockLength(text.split(":").map(Number), unit);
  const units = /\d/.test(text) ? WITH_UNITS.exec(text) : null;
  if (!units) throw new NotARule('Write minutes, 0 or more, such as 30, "30 min" or 0:30.');
  return toMinutes(decimal(units[1] ?? "0"), "hours") + decimal(units[2] ?? "0");
}
