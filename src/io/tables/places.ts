import type {Place} from "../../solver/model/week-file.js";
import {simplify, words} from "../words.js";
import {says} from "./columns/headers.js";
import {readName, warnOfLookalikes} from "./names.js";
import {parseCoordinate, parsePoint} from "./cells/numbers.js";
import {CellError, rowNumber} from "./sheets/sheet.js";
import type {Table} from "./table.js";

const KINDS = {
  depot: words("depot hospital deposito ospedale"),
  patient: words("patient paziente client"),
  base: words("base home nursehome nurse office sede")
};

export interface PlaceRecord {
  readonly id: string;
  readonly kind: keyof typeof KINDS;
  readonly place: Place;
  /** Where it stands, unless an option gave it. */
  readonly at?: {readonly table: Table; readonly row: number};
}

export function hasCoordinates(table: Table): boolean {
  return table.has("lat", "lon") || table.has("x", "y") || table.has("coordinates");
}

/** A row's coordinates, if it has any or `needed` says that it must. */
export function readCoordinates(table: Table, row: number, needed: boolean): Place {
  const inDegrees = table.has("lat") || table.has("lon") || table.has("coordinates") || !table.has("x");
  if (table.has("coordinates") && !table.has("lat")) {
    return (
      (needed ? table.read(row, "coordinates", parsePoint) : table.readIfGiven(row, "coordinates", parsePoint)) ?? {}
    );
  }
  const axes = Object.entries(inDegrees ? {lat: 90, lon: 180} : {x: 1e9, y: 1e9}).filter(([axis]) => table.has(axis));
  if (!needed && axes.every(([axis]) => table.text(row, axis) === "")) return {};
  return Object.fromEntries(
    axes.map(([axis, limit]) => {
      const perKm = says(table.words(axis), "metres") ? 1000 : 1;
      return [axis, table.read(row, axis, (text) => parseCoordinate(text, limit) / perKm)];
    })
  );
}

export function readAddress(table: Table, row: number): {address?: string} {
  const [street, postcode, town] = ["address", "postcode", "town"].map((column) => table.readText(row, column));
  const address = [street, [postcode, town].filter(Boolean).join(" ")].filter(Boolean).join(", ");
  return address ? {address} : {};
}

function parseKind(text: string): PlaceRecord["kind"] {
  const kind = Object.entries(KINDS).find(([, names]) => names.includes(simplify(text)));
  if (!kind) throw new CellError('Write "depot", "patient", or "base" for where a nurse starts.');
  return kind[0] as PlaceRecord["kind"];
}

export function readPlaces(table: Table, needsCoordinates: boolean): PlaceRecord[] {
  const seen = new Map<string, number>();
  return table.rows.flatMap((row) => {
    const id = table.readUnique(row, "place", seen);
    const isDepot = KINDS.depot.includes(simplify(id ?? ""));
    const kind = table.has("kind") ? table.read(row, "kind", parseKind) : isDepot ? "depot" : "patient";
    const place = {
      ...readName(table, row),
      ...readAddress(table, row),
      ...readCoordinates(table, row, needsCoordinates)
    };
    return id === undefined ? [] : [{id, kind: kind ?? "patient", place, at: {table, row}}];
  });
}

/** Coordinates this close are one home, rounded in two ways. It is some 50 m. */
const SAME_HOME = 0.0005;

function differs(one: unknown, other: unknown): boolean {
  if (one === undefined || other === undefined) return false;
  return typeof one === "number"
    ? Math.abs(one - (other as number)) > SAME_HOME
    : simplify(`${one}`) !== simplify(`${other}`);
}

/**
 * Adds what the rows of services or visits say of their patients: names, addresses, and where they live. If they
 * `introduce` patients, these need not be among the `listed` places.
 */
export function addPatients(
  listed: readonly PlaceRecord[],
  table: Table,
  {introduce, needsCoordinates}: {introduce: boolean; needsCoordinates: boolean}
): PlaceRecord[] {
  const records = new Map(listed.map((record) => [record.id, record]));
  const firstRows = new Map<string, number>();
  // Beside a table of places, a bare "name" is more likely the service's.
  const namesPatients = introduce || table.words("name").length !== 1;
  for (const row of table.rows) {
    const id = table.text(row, "patient");
    const known = records.get(id);
    if (id === "" || (!known && !introduce)) continue;
    const place: Place = {
      ...(namesPatients && readName(table, row)),
      ...readAddress(table, row),
      ...readCoordinates(table, row, false)
    };
    if (!known) firstRows.set(id, row);
    const clash = (Object.keys(place) as (keyof Place)[]).find((key) => differs(known?.place[key], place[key]));
    if (clash && known?.at) {
      const first = `${known.at.table.sheet.source}, row ${rowNumber(known.at.table.sheet, known.at.row)}`;
      const message = `${id} has another ${clash} in ${first}`;
      const remedy = "Make them agree, or if these are two people, give each her own id.";
      if (typeof place[clash] === "string") table.warn([row], `${message}, which was kept. ${remedy}`);
      else table.fault(row, clash, `${message}. ${remedy}`);
    }
    records.set(id, {id, kind: "patient", at: {table, row}, ...known, place: {...place, ...known?.place}});
  }
  for (const [id, row] of firstRows) {
    const {place} = records.get(id)!;
    // Read once more, so that the fault names the empty cells.
    if (needsCoordinates && !("lat" in place || "x" in place)) readCoordinates(table, row, true);
  }
  warnOfLookalikes(table, firstRows, "patients");
  return [...records.values()];
}
