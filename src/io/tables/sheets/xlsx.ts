import {read, SSF, utils, type CellObject, type WorkSheet} from "@e965/xlsx";
import {unzipSync} from "fflate";
import type {InputFile} from "../../decode.js";
import {InputError, messageOf} from "../../input-error.js";
import {LIMITS, sizeFault} from "../../limits.js";
import {cleanCell, NOT_CALCULATED, type Line, type Sheet} from "./sheet.js";

const formats = SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number, options?: {date1904?: boolean}): string;
};

/** From the archive's directory, with nothing unpacked. */
function unpackedBytes(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter: ({originalSize}) => {
      total += originalSize;
      return false;
    }
  });
  return total;
}

/** A date is written year first, since the order that its user sees depends on her computer. */
function timeText(stored: number, format: string, date1904: boolean): string {
  const code = format.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|\\./gi, "");
  // To the second, since 08:30 is stored as a fraction that may fall just short of it.
  const value = (Math.round(stored * 86_400) + 0.01) / 86_400;
  // The numbers 1 to 7 shown as weekdays are days of 1900, in which spreadsheets count a 29 February.
  if (/ddd/i.test(code) && !/y/i.test(code) && value < 61) return formats.format("dddd", value, {date1904});
  if (/[dy]/i.test(code) && value >= 1) {
    return formats.format(Number.isInteger(stored) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm", value, {date1904});
  }
  // A date may lie behind a time of day. Only [h] counts on past midnight.
  const shown = value >= 2 && !code.includes("[") ? value % 1 : value;
  // Shown as mm:ss or with AM and PM, a length would be taken for another.
  const hours = /^\[?hh/i.test(code) ? "[hh]" : "[h]";
  return formats.format(/s/i.test(code) || !/h/i.test(code) ? `${hours}:mm:ss` : `${hours}:mm`, shown);
}

/** As it is shown, with its leading zeros and its unit, but never rounded. */
function numberText(value: number, format: string): string {
  const shown = formats
    .format(format.replace(/General/i, "0.##########"), value)
    .replace(/(?<![\d\p{L}])\.(?=\d)/u, "0.")
    .replace(/(?<=\d)\.(?!\d)/, "");
  const digits = shown.match(/\d[\d,]*(\.\d+)?(E[+-]\d+)?/g) ?? [];
  if (digits.length === 0 || /\?\/[?\d]/.test(format) || value < 0) return String(value);
  if (digits.length > 1 || shown.includes("%")) return shown;
  const isWhole = Number(digits[0]) === value && !/\.0+$/.test(digits[0]!);
  return isWhole ? shown : shown.replace(digits[0]!, String(value));
}

function cellText({t: type, v: value, z: format = "General", f: formula}: CellObject, date1904: boolean): string {
  if (type === "z" || value === undefined) return formula === undefined && type !== "e" ? "" : NOT_CALCULATED;
  if (type === "e") return utils.format_cell({t: "e", v: value}) || "#ERROR!";
  if (typeof value !== "number" || format === "General" || format === "@") return cleanCell(String(value));
  try {
    const code = String(format);
    return (
      cleanCell(
        !/General/i.test(code) && formats.is_date(code) ? timeText(value, code, date1904) : numberText(value, code)
      ) || `${value}`
    );
  } catch {
    return String(value);
  }
}

function lines(positions: Iterable<number>, styles: readonly {hidden?: boolean}[] = []): Line[] {
  return [...positions].sort((a, b) => a - b).map((position) => ({position, hidden: !!styles[position]?.hidden}));
}

/** The indices of the lines from one position to another. */
function between(all: readonly Line[], first: number, last: number): number[] {
  const indices: number[] = [];
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (all[middle].position < first) low = middle + 1;
    else high = middle;
  }
  for (let index = low; index < all.length && all[index].position <= last; index++) indices.push(index);
  return indices;
}

/** Keeps only the rows and columns that hold something, so that a stray cell far away costs one of each. */
function readSheet(source: string, sheet: WorkSheet, hidden: boolean, date1904: boolean): Sheet {
  const filled: {r: number; c: number; text: string}[] = [];
  const numbers = new Map<string, number>();
  for (const [r, cells] of Object.entries((sheet["!data"] ?? []) as CellObject[][])) {
    for (const [c, cell] of Object.entries(cells)) {
      const text = cellText(cell, date1904);
      if (typeof cell.v === "number" && text !== String(cell.v)) numbers.set(text, cell.v);
      if (text !== "") filled.push({r: Number(r), c: Number(c), text});
    }
  }
  const rows = lines(new Set(filled.map(({r}) => r)), sheet["!rows"]);
  const columns = lines(new Set(filled.map(({c}) => c)), sheet["!cols"]);
  if (rows.length * columns.length > 1e6 + 50 * filled.length) {
    const spread = `${filled.length} cells are scattered over ${rows.length} rows and ${columns.length} columns`;
    throw new InputError([`${source} is no table: its ${spread}. Delete the sheet, or its stray cells.`]);
  }

  const [rowAt, columnAt] = [rows, columns].map((all) => new Map(all.map(({position}, index) => [position, index])));
  const grid = rows.map(() => columns.map(() => ""));
  for (const {r, c, text} of filled) grid[rowAt.get(r)!][columnAt.get(c)!] = text;
  for (const {s: first, e: last} of sheet["!merges"] ?? []) {
    const text = grid[rowAt.get(first.r) ?? -1]?.[columnAt.get(first.c) ?? -1] ?? "";
    const across = between(columns, first.c, last.c);
    for (const row of between(rows, first.r, last.r)) for (const column of across) grid[row][column] = text;
  }
  return {source, rows: grid, decimalMark: ".", inWorkbook: {hidden, rows, columns, numbers}};
}

/** Each sheet as its user sees it: errors as errors, merged cells filled, and numbers and times as they are shown. */
export function readWorkbook({name, bytes}: InputFile): Sheet[] {
  try {
    const size = unpackedBytes(bytes);
    if (size > LIMITS.bytes) throw new InputError([sizeFault(`${name}, unpacked,`, size)]);
    const options = {dense: true, cellStyles: true, cellNF: true, cellText: false, cellHTML: false};
    const {SheetNames, Sheets, Workbook} = read(bytes, {type: "array", ...options});
    return SheetNames.map((title, index) => {
      if (!Sheets[title]) throw new Error(`its sheet ${title} is damaged`);
      const hidden = !!Workbook?.Sheets?.[index]?.Hidden;
      return readSheet(`${name}, sheet ${title}`, Sheets[title], hidden, !!Workbook?.WBProps?.date1904);
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError([
      `${name} cannot be read as a workbook (${messageOf(error)}). Save it again as .xlsx, or as CSV.`
    ]);
  }
}
