import type {ServiceEntry, WeekFile} from "../../solver/model/week-file.js";
import {FULL_SIZE} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import {LIMITS} from "../limits.js";
import type {ReadOptions, ReadWeek} from "../reading.js";
import {timingFaults} from "../week-faults.js";
import {FORTNIGHT, type DayList} from "./day-lists.js";
import {findHeader, REQUIRED, TABLE_KINDS, type TableKind} from "./headers.js";
import {findMatrixHeader, readMatrix} from "./matrix.js";
import {readNurses, readPlaces, readServices} from "./records.js";
import {isBlank, type Sheet} from "./sheet.js";
import {Table} from "./table.js";

const MOST_ROWS: Record<TableKind, number> = {
  places: LIMITS.patients + 1,
  nurses: LIMITS.nurses,
  services: LIMITS.visits
};

/** Tells the three tables by their headers. What is left may be the travel matrix. */
function sortSheets(sheets: readonly Sheet[], faults: string[]): {tables: Record<TableKind, Table>; others: Sheet[]} {
  const tables: Partial<Record<TableKind, Table>> = {};
  const others: Sheet[] = [];
  const nearMisses = new Map<TableKind, string>();
  for (const sheet of sheets) {
    const header = findHeader(sheet.rows);
    if (!header || header.missing.length > 0) {
      others.push(sheet);
      const lacks = `the ${header?.kind} table has no column "${header?.missing.join('" or "')}". Add or rename it.`;
      if (header) nearMisses.set(header.kind, `${sheet.source}, row ${header.row + 1}: ${lacks}`);
      continue;
    }
    const {kind} = header;
    if (tables[kind]) {
      faults.push(`${tables[kind].sheet.source} and ${sheet.source} are both ${kind} tables. Give one.`);
    }
    const {rows} = (tables[kind] = new Table(sheet, header, faults));
    if (rows.length > MOST_ROWS[kind]) {
      throw new InputError([
        `${sheet.source} has ${rows.length} ${kind}, and the limit is ${MOST_ROWS[kind]}. Split the week.`
      ]);
    }
  }
  const unread = others.length > 0 ? ` No such header is in ${others.map(({source}) => source).join(" or ")}.` : "";
  const absent = TABLE_KINDS.filter((kind) => !tables[kind]).map(
    (kind) =>
      nearMisses.get(kind) ??
      `The ${kind} table is missing. Add one with the columns ${REQUIRED[kind].join(", ")}.${unread}`
  );
  if (absent.length > 0) throw new InputError([...absent, ...faults]);
  return {tables: tables as Record<TableKind, Table>, others};
}

function findMatrix(
  others: readonly Sheet[],
  places: Table,
  faults: string[],
  notices: string[]
): [Sheet, number] | undefined {
  const names = new Set(places.rows.map((row) => places.text(row, "place")).filter((name) => name !== ""));
  let matrix: [Sheet, number] | undefined;
  for (const sheet of others) {
    const headerRow = findMatrixHeader(sheet, names);
    if (headerRow !== undefined) {
      if (matrix) faults.push(`${matrix[0].source} and ${sheet.source} are both travel matrices. Give one.`);
      matrix = [sheet, headerRow];
    } else if (!sheet.optional) {
      const wanted = "A travel matrix needs the names of the places table along its top and its side.";
      faults.push(`${sheet.source} is none of the four tables. Leave it out, or check its headers. ${wanted}`);
    } else if (!sheet.rows.every(isBlank)) {
      notices.push(`${sheet.source} is none of the four tables, and was left out.`);
    }
  }
  return matrix;
}

/** Puts a week together from its tables, or throws an InputError with every fault in them. */
export function weekFromSheets(sheets: readonly Sheet[], options: ReadOptions): ReadWeek {
  const faults: string[] = [];
  const notices: string[] = [];
  const {tables, others} = sortSheets(sheets, faults);
  const matrix = findMatrix(others, tables.places, faults, notices);
  const hasAll = (...columns: string[]): boolean => columns.every((column) => tables.places.has(column));
  if (!matrix && !hasAll("lat", "lon") && !hasAll("x", "y")) {
    faults.push(`${tables.places.sheet.source} needs the columns "lat" and "lon". Add them, or add a travel matrix.`);
  }

  const places = readPlaces(tables.places, !matrix);
  const [depot, ...moreDepots] = places.filter(({kind}) => kind === "depot");
  if (!depot) faults.push(`${tables.places.sheet.source} has no depot. Add a row whose kind is "depot".`);
  for (const {row} of moreDepots) {
    tables.places.fault(row, "kind", `row ${depot.row + 1} is the depot already. Keep one.`);
  }
  const patients = places.filter(({kind}) => kind !== "depot");
  const nurseRecords = readNurses(tables.nurses);
  const serviceRecords = readServices(
    tables.services,
    patients.map(({id}) => id)
  );

  const fortnight = [...nurseRecords, ...serviceRecords].some(({days}) => days?.fortnight);
  const days = FORTNIGHT.slice(0, fortnight ? 14 : 7);
  const labels = (list?: DayList): string[] => list?.days?.map((day) => days[day]) ?? days;
  const nurses = nurseRecords.map(({id, days}) => ({id, days: labels(days)}));
  // A nurse whose row is at fault may be the one who covers a day, so then no day is called unstaffed.
  const staffed = new Set(nurses.length < tables.nurses.rows.length ? days : nurses.flatMap((nurse) => nurse.days));
  const services = serviceRecords.map(({row, id, patient, type, minutes, frequency, gapDays, days: list}) => {
    const service: ServiceEntry = {id, patient, ...(type && {type}), minutes, frequency, gapDays, days: labels(list)};
    for (const fault of timingFaults({days}, service, staffed)) tables.services.fault(row, "days", fault);
    return service;
  });
  const travelMinutes =
    matrix &&
    depot &&
    readMatrix(
      ...matrix,
      [depot, ...patients].map(({id}) => id),
      faults
    );
  InputError.throwIfAny(faults);

  const {shiftMinutes = FULL_SIZE.shiftMinutes} = options;
  if (options.shiftMinutes === undefined) {
    notices.push(`Tables give no shift length, so ${shiftMinutes} minutes is assumed.`);
  }
  if (fortnight) {
    notices.push(
      "A cell names a second week, so this is a fortnight. Mon to Sun mean its first week only, and Mon2 to Sun2 its second."
    );
  }
  const week: WeekFile = {
    format: "rounds-week/1",
    name: "week",
    days,
    shiftMinutes,
    depot: depot.place,
    patients: patients.map(({id, place}) => ({id, ...place})),
    nurses,
    services,
    ...(travelMinutes && {travelMinutes})
  };
  return {week, notices: [...notices, ...tableNotices(tables)]};
}

function tableNotices(tables: Record<TableKind, Table>): string[] {
  const {services} = tables;
  const defaults = Object.entries({frequency: "one visit", gap_days: "no gap", days: "any day"}).flatMap(
    ([column, value]) => {
      const blank = services.rows.filter((row) => services.text(row, column) === "").length;
      return blank > 0
        ? [`${services.sheet.source} gives no ${column} in ${blank} of its rows, so ${value} is assumed there.`]
        : [];
    }
  );
  const extras = Object.values(tables)
    .filter((table) => table.extraColumns().length > 0)
    .map((table) => `${table.sheet.source}: these columns were not used: ${table.extraColumns().join(", ")}.`);
  return [...defaults, ...extras];
}
