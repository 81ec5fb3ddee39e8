// A list with a row for each visit: what scheduling programs export.
import {simplify} from "../../words.js";
import {dateColumn} from "../date-column.js";
import {FORTNIGHT, parseDayList} from "../cells/day-lists.js";
import {yesOrNo} from "../cells/marks.js";
import {parseWhole} from "../cells/numbers.js";
import {CellError, tryCell} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";
import {tickReader, type Tick} from "./day-ticks.js";
import type {Need, NeedRecord} from "./needs.js";
import type {Crew} from "./nurse-names.js";

/** A column of single days, with no frequency beside it, lists visits. So does a sheet that stands `alone`. */
export function isVisitList(table: Table, alone: boolean): boolean {
  if (table.has("frequency")) return false;
  const saysWhen = (text: string): boolean => /\d/.test(text) && yesOrNo(text) === undefined;
  if (!table.has("days")) {
    const hasTimedTicks = FORTNIGHT.some((day) => table.cells(day).some(saysWhen));
    return alone || hasTimedTicks || table.has("day") || (table.has("date") && dateColumn(table) !== undefined);
  }
  const namesOneDay = (row: number): boolean => tryCell(() => parseDayList(table.text(row, "days")).days?.length) === 1;
  return alone && table.rows.every(namesOneDay);
}

export interface Visit extends NeedRecord, Crew {
  /** Undefined if any day will do. */
  readonly day: string | undefined;
  /** Its place in its tour, by whatever the list says of that. */
  readonly order: number | undefined;
  /** Of its service. */
  readonly id: string | undefined;
}

/** The same for two rows that ask for the same, be it as "Wound care" or as "wound care". */
export function sameCare({need}: NeedRecord): Need {
  return {...need, type: need.type?.toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "")};
}

/** Each row's days: by its date, by the days that it names, or by its ticks. */
function daysReader(table: Table, weekDays: WeekDays): (row: number) => Tick[] {
  if (weekDays.dated) return (row) => [{day: weekDays.dated!.get(row)}];
  const column = ["days", "day", "date"].find((name) => table.has(name));
  const ticks = column ? undefined : tickReader(table, weekDays);
  if (ticks) return ticks;
  const parseDays = (text: string): string[] => {
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      throw new CellError("It looks like a date that lost its format. Format the column as dates.");
    }
    if (weekDays.parse(text).length === 0) throw new CellError("Name the visit's day, or remove its row.");
    return weekDays.parse(text);
  };
  const isOpen = (row: number): boolean => /^(any|$)/.test(simplify(table.readText(row, column ?? "day") ?? ""));
  const days = new Map(
    table.rows.map((row) => [row, isOpen(row) ? [undefined] : (table.read(row, column!, parseDays) ?? [])])
  );
  table.warn(
    table.rows.filter(isOpen),
    'the visit has no day, so it may fall on any. To fix it, name one under "day".'
  );
  table.warn(
    table.rows.filter((row) => days.get(row)!.length > 1),
    'several days are named, so a visit is planned on each. For a choice of days, use "days" and "frequency".'
  );
  return (row) => days.get(row)!.map((day) => ({day}));
}

/** A visit for each day of each row. */
export function readVisits(
  table: Table,
  needs: readonly NeedRecord[],
  weekDays: WeekDays,
  crews: ReadonlyMap<number, Crew>
): Visit[] {
  const daysOf = daysReader(table, weekDays);
  const orderOf = table.rule("order", (text) => parseWhole(text, 0));
  const visits = needs.flatMap((record) => {
    const {row} = record;
    const crew = crews.get(row)!;
    const twoNurses = record.twoNurses || crew.nurses.length + crew.vacancies > 1;
    return daysOf(row).map(({day, start = record.start, ...stated}): Visit => {
      const need = {...record.need, ...stated};
      return {
        ...record,
        ...crew,
        need,
        day,
        start,
        order: orderOf(row) ?? start,
        id: table.readText(row, "service_id"),
        twoNurses
      };
    });
  });
  return joinTwins(table, visits);
}

/** Two rows for one care at one time are the two places of a visit by two, or else the same row twice. */
function joinTwins(table: Table, listed: readonly Visit[]): Visit[] {
  const visits: Visit[] = [];
  const seen = new Map<string, {at: number; rows: number}>();
  const [pairs, repeats]: number[][] = [[], []];
  const places = ({nurses, vacancies}: Crew): number => nurses.length + vacancies;
  for (const visit of listed) {
    const booking = table.readText(visit.row, "visit_id");
    const key = JSON.stringify([sameCare(visit), visit.day, visit.start ?? booking ?? [visit.row]]);
    const earlier = seen.get(key);
    const twin = earlier && visits[earlier.at];
    const addsNobody = twin && visit.nurses.every((nurse) => twin.nurses.includes(nurse));
    // A row with no nurse is a second place if its twin has one, or if the list marks both as unfilled.
    const isSecondPlace =
      twin &&
      earlier.rows === 1 &&
      twin.nurses.length < 2 &&
      visit.nurses.length < 2 &&
      (visit.nurses.length > 0 ? !addsNobody : places(twin) === 1 && table.has("nurse"));
    if (isSecondPlace) {
      const nurses = [...twin.nurses, ...visit.nurses];
      visits[earlier.at] = {...twin, nurses, vacancies: 2 - nurses.length, twoNurses: true};
      earlier.rows++;
      pairs.push(twin.row, visit.row);
    } else if (addsNobody) repeats.push(visit.row);
    else seen.set(key, {at: visits.push(visit) - 1, rows: 1});
  }
  table.note(pairs, "two rows give one service at one time, so this is one visit by two nurses.");
  table.warn(
    repeats,
    "this repeats the visit of an earlier row, so it is planned once. If it is a second visit, give it its own start."
  );
  return visits;
}
