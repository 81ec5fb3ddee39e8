import {hoursOn, type NurseEntry, type Place, type WeekFile} from "../../../solver/model/week-file.js";
import {simplify} from "../../words.js";
import {parseCoordinate, parsePoint} from "../cells/numbers.js";
import {claimId, nameAmong, readName} from "../names.js";
import {readAddress, readCoordinates, type PlaceRecord} from "../places.js";
import {NotARule, tryCell} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";
import {hoursReader} from "./hours.js";
import {splitSkills} from "./skills.js";

export interface NurseRecord {
  readonly row: number;
  readonly entry: NurseEntry;
  /** Her home, where her own row gives its coordinates. */
  readonly home?: PlaceRecord;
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
    if (record.kind === "patient") throw new NotARule('That place is a patient. Give it the kind "base".');
    return record.kind === "base" ? record : undefined;
  };
  for (const axis of ["lat", "lon", "x", "y"]) {
    const doubt = table.whyNoRule(axis, (text) => parseCoordinate(text, Infinity));
    if (doubt) table.leaveOut(axis, doubt);
  }
  const pointIn = (row: number): Place => {
    const text = table.text(row, "home");
    return {...readCoordinates(table, row, false), ...(!byId.has(text) && tryCell(() => parsePoint(text)))};
  };
  const hasPoint = (row: number): boolean => Object.keys(pointIn(row)).length > 0;
  // Beside coordinates, the cell only says what the place is called.
  const readHome = table.rule("home", (text, row) => (hasPoint(row) ? text : parseBase(text)));
  table.note(
    table.rows.filter(hasPoint),
    "the coordinates were read as her home, where her tours begin and end, and not at the depot."
  );
  return (row, nurse) => {
    const home = readHome(row);
    if (!hasPoint(row)) return home as PlaceRecord | undefined;
    const isName = typeof home === "string" && !tryCell(() => parsePoint(home));
    const place = {...(isName && {name: home}), ...readAddress(table, row), ...pointIn(row)};
    return {id: claimId(taken, nurse), kind: "base", place, at: {table, row}};
  };
}

/** A rota may have a row for each shift. Undefined unless both rows have their hours, and no two shifts overlap. */
function withShiftsOf(first: NurseEntry, second: NurseEntry, labels: readonly string[]): NurseEntry | undefined {
  const {startMinute, shiftMinutes, ...rest} = first;
  if (
    ![{startMinute, shiftMinutes, shifts: first.shifts}, second].every(
      (row) => row.shifts ?? (row.startMinute !== undefined && row.shiftMinutes)
    )
  ) {
    return undefined;
  }
  const shifts = labels.flatMap((day) =>
    [first, second]
      .flatMap((row) => hoursOn({} as WeekFile, row, day))
      .map(({from, to}) => ({day, from, to}))
      .sort((a, b) => a.from - b.from)
  );
  if (shifts.some(({day, from}, at) => day === shifts[at - 1]?.day && from < shifts[at - 1].to)) return undefined;
  const skills = [...new Set([first, second].flatMap((row) => row.skills ?? []))];
  const {weeklyMinutes = second.weeklyMinutes, break: pause = second.break} = first;
  const days = [...new Set(shifts.map(({day}) => day))];
  return {
    ...rest,
    days,
    shifts,
    ...(skills.length > 0 && {skills}),
    ...(weeklyMinutes && {weeklyMinutes}),
    ...(pause && {break: pause})
  };
}

export function readNurses(table: Table, days: WeekDays, places: readonly PlaceRecord[]): NurseRecord[] {
  const seen = new Map<string, number>();
  const [readHours, readHome] = [hoursReader(table, days), homeReader(table, places)];
  const records = new Map<string, NurseRecord>();
  const further: number[] = [];
  for (const row of table.rows) {
    const skills = table.readIfGiven(row, "skills", splitSkills) ?? [];
    const entry = {
      id: table.text(row, "nurse"),
      ...readName(table, row),
      ...readHours(row),
      ...(skills.length > 0 && {skills})
    };
    const earlier = records.get(entry.id);
    const joined = earlier && withShiftsOf(earlier.entry, entry, days.labels);
    if (joined) {
      records.set(entry.id, {...earlier, entry: joined});
      further.push(row);
    } else if (table.readUnique(row, "nurse", seen) !== undefined) {
      const home = readHome(row, entry.id);
      records.set(entry.id, {
        row,
        entry: {...entry, ...(home && {base: home.id})},
        home: home?.at?.table === table ? home : undefined
      });
    }
  }
  table.note(
    further,
    "the nurse has an earlier row, so this was read as another of her shifts. Her home, break and weekly hours are the first that are given."
  );
  return [...records.values()];
}
