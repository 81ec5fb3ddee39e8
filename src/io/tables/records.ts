import type {Place} from "../../solver/model/week-file.js";
import {parseDayList, type DayList} from "./day-lists.js";
import {parseCoordinate, parseMinutes, parseWhole} from "./numbers.js";
import {CellError, simplify} from "./sheet.js";
import type {Table} from "./table.js";

const KINDS = new Map([
  ...["depot", "hospital", "deposito", "ospedale"].map((word) => [word, "depot"] as const),
  ...["patient", "paziente"].map((word) => [word, "patient"] as const)
]);

export interface PlaceRecord {
  readonly row: number;
  readonly id: string;
  readonly kind?: "depot" | "patient";
  readonly place: Place;
}

export function readPlaces(table: Table, needsCoordinates: boolean): PlaceRecord[] {
  const seen = new Map<string, number>();
  const inDegrees = table.has("lat") || table.has("lon") || !table.has("x");
  const axes = Object.entries(inDegrees ? {lat: 90, lon: 180} : {x: 1e9, y: 1e9});
  return table.rows.flatMap((row) => {
    const id = table.readUnique(row, "place", seen);
    const kind = table.read(row, "kind", (text) => {
      if (!KINDS.has(simplify(text))) throw new CellError('Write "depot" or "patient".');
      return KINDS.get(simplify(text));
    });
    const given = needsCoordinates || axes.some(([axis]) => table.text(row, axis) !== "");
    const coordinates = axes
      .filter(([axis]) => given && table.has(axis))
      .map(([axis, limit]) => [axis, table.read(row, axis, (text) => parseCoordinate(text, limit))]);
    return id === undefined ? [] : [{row, id, kind, place: Object.fromEntries(coordinates) as Place}];
  });
}

export function readNurses(table: Table): {id: string; days: DayList}[] {
  const seen = new Map<string, number>();
  return table.rows.flatMap((row) => {
    const id = table.readUnique(row, "nurse", seen);
    const days = table.read(row, "days", (text) => {
      if (text === "") throw new CellError('Write her days on duty, such as "Mon-Fri", or "none".');
      return parseDayList(text);
    });
    return id === undefined || !days ? [] : [{id, days}];
  });
}

export interface ServiceRecord {
  readonly row: number;
  readonly id: string;
  readonly patient: string;
  readonly type: string;
  readonly minutes: number;
  readonly frequency: number;
  readonly gapDays: number;
  readonly days?: DayList;
}

export function readServices(table: Table, patients: readonly string[]): ServiceRecord[] {
  const seen = new Map<string, number>();
  const known = new Set(patients);
  const loosely = (name: string): string => simplify(name).replace(/(?<!\d)0+(?=\d)/g, "");
  const lookalikes = new Map(patients.map((name) => [loosely(name), name]));
  const parsePatient = (name: string): string => {
    if (known.has(name)) return name;
    const lookalike = lookalikes.get(loosely(name));
    const remedy = lookalike ? `If you mean "${lookalike}", write it the same way.` : "Add the patient there.";
    throw new CellError(`The places table has no such patient. ${remedy}`);
  };
  return table.rows.map((row, index) => ({
    row,
    id: (table.has("service_id") ? table.readUnique(row, "service_id", seen) : undefined) ?? `S${index + 1}`,
    patient: table.read(row, "patient", parsePatient) ?? "",
    type: table.text(row, "service"),
    minutes: table.read(row, "minutes", (text) => parseMinutes(text, table.sheet.decimalMark)) ?? 0,
    frequency: table.readIfGiven(row, "frequency", (text) => parseWhole(text, 1)) ?? 1,
    // The thesis writes a gap of -1 for a single visit.
    gapDays: Math.max(0, table.readIfGiven(row, "gap_days", (text) => parseWhole(text, -1)) ?? 0),
    days: table.readIfGiven(row, "days", parseDayList)
  }));
}
