import {TWICE_A_DAY} from "../../week-faults.js";
import {simplify} from "../../words.js";
import {EACH_DAY} from "../cells/day-lists.js";
import {says, wordsOf} from "../columns/headers.js";
import {tickReader} from "./day-ticks.js";
import type {NeedRecord, ServiceRecord} from "./needs.js";
import {parseWhole} from "../cells/numbers.js";
import {CellError} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";

const COUNTS: Record<string, number> = {once: 1, twice: 2};

/** "3", "3x/week", "twice a week" or "daily", as visits over all of the days. `allowed` counts the service's own. */
function parseFrequency(text: string, header: readonly string[], allowed: number, dayCount: number): number {
  const words = wordsOf(text.replace(/^(\d+)\s*[x×]/i, "$1 ")).filter((word) => !/^(times?|visits?)$/.test(word));
  const isPhrase =
    /^((\d+|once|twice) ?)?(daily|weekly)?$/.test(words.join(" ")) && /^\w/.test(text) && /\p{L}/u.test(text);
  const count =
    isPhrase && words.length > 0
      ? (COUNTS[words[0]] ?? parseWhole(/^\d/.test(words[0]) ? words[0] : "1", 1))
      : parseWhole(text, 1);
  const period = says(words, "daily") || says(words, "weekly") ? words : header;
  if (says(period, "daily")) {
    if (count > 1) throw new CellError(`That is ${count} visits a day. ${TWICE_A_DAY}`);
    return Math.max(allowed, 1);
  }
  if (says(period, "weekly") && dayCount > 7) {
    throw new CellError('It is per week, but this is a fortnight. Give the visits of both weeks, under "frequency".');
  }
  return count;
}

/** A table with a row for each service. */
export function readServices(table: Table, needs: readonly NeedRecord[], weekDays: WeekDays): ServiceRecord[] {
  const seen = new Map<string, number>();
  const daysColumn = table.has("days") ? "days" : "day";
  const dayCount = weekDays.labels.length;
  const positions = new Map([...table.rows, ...table.dropped].sort((a, b) => a - b).map((row, index) => [row, index]));
  const ticksOf = table.has(daysColumn) ? undefined : tickReader(table, weekDays);
  const records = needs.flatMap(({row, need: {patient, type, minutes, ...rules}, twoNurses}): ServiceRecord[] => {
    // Services keep their numbers when a row is cancelled.
    const index = positions.get(row)!;
    const id = (table.has("service_id") ? table.readUnique(row, "service_id", seen) : undefined) ?? `S${index + 1}`;
    const ticks = ticksOf?.(row);
    if (ticks?.length === 0) return [];
    if (ticks?.some((tick) => Object.keys(tick).length > 1)) {
      table.warn(
        [row],
        'beside a frequency, a day\'s cell only allows that day. Give times under "window", and lengths under "minutes".'
      );
    }
    const days = (weekDays.read(table, row, daysColumn) ?? weekDays.labels).filter(
      (label) => ticks?.some(({day}) => day === label) ?? true
    );
    const frequency =
      table.readIfGiven(row, "frequency", (text) =>
        parseFrequency(text, table.words("frequency"), days.length, dayCount)
      ) ?? (ticks ? days.length : 1);
    // The thesis writes a gap of -1 for a single visit.
    const gapDays = Math.max(0, table.readIfGiven(row, "gap_days", (text) => parseWhole(text, -1)) ?? 0);
    return [
      {
        rows: [row],
        entry: {id, patient, ...(type && {type}), minutes, frequency, gapDays, days, ...rules},
        twoNurses
      }
    ];
  });
  if (!ticksOf) reportDefaults(table, records, daysColumn);
  return records;
}

/** A default that may go against what the user meant is a warning, and any other is a notice. */
function reportDefaults(table: Table, records: readonly ServiceRecord[], daysColumn: string): void {
  const rowsWhere = (test: (record: ServiceRecord, cell: (column: string) => string) => boolean): number[] =>
    records.filter((record) => test(record, (column) => table.text(record.rows[0], column))).map(({rows}) => rows[0]);
  const listsDays = (text: string): boolean => text !== "" && !simplify(text).startsWith("any");

  table.warn(
    rowsWhere(({entry}, cell) => cell("frequency") === "" && listsDays(cell(daysColumn)) && entry.days!.length > 1),
    'several days are named but no frequency, so only one visit is planned, on any of them. For a visit on each, put their number in a column "frequency".'
  );
  table.warn(
    rowsWhere(
      ({entry}, cell) =>
        cell("frequency") !== "" &&
        EACH_DAY.includes(simplify(cell(daysColumn))) &&
        entry.frequency < entry.days!.length
    ),
    'the days say daily, but the frequency gives fewer visits, and was kept. Raise it, or write the days as "any".'
  );
  const once = rowsWhere((_, cell) => cell("frequency") === "" && !listsDays(cell(daysColumn)));
  if (table.has("frequency")) {
    table.warn(once, "the frequency is empty, so one visit is assumed. Write 1, or the number of visits.");
  } else table.note(once, "no frequency is given, so one visit is assumed.");
  table.note(
    rowsWhere(
      ({entry}, cell) => cell("gap_days") === "" && entry.frequency > 1 && entry.frequency < entry.days!.length
    ),
    "no gap_days is given, so visits may fall on consecutive days."
  );
  table.note(
    rowsWhere((_, cell) => cell(daysColumn) === "" && cell("days_off") === ""),
    "no days are given, so any day is assumed."
  );
}
