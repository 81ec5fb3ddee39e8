import type {Header} from "./headers.js";
import {CellError, columnLetter, isBlank, simplify, type Sheet} from "./sheet.js";

/** A sheet whose header is known. It gathers faults instead of throwing, so that the user sees them all at once. */
export class Table {
  /** The positions in the sheet of the rows that hold data. */
  readonly rows: number[];

  constructor(
    readonly sheet: Sheet,
    private readonly header: Header,
    private readonly faults: string[]
  ) {
    const titles = sheet.rows[header.row];
    const known = [...header.columns.values()].flat();
    // Tables pasted one below the other repeat their header.
    const holdsData = (cells: readonly string[]): boolean =>
      !isBlank(known.map((at) => cells[at] ?? "")) && !known.every((at) => cells[at] === titles[at]);
    this.rows = sheet.rows.flatMap((cells, row) => (row > header.row && holdsData(cells) ? [row] : []));

    for (const [column, positions] of header.columns) {
      if (positions.length === 1) continue;
      const letters = positions.map(columnLetter).join(" and ");
      faults.push(`${sheet.source}, row ${header.row + 1}: columns ${letters} are both "${column}". Rename one.`);
    }
    for (const row of this.rows) {
      const spill = sheet.rows[row].findIndex((cell, at) => at >= titles.length && cell !== "");
      if (spill < 0) continue;
      const remedy = "Give the column a header, or put quotes round any value that contains the separator.";
      faults.push(
        `${sheet.source}, row ${row + 1}, column ${columnLetter(spill)}: a value beyond the header. ${remedy}`
      );
    }
  }

  has(column: string): boolean {
    return this.header.columns.has(column);
  }

  /** The titles of the columns that are not read. */
  extraColumns(): string[] {
    const known = [...this.header.columns.values()].flat();
    return this.sheet.rows[this.header.row].filter((title, at) => simplify(title) !== "" && !known.includes(at));
  }

  text(row: number, column: string): string {
    return this.sheet.rows[row][this.header.columns.get(column)?.[0] ?? -1] ?? "";
  }

  /** The cell's value, or undefined once its fault is noted. */
  read<T>(row: number, column: string, parse: (text: string) => T): T | undefined {
    const text = this.text(row, column);
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      this.fault(row, column, `${text === "" ? "the cell is empty" : `cannot use "${text}"`}. ${error.message}`);
      return undefined;
    }
  }

  /** As `read`, but an empty cell is no fault. */
  readIfGiven<T>(row: number, column: string, parse: (text: string) => T): T | undefined {
    return this.text(row, column) === "" ? undefined : this.read(row, column, parse);
  }

  /** A name that no other row of the table has in this column. `seen` remembers their rows. */
  readUnique(row: number, column: string, seen: Map<string, number>): string | undefined {
    return this.read(row, column, (name) => {
      if (name === "") throw new CellError("Give a name.");
      if (seen.has(name)) throw new CellError(`Row ${seen.get(name)! + 1} has the same name. Rename or remove one.`);
      seen.set(name, row);
      return name;
    });
  }

  fault(row: number, column: string, message: string): void {
    const at = this.header.columns.get(column)?.[0];
    const where = at === undefined ? "" : `, column ${columnLetter(at)} (${column})`;
    this.faults.push(`${this.sheet.source}, row ${row + 1}${where}: ${message}`);
  }
}
