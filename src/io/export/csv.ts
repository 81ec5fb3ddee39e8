import Papa from "papaparse";

export type Cell = string | number | boolean | undefined;

/** Text that a spreadsheet would run as a formula gets an apostrophe first. Our readers take it off again. */
export function csvText(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return csvLines([columns, ...rows]);
}

/** Excel takes a CSV file for UTF-8 only if it begins with this mark. */
export function withByteOrderMark(text: string): string {
  return `\uFEFF${text}`;
}

export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse(rows as Cell[][], {newline: "\n", escapeFormulae: /^'*[=+\-@\t\r]/})}\n`;
}
