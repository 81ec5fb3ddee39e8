import {USUAL_START, type NurseEntry} from "../../../solver/model/week-file.js";
import {simplify} from "../../words.js";
import {holdsTimes, readClock} from "../clock-columns.js";
import {says} from "../columns/headers.js";
import {claimId, nameAmong, readName} from "../names.js";
import {parsePoint} from "../cells/numbers.js";
import {readAddress, readCoordinates, type PlaceRecord} from "../places.js";
import {CellError, tryCell} from "../sheets/sheet.js";
import {splitSkills} from "./skills.js";
import type {Table} from "../table.js";
import {DAY_MINUTES, parseSpan, splitSpan} from "../cells/times.js";
import type {WeekDays} from "../week-days.js";

/** Beyond this, a number of hours is a week's, and two times of day are the wrong way round. */
const LONGEST_SHIFT = 16 * 60;

export interface NurseRecord {
  readonly row: number;
  readonly entry: NurseEntry;
  /** Her home, where her own row gives its coordinates. */
  readonly home?: PlaceRecord;
}

type Hours = Pick<NurseEntry, "startMinute" | "shiftMinutes">;

function hoursBetween(startMinute: number, end: number): Hours {
  const shiftMinutes = end > startMinute ? end - startMinute : end + DAY_MINUTES - startMinute;
  if (end <= startMinute && shiftMinutes > LONGEST_SHIFT) {
    throw new CellError('The shift ends before it starts. Use the 24-hour clock, as in "07:00-15:00".');
  }
  return {startMinute, shiftMinutes};
}

/** "07:00-13:00", or a length. A bare number is hours or minutes by its header, or else by its size. */
function parseShift(table: Table, text: string): Hours {
  const ends = splitSpan(text);
  if (ends) return hoursBetween(...parseSpan(ends));
  if (!/^\d/.test(text)) throw new CellError('Write her hours, such as "07:00-13:00", or their length, such as "6 h".');
  const statesUnit = table.words("shift").some((word) => /^(min|sec)/.test(word));
  const looksLikeHours = !statesUnit && (text.includes(":") || parseFloat(text) <= 60);
  if (/^[1-4]$/.test(text) && !says(table.words("shift"), "hours") && !statesUnit) {
    throw new CellError(`It could be a shift's number. Write her hours, such as "07:00-13:00", or "${text} h".`);
  }
  const shiftMinutes = table.minutesIn("shift", looksLikeHours ? "hours" : undefined)(text);
  if (shiftMinutes === 0) throw new CellError('For a nurse who does not work, write "none" as her days.');
  return {shiftMinutes};
}

function readHours(table: Table, row: number, timed: readonly string[], weekly: number[]): Hours {
  let stated = table.readIfGiven(row, "shift", (text) => parseShift(table, text)) ?? {};
  if (
    stated.shiftMinutes! > LONGEST_SHIFT &&
    !table.words("shift").includes("minutes") &&
    stated.startMinute === undefined
  ) {
    weekly.push(row);
    stated = {};
  }
  const [from, to] = ["from", "to"].map((column) =>
    timed.includes(column) ? readClock(table, row, column) : undefined
  );
  const start = from ?? stated.startMinute ?? (to === undefined ? undefined : USUAL_START);
  const span = to === undefined ? {startMinute: from} : table.read(row, "to", () => hoursBetween(start!, to));
  for (const key of ["startMinute", "shiftMinutes"] as const) {
    if (span?.[key] === undefined || stated[key] === undefined || span[key] === stated[key]) continue;
    table.warn([row], `"${table.title("shift")}" does not agree with her times of start and end, which were kept.`);
  }
  const [startMinute, shiftMinutes] = [
    span?.startMinute ?? stated.startMinute,
    span?.shiftMinutes ?? stated.shiftMinutes
  ];
  return {...(startMinute !== undefined && {startMinute}), ...(shiftMinutes !== undefined && {shiftMinutes})};
}

/** Reads where a nurse starts: a place by its name, or coordinates, which make a base that is named after her. */
function homeReader(
  table: Table,
  places: readonly PlaceRecord[]
): (row: number, nurse: string) => PlaceRecord | undefined {
  const byId = new Map(places.map((record) => [record.id, record]));
  const taken = new Set(byId.keys());
  const parseName = nameAmong(
    [...taken],
    'It is neither coordinates, such as "44.838, 11.62", nor in the places table'
  );
  const parseBase = (text: string): PlaceRecord | undefined => {
    if (!byId.has(text) && simplify(text) === "depot") return undefined;
    const record = byId.get(parseName(text))!;
    if (record.kind === "patient") throw new CellError('That place is a patient. Give it the kind "base".');
    return record.kind === "base" ? record : undefined;
  };
  return (row, nurse) => {
    const text = table.text(row, "home");
    const point = byId.has(text) ? undefined : tryCell(() => parsePoint(text));
    const coordinates = {...readCoordinates(table, row, false), ...point};
    if (Object.keys(coordinates).length === 0) return table.readIfGiven(row, "home", parseBase);
    // Beside coordinates, the cell only says what the place is called.
    const label = table.readText(row, "home");
    const place = {...(!point && label && {name: label}), ...readAddress(table, row), ...coordinates};
    return {id: claimId(taken, nurse), kind: "base", place, at: {table, row}};
  };
}

export function readNurses(table: Table, days: WeekDays, places: readonly PlaceRecord[]): NurseRecord[] {
  const seen = new Map<string, number>();
  const readHome = homeReader(table, places);
  const timed = ["from", "to"].filter((column) => holdsTimes(table, column));
  const weekly: number[] = [];
  const records = table.rows.flatMap((row) => {
    const id = table.readUnique(row, "nurse", seen);
    const blank = table.has("days") && table.text(row, "days") === "";
    if (blank) table.fault(row, "days", 'the cell is empty. Write her days on duty, such as "Mon-Fri", or "none".');
    const onDuty = days.read(table, row, "days");
    const hours = readHours(table, row, timed, weekly);
    const skills = table.readIfGiven(row, "skills", splitSkills) ?? [];
    const home = readHome(row, id ?? "");
    if (id === undefined) return [];
    const rules = {...hours, ...(home && {base: home.id}), ...(skills.length > 0 && {skills})};
    // A nurse whose days are at fault may be the one who covers a day, so then no day is called unstaffed.
    const entry = {id, ...readName(table, row), days: onDuty ?? days.labels, ...rules};
    return [{row, entry, home: home?.at?.table === table ? home : undefined}];
  });
  table.warn(
    weekly,
    'these hours are too many for one day, and were not used. Give each day\'s, such as "07:00-13:00".'
  );
  table.note(
    records.filter(({row, entry}) => entry.shiftMinutes === 60 * Number(table.text(row, "shift"))).map(({row}) => row),
    "the number was read as her hours on each day of duty."
  );
  return records;
}
