import {warning, type Findings} from "../reading.js";
import {specOf, TURNING} from "./columns/vocabulary.js";
import type {Column, Header} from "./columns/headers.js";
import {parseMinutes, timeUnit} from "./cells/numbers.js";
import {
  CellError,
  isBlank,
  nameCell,
  nameRows,
  NotARule,
  readCell,
  respell,
  rowNumber,
  type Sheet
} from "./sheets/sheet.js";

function isTotal(cells: readonly string[]): boolean {
  const [first, ...rest] = cells.filter((cell) => cell !== "");
  return /^(grand )?(totals?|totale|sum):?$/i.test(first) && rest.every((cell) => /^[\d\s.,:-]+$/.test(cell));
}

function holdsUnits(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "" || /^[([]\D*[)\]]$/.test(cell) || TURNING.has(cell.toLowerCase()));
}

/** A column's value in a row. Undefined where the cell is empty, or once its fault is noted. */
export type Rule<T> = (row: number) => T | undefined;

/** A sheet whose header is known. It remembers which columns are read, so that it can report all the others. */
export class Table {
  /** The positions in the sheet of the rows that hold data. */
  rows: number[];
  readonly titles: readonly string[];
  /** Rows that held data, and were left out on purpose. */
  readonly dropped = new Set<number>();
  /** Why a column with one of our headers was left out, by its position. */
  readonly setAside = new Map<number, string>();
  /** The rows of cells that were passed over, by what is wrong with them. */
  readonly passedOver = new Map<string, number[]>();
  /** The columns that have become rules of the week. */
  readonly rules = new Set<string>();
  private readonly columns: Map<string, readonly Column[]>;
  private readonly used = new Set<string>();

  constructor(
    readonly sheet: Sheet,
    readonly header: Header,
    readonly findings: Findings
  ) {
    this.columns = new Map(header.columns);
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
    return columns.every((column) => this.columns.has(column));
  }

  /** The words of a column's header. */
  words(column: string): readonly string[] {
    return this.columns.get(column)?.[0].words ?? [];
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

  /** What a column holds, without its empty cells. */
  cells(column: string): string[] {
    return this.filled(column).map((row) => this.text(row, column));
  }

  respell(column: string, spell: (text: string) => string): void {
    if (this.has(column)) respell(this.sheet, spell, this.position(column));
  }

  drop(rows: readonly number[]): void {
    for (const row of rows) this.dropped.add(row);
    this.rows = this.rows.filter((row) => !this.dropped.has(row));
  }

  /**
   * Reads a column that a table can do without. A header alone does not make it a rule: if none of its cells is one,
   * the column is set aside, unless the user has said what it means.
   */
  rule<T>(
    column: string,
    parse: (text: string, row: number) => T,
    {lenient = specOf(this.header.kind, column)?.lenient, screen = true} = {}
  ): Rule<T> {
    const isChosen = this.header.chosen.has(this.position(column));
    const doubt = screen && !isChosen && this.whyNoRule(column, parse);
    if (doubt) this.leaveOut(column, doubt);
    if (!this.has(column)) return () => undefined;
    this.used.add(column);

    const values = new Map<number, T | undefined>();
    return (row) => {
      if (values.has(row) || this.text(row, column) === "") return values.get(row);
      const value = readCell(
        this.sheet,
        [row, this.position(column)],
        (text) => parse(text, row),
        (fault) => {
          if (!lenient || isChosen) return this.fault(row, column, fault);
          const message = `under "${this.title(column)}", ${fault}`;
          (this.passedOver.get(message) ?? this.passedOver.set(message, []).get(message)!).push(row);
        }
      );
      if (value !== undefined) this.rules.add(column);
      return values.set(row, value).get(row);
    };
  }

  leaveOut(column: string, why: string): void {
    for (const {at} of this.columns.get(column) ?? []) this.setAside.set(at, why);
    this.columns.delete(column);
  }

  /** Undefined if some cell is a rule, be it a faulty one, or if all say that there is none. */
  whyNoRule(column: string, parse: (text: string, row: number) => unknown): string | undefined {
    let why: string | undefined;
    for (const row of this.filled(column)) {
      try {
        if (parse(this.text(row, column), row) !== undefined) return undefined;
      } catch (error) {
        if (!(error instanceof NotARule)) return undefined;
        why ??= `None of its cells is a rule, as "${this.text(row, column)}" shows: ${error.message}`;
      }
    }
    return why;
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
    return this.columns.get(column)?.[0].at ?? -1;
  }
}
