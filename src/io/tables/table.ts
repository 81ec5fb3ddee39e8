import {warning, type Findings} from "../reading.js";
import {TURNING} from "./columns/vocabulary.js";
import type {Header} from "./columns/headers.js";
import {parseMinutes, timeUnit} from "./cells/numbers.js";
import {CellError, isBlank, nameCell, nameRows, readCell, rowNumber, type Sheet} from "./sheets/sheet.js";

function isTotal(cells: readonly string[]): boolean {
  const [first, ...rest] = cells.filter((cell) => cell !== "");
  return /^(grand )?(totals?|totale|sum):?$/i.test(first) && rest.every((cell) => /^[\d\s.,:-]+$/.test(cell));
}

function holdsUnits(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "" || /^[([]\D*[)\]]$/.test(cell) || TURNING.has(cell.toLowerCase()));
}

/** A sheet whose header is known. It remembers which columns are read, so that it can report all the others. */
export class Table {
  /** The positions in the sheet of the rows that hold data. */
  readonly rows: number[];
  readonly titles: readonly string[];
  private readonly used = new Set<string>();

  constructor(
    readonly sheet: Sheet,
    readonly header: Header,
    readonly findings: Findings
  ) {
    const titles = (this.titles = sheet.rows[header.row]);
    const known = [...header.columns.values()].flat().map(({at}) => at);
    // Tables pasted one below the other repeat their header.
    const holdsData = (cells: readonly string[]): boolean =>
      !isBlank(known.map((at) => cells[at] ?? "")) && !known.every((at) => cells[at] === titles[at]);
    this.rows = sheet.rows.flatMap((cells, row) => (row > header.row && holdsData(cells) ? [row] : []));
    if (this.rows.length > 1 && isTotal(sheet.rows[this.rows.at(-1)!])) this.rows.pop();
    if (this.rows.length > 0 && holdsUnits(sheet.rows[this.rows[0]])) {
      const remedy = 'Move them into the header, as in "duration (hours)", and delete the row.';
      findings.faults.push(`${nameRows(sheet, [this.rows.shift()!])} holds units, and no data. ${remedy}`);
    }

    for (const row of this.rows) {
      const spill = sheet.rows[row].findIndex((cell, at) => at >= titles.length && cell !== "");
      if (spill < 0) continue;
      const remedy = "Give the column a header, or put quotes round any value that contains the separator.";
      findings.faults.push(`${nameCell(sheet, row, spill)}: a value beyond the header. ${remedy}`);
    }
  }

  has(...columns: string[]): boolean {
    return columns.every((column) => this.header.columns.has(column));
  }

  /** The words of a column's header. */
  words(column: string): readonly string[] {
    return this.header.columns.get(column)?.[0].words ?? [];
  }

  title(column: string): string {
    return this.titles[this.position(column)];
  }

  /** A look at a cell, which does not count as reading its column. */
  text(row: number, column: string): string {
    return this.sheet.rows[row][this.position(column)] ?? "";
  }

  /** The rows that have something in a column. */
  filled(column: string): number[] {
    return this.has(column) ? this.rows.filter((row) => this.text(row, column) !== "") : [];
  }

  /** The cell's value, or undefined once its fault is noted. */
  read<T>(row: number, column: string, parse: (text: string) => T): T | undefined {
    this.used.add(column);
    return readCell(this.sheet, [row, this.position(column)], parse, (fault) => this.fault(row, column, fault));
  }

  /** As `read`, but an empty cell is no fault. */
  readIfGiven<T>(row: number, column: string, parse: (text: string) => T): T | undefined {
    this.used.add(column);
    return this.text(row, column) === "" ? undefined : this.read(row, column, parse);
  }

  /** Free text, such as an address. */
  readText(row: number, column: string): string | undefined {
    return this.readIfGiven(row, column, (text) => text);
  }

  /** A name that no other row of the table has in this column. `seen` remembers their rows. */
  readUnique(row: number, column: string, seen: Map<string, number>): string | undefined {
    return this.read(row, column, (name) => {
      if (name === "") throw new CellError("Give a name.");
      if (seen.has(name)) {
        throw new CellError(`Row ${rowNumber(this.sheet, seen.get(name)!)} has the same name. Rename or remove one.`);
      }
      seen.set(name, row);
      return name;
    });
  }

  /** Reads lengths of time in the unit that a column's header gives. */
  minutesIn(column: string, unit = timeUnit(this.words(column))): (text: string) => number {
    return (text) => parseMinutes(text, this.sheet.decimalMark, unit);
  }

  fault(row: number, column: string, message: string): void {
    const where = this.has(column)
      ? `${nameCell(this.sheet, row, this.position(column))} (${column})`
      : nameRows(this.sheet, [row]);
    this.findings.faults.push(`${where}: ${message}`);
  }

  /** Says something of these rows, if there are any. */
  note(rows: readonly number[], message: string): void {
    if (rows.length > 0) this.findings.notices.push(`${nameRows(this.sheet, rows)}: ${message}`);
  }

  warn(rows: readonly number[], message: string): void {
    if (rows.length > 0) this.findings.notices.push(warning(`${nameRows(this.sheet, rows)}: ${message}`));
  }

  /** The columns that have been read so far. */
  columnsRead(): string[] {
    return [...this.used].filter((column) => this.has(column));
  }

  position(column: string): number {
    return this.header.columns.get(column)?.[0].at ?? -1;
  }
}
