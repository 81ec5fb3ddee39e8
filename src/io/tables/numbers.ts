import {CellError, type Sheet} from "./sheet.js";

function decimal(text: string): number {
  const plain = text.replace("\u2212", "-").replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

export function parseCoordinate(text: string, limit: number): number {
  const [, digits, side = ""] = /^(.*?)\s*°?\s*([NSEW])?$/is.exec(text)!;
  const value = decimal(digits) * (/[SW]/i.test(side) ? -1 : 1);
  if (!(Math.abs(value) <= limit)) throw new CellError(`Write a number from -${limit} to ${limit}, such as 44.838.`);
  return value;
}

export function parseWhole(text: string, least: number): number {
  const value = /[.,]\d{3}$/.test(text) ? NaN : decimal(text);
  if (!Number.isInteger(value) || value < least) {
    throw new CellError(`Write a whole number, ${Math.max(least, 0)} or more.`);
  }
  return value;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const WITH_UNITS = new RegExp(
  String.raw`^(?:${NUMBER}\s*(?:h|hrs?|hours?|or[ae])\.?)?\s*(?:${NUMBER}\s*(?:m|mins?|minut(?:es?|[io])|['′’])?\.?)?$`,
  "i"
);

/** "30", "7,5", "30 min", "1 h 15" or "0:30". */
export function parseMinutes(text: string, decimalMark: Sheet["decimalMark"]): number {
  const grouped = /^[1-9]\d{0,2}([.,])\d{3}(?!\d)/.exec(text);
  if (grouped && grouped[1] !== decimalMark) {
    throw new CellError(
      `The "${grouped[1]}" could mark decimals or thousands. Leave it out, or use "${decimalMark}" for decimals.`
    );
  }
  const plain = decimal(text);
  if (plain >= 0 && plain < Infinity) return plain;

  const clock = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (clock) {
    const [hours, minutes, seconds] = clock.slice(1).map((part) => Number(part ?? 0));
    if (hours >= 5 && !clock[3]) throw new CellError("It could be hours or minutes. Write plain minutes, such as 30.");
    return 60 * hours + minutes + seconds / 60;
  }
  const units = text === "" ? null : WITH_UNITS.exec(text);
  if (!units) throw new CellError('Write minutes, 0 or more, such as 30, "30 min" or 0:30.');
  return 60 * decimal(units[1] ?? "0") + decimal(units[2] ?? "0");
}
