/** A grid of trimmed text, from a CSV file or a sheet of a workbook. */
export interface Sheet {
  /** Where it came from, for messages: "places.csv", or "week.xlsx, sheet Places". */
  readonly source: string;
  readonly rows: readonly (readonly string[])[];
  /** The mark that is surely a decimal mark in this sheet. */
  readonly decimalMark: "." | ",";
  /** Whether it may be something else than one of our tables, as a workbook's notes are. */
  readonly optional: boolean;
}

export function cleanCell(text: string): string {
  const trimmed = text
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/[\u00A0\u202F]/g, " ")
    .trim()
    .normalize("NFC");
  // Spreadsheets guard leading zeros as ="007", and formula-like text with an apostrophe.
  return /^="(.*)"$/.exec(trimmed)?.[1] ?? trimmed.replace(/^'(?='*[=+\-@])/, "");
}

/** Without case, accents, spacing or punctuation: how headers and day names are compared. */
export function simplify(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function isBlank(row: readonly string[]): boolean {
  return row.every((cell) => cell === "");
}

/** A, B, … Z, AA, as a spreadsheet shows them. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** What is wrong with one cell, and what to write there. The table adds the file, row and column. */
export class CellError extends Error {}
