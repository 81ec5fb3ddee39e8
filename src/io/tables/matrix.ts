import {parseMinutes} from "./numbers.js";
import {CellError, columnLetter, type Sheet} from "./sheet.js";

const MOST_CELL_FAULTS = 100;

/** The row with place names across it, if the sheet also has them down its side. */
export function findMatrixHeader({rows}: Sheet, places: ReadonlySet<string>): number | undefined {
  const named = (cells: readonly string[]): number => cells.filter((cell) => places.has(cell)).length;
  const row = rows.slice(0, 50).findIndex((cells) => named(cells) >= Math.min(2, places.size));
  return row >= 0 && places.size > 0 && rows.slice(row + 1).some((cells) => named(cells) > 0) ? row : undefined;
}

/** Travel minutes in the order of `places`, whatever the order of the sheet's rows and columns. */
export function readMatrix(sheet: Sheet, headerRow: number, places: readonly string[], faults: string[]): number[][] {
  const {source, rows, decimalMark} = sheet;
  const known = new Set(places);
  const body = rows.slice(headerRow + 1);
  const side = body.map((cells) => cells.findIndex((cell) => cell !== "")).find((at) => at >= 0)!;
  const locate = (names: readonly string[], edge: string): Map<string, number> => {
    const positions = new Map<string, number>();
    names.forEach((name, at) => {
      if (known.has(name) && positions.has(name)) faults.push(`${source}: "${name}" has two ${edge}s. Remove one.`);
      positions.set(name, at);
    });
    for (const place of places) {
      if (!positions.has(place)) faults.push(`${source}: "${place}" has no ${edge}. Add one.`);
    }
    return positions;
  };
  const columnOf = locate(
    rows[headerRow].map((name, at) => (at > side ? name : "")),
    "column"
  );
  const rowOf = locate(
    body.map((cells) => cells[side] ?? ""),
    "row"
  );

  const room = faults.length + MOST_CELL_FAULTS;
  return places.map((from) =>
    places.map((to) => {
      const [row, column] = [rowOf.get(from), columnOf.get(to)];
      if (from === to || row === undefined || column === undefined || faults.length >= room) return 0;
      const where = (at: number): string => `${source}, row ${headerRow + row + 2}, column ${columnLetter(at)}`;
      const text = body[row][column] ?? "";
      try {
        if (body[row].findLastIndex((cell) => cell !== "") >= rows[headerRow].length) {
          throw new CellError("The row is longer than the header. Put quotes round values with a decimal comma.");
        }
        return parseMinutes(text, decimalMark);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        faults.push(`${where(column)} (from ${from} to ${to}): cannot use "${text}". ${error.message}`);
        return 0;
      }
    })
  );
}
