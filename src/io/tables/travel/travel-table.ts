import {plural} from "../../../solver/model/rules.js";
import {some, type Findings} from "../../reading.js";
import {CellError, rowNumber} from "../sheets/sheet.js";
import type {Table} from "../table.js";

/** A matrix has millions of cells, and one slip can spoil them all. */
export const MOST_FAULTS = 200;

/** Travel times in any shape. */
export interface TravelTable {
  readonly source: string;
  /** The places that it names. */
  readonly labels: readonly string[];
  /** Minutes between these places. `listed` has all places in the order of the tables, for a table with no names. */
  read(places: readonly string[], listed: readonly string[]): number[][];
}

/**
 * Where every drive is given in one direction at most, as in a triangle, the way back takes as long. Any other gap is
 * a fault, since it is more likely a slip.
 */
export function completeDrives(
  source: string,
  places: readonly string[],
  drives: (number | undefined)[][],
  {faults, notices}: Findings,
  nameGap: (from: string, to: string) => string = () => source
): number[][] {
  const oneWay = (has: (minutes: number | undefined) => boolean): boolean =>
    drives.every((row, from) => row.every((minutes, to) => to >= from || has(minutes) !== has(drives[to][from])));
  const isTriangle = (below: boolean): boolean =>
    drives.every((row, from) => row.every((minutes, to) => to === from || !minutes === (to < from !== below)));
  // Some programs fill the other half with zeros.
  const mirrors =
    places.length > 1 &&
    (oneWay((minutes) => minutes !== undefined) || (places.length > 3 && (isTriangle(true) || isTriangle(false))));
  if (mirrors) notices.push(`${source} gives each drive one way only, so it was mirrored: the way back takes as long.`);
  return drives.map((row, from) =>
    row.map((minutes, to) => {
      if (from === to) return 0;
      if (mirrors) return minutes || drives[to][from] || 0;
      if (minutes === undefined && faults.length < MOST_FAULTS) {
        const [start, end] = [places[from], places[to]];
        faults.push(
          `${nameGap(start, end)} (from ${start} to ${end}): there is no travel time. Write the drive's minutes.`
        );
      }
      return minutes ?? 0;
    })
  );
}

function parseEnd(text: string): string {
  if (text === "") throw new CellError("Name the place.");
  return text;
}

/** A row for each drive: from, to and minutes. */
export function asDriveList(table: Table): TravelTable {
  const {sheet, findings} = table;
  const labels = [...new Set(table.rows.flatMap((row) => [table.text(row, "from"), table.text(row, "to")]))];
  const read = (places: readonly string[]): number[][] => {
    const position = new Map(places.map((place, index) => [place, index]));
    const drives = places.map(() => places.map((): number | undefined => undefined));
    const rowOf = new Map<number, number>();
    const parseLength = table.minutesIn("minutes");
    for (const row of table.rows) {
      const [from, to] = ["from", "to"].map((column) => position.get(table.read(row, column, parseEnd) ?? ""));
      if (from === undefined || to === undefined || from === to || findings.faults.length >= MOST_FAULTS) continue;
      const minutes = table.read(row, "minutes", parseLength) ?? 0;
      if ((drives[from][to] ?? minutes) !== minutes) {
        const other = rowNumber(sheet, rowOf.get(from * places.length + to)!);
        table.fault(row, "minutes", `row ${other} gives this drive another time. Keep one.`);
      }
      drives[from][to] = minutes;
      rowOf.set(from * places.length + to, row);
    }
    const others = labels.filter((name) => name !== "" && !position.has(name));
    if (others.length > 0) findings.notices.push(`${sheet.source} also has ${some(others)}, which the week has not.`);
    const named = new Set(labels);
    const absent = places.filter((place) => !named.has(place));
    if (absent.length === 0) return completeDrives(sheet.source, places, drives, findings);
    findings.faults.push(
      `${sheet.source} has no drives for ${plural(absent.length, "place")}: ${some(absent)}. Add them.`
    );
    return [];
  };
  return {source: sheet.source, labels, read};
}
