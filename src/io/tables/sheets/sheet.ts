import {groupBy} from "../../../solver/lists.js";
import {some} from "../../reading.js";

/** Where a row or a column stands in a workbook, counted from 0. */
export interface Line {
  readonly position: number;
  readonly hidden: boolean;
}

/** A grid of trimmed text, from a CSV file or a sheet of a workbook. */
export interface Sheet {
  /** Where it came from, for messages: "places.csv", or "week.xlsx, sheet Places". */
  readonly source: string;
  readonly rows: readonly string[][];
  /** The mark that is surely a decimal mark in this sheet. */
  readonly decimalMark: "." | ",";
  /** Only of a workbook's sheet, whose grid leaves out empty rows and columns, and which may hold mere notes. */
  readonly inWorkbook?: {
    readonly hidden: boolean;
    readonly rows: readonly Line[];
    readonly columns: readonly Line[];
    /** The number behind each text that a format has made. */
    readonly numbers: ReadonlyMap<string, number>;
  };
}

/** Headers are looked for this far down. Whatever stands above one is a title. */
export const MOST_TITLE_ROWS = 50;

/** Stands for a formula that the workbook holds no result of. */
export const NOT_CALCULATED = "#NOT-CALCULATED!";

export function cleanCell(text: string): string {
  const trimmed = text
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/[\u00A0\u202F]/g, " ")
    .trim()
    .normalize("NFC");
  // Spreadsheets guard leading zeros as ="007", and formula-like text with an apostrophe.
  return /^="(.*)"$/.exec(trimmed)?.[1] ?? trimmed.replace(/^'(?='*[=+\-@])/, "");
}

export function isBlank(row: readonly string[]): boolean {
  return row.every((cell) => cell === "");
}

/** The row's number, as an editor or a spreadsheet shows it. */
export function rowNumber({inWorkbook}: Sheet, row: number): number {
  return (inWorkbook?.rows[row].position ?? row) + 1;
}

/** A, B, … Z, AA, as a spreadsheet shows them. */
export function columnLetter({inWorkbook}: Sheet, column: number): string {
  const letters = (at: number): string =>
    (at >= 26 ? letters(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));
  return letters(inWorkbook?.columns[column]?.position ?? column);
}

export function nameCell(sheet: Sheet, row: number, column: number): string {
  return `${sheet.source}, row ${rowNumber(sheet, row)}, column ${columnLetter(sheet, column)}`;
}

/** "services.csv, rows 2, 3, 7 to 12". */
export function nameRows(sheet: Sheet, rows: readonly number[]): string {
  const numbers = [...new Set(rows)].map((row) => rowNumber(sheet, row)).sort((a, b) => a - b);
  const runs: number[][] = [];
  for (const number of numbers) {
    if (runs.at(-1)?.at(-1) === number - 1) runs.at(-1)!.push(number);
    else runs.push([number]);
  }
  const named = runs.map((run) => (run.length > 4 ? `${run[0]} to ${run.at(-1)}` : run.join(", ")));
  return `${sheet.source}, ${numbers.length === 1 ? "row" : "rows"} ${some(named, 100)}`;
}

/** What is wrong with one cell, and what to write there. The table adds the file, row and column. */
export class CellError extends Error {}

/** The cell is not a faulty rule, but something else altogether, such as "early" where hours are expected. */
export class NotARule extends CellError {}

/** Rewrites the cells of a sheet, or of one column, in place. */
export function respell(sheet: Sheet, spell: (text: string) => string, column?: number): void {
  for (const cells of sheet.rows) {
    for (const at of column === undefined ? cells.keys() : [column]) if (cells[at]) cells[at] = spell(cells[at]);
  }
}

/** The value, or undefined where the text is refused. */
export function tryCell<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** #N/A, #REF! and their like, in any language. They reach CSV files as text. */
const SPREADSHEET_ERROR = /^(#N\/[AD]|#N\.?[VB]\.?|#[¡¿]?[\p{Lu}/0_-]{3,}[!?]|#{3,}|Err:\d{3})$/u;

/** Reads one cell. Its fault goes to `report`, and then there is no value. */
export function readCell<T>(
  sheet: Sheet,
  [row, column]: readonly [number, number],
  parse: (text: string) => T,
  report: (fault: string) => void
): T | undefined {
  const text = sheet.rows[row][column] ?? "";
  try {
    if (!SPREADSHEET_ERROR.test(text)) return parse(text);
    const cell = `cell ${columnLetter(sheet, column)}${rowNumber(sheet, row)}`;
    report(
      text === NOT_CALCULATED
        ? `${cell} holds a formula with no result. Open the workbook in a spreadsheet and save it, or type the value.`
        : `${cell} shows the error ${text}. Mend its formula, or type the value.`
    );
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    report(`${text === "" ? "the cell is empty" : `cannot use "${text}"`}. ${error.message}`);
  }
  return undefined;
}

/** A table is read in several passes, but mended from the top down. Goes by the places that `nameCell` writes. */
export function inRowOrder(faults: readonly string[]): string[] {
  const placed = faults.map((fault) => {
    const [, source = fault, row = "0", column = ""] = /^(.*?), row (\d+)(?:, column ([A-Z]+))?/.exec(fault) ?? [];
    return {fault, source, row: Number(row), column: column.padStart(3)};
  });
  return [...groupBy(placed, ({source}) => source).values()]
    .flatMap((group) => group.sort((a, b) => a.row - b.row || a.column.localeCompare(b.column)))
    .map(({fault}) => fault);
}
