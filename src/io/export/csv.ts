import Papa from "papaparse";

export type Cell = string | number | boolean | undefined;

/** Text that a spreadsheet would run as a formula gets an apostrophe first. Our readers take it off again. */
export function csvText(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return csvLines([columns, ...rows]);
}

export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse(rows as Cell[][], {newline: "\n", escapeFormulae: /^'*[=+\-@\t\r]/})}\n`;
}
