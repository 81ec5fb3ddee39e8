// Travel times as a grid: the places along the top and down the side.
import {some, type Findings} from "../../reading.js";
import {readCorner} from "./matrix-corner.js";
import {parseMinutes, type TimeUnit} from "../cells/numbers.js";
import {isBlank, MOST_TITLE_ROWS, nameCell, nameRows, readCell, tryCell, type Sheet} from "../sheets/sheet.js";
import {completeDrives, MOST_FAULTS, type TravelTable} from "./travel-table.js";

/** The row and the column that hold the names, and those names as the places table spells them. */
interface Edges {
  readonly header: number;
  readonly side: number;
  readonly top: readonly string[];
  readonly labels: readonly string[];
}

function isLength(sheet: Sheet, text: string): boolean {
  return tryCell(() => parseMinutes(text, sheet.decimalMark)) !== undefined;
}

/** Whether most of what these rows hold is numbers. A few rows tell. */
export function holdsNumbers(sheet: Sheet, rows = sheet.rows): boolean {
  const cells = rows.slice(0, 20).flatMap((row) => row.slice(1).filter((cell) => cell !== ""));
  return cells.length > 0 && 2 * cells.filter((cell) => isLength(sheet, cell)).length >= cells.length;
}

/** The sheet as a travel table, if it has the places' names along both edges, or is a bare square of their number. */
export function asMatrix(sheet: Sheet, names: ReadonlySet<string>, findings: Findings): TravelTable | undefined {
  const byLowerCase = new Map([...names].map((name) => [name.toLowerCase(), name]));
  const spell = (cell = ""): string => (names.has(cell) ? cell : (byLowerCase.get(cell.toLowerCase()) ?? cell));
  const named = (cells: readonly string[]): number => new Set(cells.map(spell).filter((cell) => names.has(cell))).size;
  const header = sheet.rows.slice(0, MOST_TITLE_ROWS).findIndex((cells) => named(cells) >= Math.min(2, names.size));
  if (header < 0 || names.size === 0) return asBareSquare(sheet, names.size, findings);
  const body = sheet.rows.slice(header + 1, header + 1 + MOST_TITLE_ROWS);
  const counts = [...sheet.rows[header].keys()].map((at) => named(body.map((cells) => cells[at])));
  const side = counts.indexOf(Math.max(...counts));
  if (counts[side] === 0) return undefined;
  const top = sheet.rows[header].map(spell);
  // A workbook's other sheets name patients too: a list of contacts, say.
  const crossings = body.map((cells) => ["", ...cells.filter((_, at) => at !== side && names.has(top[at]))]);
  if (sheet.inWorkbook && (counts[side] < Math.min(2, names.size) || !holdsNumbers(sheet, crossings))) return undefined;
  const labels = sheet.rows.map((cells, row) => (row > header ? spell(cells[side]) : ""));
  return {
    source: sheet.source,
    labels,
    read: (places) => readMatrix(sheet, {header, side, top, labels}, places, findings)
  };
}

function asBareSquare(sheet: Sheet, count: number, findings: Findings): TravelTable | undefined {
  const rows = [...sheet.rows.keys()].filter((row) => !isBlank(sheet.rows[row]));
  const isSquare = rows.length > 1 && rows.every((row) => sheet.rows[row].length === rows.length);
  if (
    !isSquare ||
    Math.abs(rows.length - count) > 1 ||
    !rows.every((row, at) => Number(sheet.rows[row][at] || NaN) === 0)
  ) {
    return undefined;
  }
  const cells = (): (number | undefined)[][] =>
    rows.map((row) => rows.map((_, column) => readDrive(sheet, [row, column], "minutes", "", findings)));
  return inListedOrder(sheet.source, "minutes", cells, findings);
}

/** A square with no names, whose rows and columns can only follow the places as the tables list them. */
export function inListedOrder(
  source: string,
  unit: string,
  cells: () => (number | undefined)[][],
  findings: Findings
): TravelTable {
  return {
    source,
    labels: [],
    read(places, listed) {
      const square = cells();
      if (square.length !== listed.length) {
        findings.faults.push(
          `${source} has travel times for ${square.length} places, and the tables have ${listed.length}. It needs one row for each, in this order: ${some(listed)}.`
        );
        return [];
      }
      findings.notices.push(`${source} was read as ${unit}, in the order of the places: ${some(listed)}.`);
      const position = new Map(listed.map((place, index) => [place, index]));
      const at = places.map((place) => position.get(place)!);
      return completeDrives(
        source,
        places,
        at.map((from) => at.map((to) => square[from][to])),
        findings
      );
    }
  };
}

/** Undefined for an empty cell, and 0 once a fault is noted. */
function readDrive(
  sheet: Sheet,
  cell: [number, number],
  unit: TimeUnit,
  route: string,
  {faults}: Findings
): number | undefined {
  if (/^-?$/.test(sheet.rows[cell[0]][cell[1]] ?? "")) return undefined;
  const report = (fault: string): unknown =>
    faults.length < MOST_FAULTS && faults.push(`${nameCell(sheet, ...cell)}${route}: ${fault}`);
  return readCell(sheet, cell, (text) => parseMinutes(text, sheet.decimalMark, unit), report) ?? 0;
}

/** Travel minutes in the order of `places`, whatever the order of the sheet's rows and columns. */
function readMatrix(sheet: Sheet, edges: Edges, places: readonly string[], findings: Findings): number[][] {
  const {header, side, labels} = edges;
  const {source, rows, inWorkbook} = sheet;
  const {faults, notices} = findings;
  const known = new Set(places);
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
  // R, among others, writes no corner: the names along the top then stand one column to the left.
  const hasCorner = !known.has(edges.top[side]) || edges.top.lastIndexOf(edges.top[side]) > side;
  const top = hasCorner ? edges.top : ["", ...edges.top];
  const {unit, transposed} = readCorner(sheet, header, hasCorner ? top[side] : "", findings);
  const columnOf = locate(top.with(side, ""), "column");
  const rowOf = locate(labels, "row");

  const others = [...rowOf.keys()].filter((name) => name !== "" && !known.has(name));
  if (others.length > 0) notices.push(`${source} also has ${some(others)}, which the week has not.`);
  if (
    places.some(
      (place) =>
        inWorkbook?.rows[rowOf.get(place) ?? -1]?.hidden || inWorkbook?.columns[columnOf.get(place) ?? -1]?.hidden
    )
  ) {
    notices.push(`${source} has hidden rows or columns, which were read all the same.`);
  }
  for (const row of places.flatMap((place) => rowOf.get(place) ?? [])) {
    if (rows[row].findLastIndex((cell) => cell !== "") < top.length) continue;
    faults.push(`${nameRows(sheet, [row])} is longer than the header. Put quotes round values with a decimal comma.`);
  }
  const cellOf = (from: string, to: string): [number | undefined, number | undefined] =>
    transposed ? [rowOf.get(to), columnOf.get(from)] : [rowOf.get(from), columnOf.get(to)];
  const drives = places.map((from) =>
    places.map((to) => {
      const [row, column] = cellOf(from, to);
      if (from === to || row === undefined || column === undefined) return 0;
      return readDrive(sheet, [row, column], unit, ` (from ${from} to ${to})`, findings);
    })
  );
  const nameGap = (from: string, to: string): string => nameCell(sheet, ...(cellOf(from, to) as [number, number]));
  return completeDrives(source, places, drives, findings, nameGap);
}
