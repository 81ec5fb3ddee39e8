// A list with a row for each visit: what scheduling programs export.
import type {NurseEntry} from "../../../solver/model/week-file.js";
import {simplify, words} from "../../words.js";
import {dateColumn} from "../cells/dates.js";
import {parseDayList} from "../cells/day-lists.js";
import {claimId, nameAmong} from "../names.js";
import type {Need, NeedRecord, ServiceRecord} from "./needs.js";
import {parseWhole} from "../cells/numbers.js";
import {CellError, tryCell} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";

const NOBODY = ["", ...words("unassigned unallocated open none tbc tbd na")];

/** A column of single days, with no frequency beside it, lists visits. So does a sheet that stands `alone`. */
export function isVisitList(table: Table, alone: boolean): boolean {
  if (table.has("frequency")) return false;
  if (!table.has("days")) return alone || table.has("day") || (table.has("date") && dateColumn(table) !== undefined);
  const namesOneDay = (row: number): boolean => tryCell(() => parseDayList(table.text(row, "days")).days?.length) === 1;
  return alone && table.rows.every(namesOneDay);
}

/** The one or two nurses of each row that names any. Without a `team`, any name will do. */
export function readAssignments(table: Table, team: readonly NurseEntry[] | undefined): Map<number, string[]> {
  const ids = new Map(team?.flatMap(({id, name = id}) => [[name, id] as const, [id, id] as const]));
  const parseName = nameAmong([...ids.keys()], "The nurses table has no such nurse");
  const parse = (text: string): string[] =>
    (ids.has(text) ? [text] : text.split(/\s*[;&+\n]\s*|\s+(?:\/|and)\s+/))
      .filter((name) => ids.has(name) || !NOBODY.includes(simplify(name)))
      .map((name) => (team ? ids.get(parseName(name))! : name));
  return new Map(
    table.rows.flatMap((row) => {
      const nurses = [
        ...new Set(["nurse", "second_nurse"].flatMap((column) => table.readIfGiven(row, column, parse) ?? []))
      ];
      if (nurses.length > 2) table.fault(row, "nurse", "a visit cannot have more than two nurses. Name one or two.");
      return nurses.length > 0 ? [[row, nurses] as const] : [];
    })
  );
}

export interface Visit extends NeedRecord {
  /** Undefined if any day will do. */
  readonly day: string | undefined;
  readonly nurses: readonly string[];
  /** Its place in its tour, by whatever the list says of that. */
  readonly order: number | undefined;
  readonly id: string | undefined;
}

/** The same for two rows that ask for the same, be it as "Wound care" or as "wound care". */
function sameCare({need}: NeedRecord): Need {
  return {...need, type: need.type?.toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "")};
}

/** A visit for each day of each row. Two rows that send two nurses to one visit at one time are one. */
export function readVisits(
  table: Table,
  needs: readonly NeedRecord[],
  weekDays: WeekDays,
  assigned: ReadonlyMap<number, string[]>
): Visit[] {
  const column = ["days", "day"].find((name) => table.has(name)) ?? "date";
  const parseDays = (text: string): string[] => {
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      throw new CellError("It looks like a date that lost its format. Format the column as dates.");
    }
    if (weekDays.parse(text).length === 0) throw new CellError("Name the visit's day, or remove its row.");
    return weekDays.parse(text);
  };
  const visits: Visit[] = [];
  const timed = new Map<string, number>();
  const [undated, repeated]: number[][] = [[], []];
  for (const record of needs) {
    const {row, start} = record;
    const isOpen = !weekDays.dated && /^(any|$)/.test(simplify(table.readText(row, column) ?? ""));
    const days = weekDays.dated
      ? [weekDays.dated.get(row)]
      : isOpen
        ? [undefined]
        : (table.read(row, column, parseDays) ?? []);
    if (isOpen) undated.push(row);
    if (days.length > 1) repeated.push(row);
    const nurses = assigned.get(row) ?? [];
    const order = table.readIfGiven(row, "order", (text) => parseWhole(text, 0)) ?? start;
    const id = table.readText(row, "service_id");
    for (const day of days) {
      const key = JSON.stringify([sameCare(record), day, start]);
      const twin = start === undefined ? undefined : visits[timed.get(key) ?? -1];
      if (twin?.nurses.length === 1 && nurses.length === 1 && twin.nurses[0] !== nurses[0]) {
        visits[timed.get(key)!] = {...twin, nurses: [...twin.nurses, ...nurses], twoNurses: true};
        table.note([twin.row, row], "two nurses give one service at one time, so this is one visit by both.");
      } else {
        timed.set(key, visits.length);
        visits.push({...record, day, nurses, order, id, twoNurses: record.twoNurses || nurses.length > 1});
      }
    }
  }
  table.warn(undated, 'the visit has no day, so it may fall on any. To fix it, name one under "day".');
  table.warn(
    repeated,
    'several days are named, so a visit is planned on each. For a choice of days, use "days" and "frequency".'
  );
  table.warn(
    needs
      .filter(({row, start, need}) => start !== undefined && !need.window && table.text(row, "window") === "")
      .map(({row}) => row),
    'the times say when visits start at present, and a new plan may move them within the day. To hold one, add a column "window", such as "08:00-10:00".'
  );
  return visits;
}

export interface ListedService extends ServiceRecord {
  readonly visits: readonly Visit[];
}

/** Like visits of one patient make one service, tied to their days. A second on one day begins another service. */
export function groupVisits(table: Table, visits: readonly Visit[], labels: readonly string[]): ListedService[] {
  const alike = new Map<string, Visit[][]>();
  const groups: Visit[][] = [];
  const again: number[] = [];
  // By the clock, so that the mornings of a twice-daily service stay together.
  for (const visit of [...visits].sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    const key = JSON.stringify([sameCare(visit), visit.twoNurses, visit.id, visit.day === undefined]);
    const layers = alike.get(key) ?? alike.set(key, []).get(key)!;
    const hasRoom = (layer: Visit[]): boolean =>
      layer.length < labels.length && !layer.some(({day}) => day && day === visit.day);
    if (!layers.some(hasRoom)) {
      layers.push([]);
      groups.push(layers.at(-1)!);
    }
    const layer = layers.find(hasRoom)!;
    if (layer !== layers[0]) again.push(visit.row);
    layer.push(visit);
  }
  table.warn(
    again,
    'the patient has this service already on that day, so it is planned twice, perhaps back to back. Remove the row, or give each a "window".'
  );

  const taken = new Set<string>();
  const rowsOf = (group: Visit[]): number[] => group.map(({row}) => row).sort((a, b) => a - b);
  return groups
    .map((group) => ({group, rows: rowsOf(group)}))
    .sort((a, b) => a.rows[0] - b.rows[0])
    .map(({group, rows}, index) => {
      const [
        {
          need: {patient, type, minutes, ...rules},
          twoNurses,
          id,
          day: firstDay
        }
      ] = group;
      const days = labels.filter((label) => firstDay === undefined || group.some(({day}) => day === label));
      const timing = {minutes, frequency: group.length, gapDays: 0, days};
      const entry = {id: claimId(taken, id ?? `S${index + 1}`), patient, ...(type && {type}), ...timing, ...rules};
      return {rows, entry, twoNurses, visits: group};
    });
}
