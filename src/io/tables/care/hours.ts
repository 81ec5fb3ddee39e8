// When a nurse works: her days, her shifts, her weekly hours and her break.
import {USUAL_START, type BreakEntry, type NurseEntry, type ShiftEntry} from "../../../solver/model/week-file.js";
import {simplify, words} from "../../words.js";
import {yesOrNo} from "../cells/marks.js";
import {decimal, parseMinutes} from "../cells/numbers.js";
import {DAY_MINUTES, parseClock, parseSpan, splitSpan, type Span} from "../cells/times.js";
import {clockRule} from "../clock-columns.js";
import {says} from "../columns/headers.js";
import {CellError, NotARule, tryCell} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";

/** Beyond this, a number of hours is a week's, and two times of day are the wrong way round. */
const LONGEST_SHIFT = 16 * 60;
/** Nobody works longer than this on five days of a week. */
const LONGEST_DAILY_SHIFT = 13 * 60;
const OFF = words(
  "off dayoff rest restday rd do leave annualleave al hol holiday sick absent away free training riposo ferie frei vrij"
);

export type Hours = Pick<NurseEntry, "days" | "startMinute" | "shiftMinutes" | "shifts" | "weeklyMinutes" | "break">;

function shiftBetween([from, to]: Span): Span {
  if (to > from) return [from, to];
  if (to + DAY_MINUTES - from <= LONGEST_SHIFT) return [from, to + DAY_MINUTES];
  throw new CellError('The shift ends before it starts. Use the 24-hour clock, as in "07:00-15:00".');
}

/** "07:00-11:00; 17:00-22:00". Undefined if the text has no times of day. */
function parseShifts(text: string): Span[] | undefined {
  const parts = text
    .split(/\s*(?<!\()[;,&+/|\n]\s*|\s+and\s+(?=.*[-–])|(?<=[-–]\s?[\d:.]+)\s+(?=\d)/)
    .filter(Boolean)
    .map(splitSpan);
  const spans =
    parts.length > 0 && parts.every((ends) => ends !== undefined) ? parts : splitSpan(text) && [splitSpan(text)!];
  const shifts = spans?.map((ends) => shiftBetween(parseSpan(ends))).sort((a, b) => a[0] - b[0]);
  if (shifts?.some(([from], at) => at > 0 && from < shifts[at - 1][1])) {
    throw new CellError("The shifts overlap. Write them as one.");
  }
  return shifts;
}

/** Her shifts, or a length in minutes. A bare number is hours or minutes by its header, or else by its size. */
function parseHours(table: Table, column: string, text: string): Span[] | number {
  const shifts = parseShifts(text);
  if (shifts) return shifts;
  if (!/^\d/.test(text)) throw new NotARule('Write her hours, such as "07:00-13:00", or their length, such as "6 h".');
  const header = table.words(column);
  const statesUnit = header.some((word) => /^(min|sec)/.test(word));
  if (column === "shift" && /^[1-4]$/.test(text) && !says(header, "hours") && !statesUnit) {
    throw new NotARule(`It could be a shift's number. Write her hours, such as "07:00-13:00", or "${text} h".`);
  }
  const minutes = statesUnit ? table.minutesIn(column)(text) : parseLongLength(table, text, 60);
  if (minutes === 0) throw new CellError('For a nurse who does not work, write "none" as her days.');
  return minutes;
}

/** "37.5", "37:30" and "37 h 30" are hours, as is any bare number up to `mostHours`. */
function parseLongLength(table: Table, text: string, mostHours: number): number {
  const [, hours, minutes] = /^(\d+):([0-5]\d)(?::00)?$/.exec(text) ?? [];
  if (hours) return 60 * Number(hours) + Number(minutes);
  return parseMinutes(text, table.sheet.decimalMark, parseFloat(text) <= mostHours ? "hours" : "minutes");
}

function parseWeekly(table: Table, text: string): number | undefined {
  const inMinutes = table.words("weekly_hours").some((word) => word.startsWith("min"));
  const minutes = parseLongLength(
    table,
    text.replace(/\s*(\/|per |a )\s*w(ee)?k$|\s*pw$/i, ""),
    inMinutes ? 0 : Infinity
  );
  if (minutes > 7 * DAY_MINUTES) throw new NotARule("A week has 168 hours. For minutes, say so in the header.");
  if (minutes === 0) {
    throw new NotARule("She is given no limit, as on a contract of zero hours. For none, leave the cell empty.");
  }
  return minutes;
}

/** "30 min from 09:00-11:00", "30 min at 12:00", or "12:00-12:30". */
function parseBreak(table: Table, text: string): BreakEntry | undefined {
  if (yesOrNo(text) === false) return undefined;
  const [, length, when] =
    /^(.*?)\s*(?:\b(?:from|between|at)\b|[@(]|[,;]\s|(?<=min|mins|minutes|h)\s+(?=\d+[:.]\d\d))\s*(.+?)(?:(?<!\+1)\))?$/i.exec(
      text
    ) ?? [];
  const ends = splitSpan(when ?? text);
  if (!length && !ends) {
    throw new NotARule('Write its length and when it may begin, such as "30 min from 12:00-14:00".');
  }
  const [from, to] = ends ? shiftBetween(parseSpan(ends)) : [parseClock(when), parseClock(when)];
  return length
    ? {minutes: parseMinutes(length, table.sheet.decimalMark), window: [from, to]}
    : {minutes: to - from, window: [from, from]};
}

/** A cell of a rota: her shifts, their length, true for her usual hours, or false for a day off. */
function parseRotaCell(table: Table, day: string, text: string): Span[] | number | boolean {
  const mark = OFF.includes(simplify(text)) ? false : yesOrNo(text);
  if (mark !== undefined) return mark;
  if (/^\d/.test(text)) return parseHours(table, day, text);
  throw new NotARule('Write her hours, such as "07:00-14:00; 16:00-22:00", or "off".');
}

/** The columns "hours", "from" and "to": what she works on each of her days. */
function usualHoursReader(table: Table, weekDays: WeekDays): (row: number) => Omit<Hours, "days"> & {spans?: Span[]} {
  const stated = table.rule("shift", (text) => parseHours(table, "shift", text));
  const [opens, closes] = ["from", "to"].map((column) => clockRule(table, column));
  // One number that is too many hours for a day shows what the others are too.
  const numbers = table.rows.filter((row) => typeof stated(row) === "number");
  const isTooLong = (row: number): boolean => {
    const worksMostDays = (tryCell(() => weekDays.parse(table.text(row, "days")).length) ?? 0) >= 5;
    return (stated(row) as number) > (worksMostDays ? LONGEST_DAILY_SHIFT : LONGEST_SHIFT);
  };
  const isWeekly = !table.words("shift").includes("minutes") && numbers.some(isTooLong);
  if (isWeekly) {
    table.note(
      numbers,
      `"${table.title("shift")}" has too many hours for one day, so the column was read as weekly hours.`
    );
  }
  if (isWeekly) table.rules.delete("shift");
  else {
    table.note(
      numbers.filter((row) => stated(row) === 60 * decimal(table.text(row, "shift"))),
      "the number was read as her hours on each day of duty."
    );
  }

  return (row) => {
    const [given, from, to] = [stated(row), opens(row), closes(row)];
    if (Array.isArray(given) && given.length > 1) return {spans: given};
    const span = Array.isArray(given) ? given[0] : undefined;
    const length = span ? span[1] - span[0] : isWeekly ? undefined : (given as number | undefined);
    const start = from ?? span?.[0] ?? (to === undefined ? undefined : USUAL_START);
    const end = to === undefined ? undefined : table.read(row, "to", () => shiftBetween([start!, to])[1]);
    const shiftMinutes = end === undefined ? length : end - start!;
    if ((span && span[0] !== start) || (length !== undefined && length !== shiftMinutes)) {
      table.warn([row], `"${table.title("shift")}" does not agree with her times of start and end, which were kept.`);
    }
    return {startMinute: start, shiftMinutes, weeklyMinutes: isWeekly && !span ? (given as number) : undefined};
  };
}

export function hoursReader(table: Table, weekDays: WeekDays): (row: number) => Hours {
  const usualHours = usualHoursReader(table, weekDays);
  const weekly = table.rule("weekly_hours", (text) => parseWeekly(table, text));
  const pause = table.rule("break", (text) => parseBreak(table, text));
  const rota = weekDays.columnRules(table, (text, day) => parseRotaCell(table, day, text));
  const hasShifts = table.rows.some((row) => [...rota.values()].some((read) => Array.isArray(read(row))));

  return (row) => {
    if (table.has("days") && table.text(row, "days") === "" && rota.size === 0) {
      table.fault(row, "days", 'the cell is empty. Write her days on duty, such as "Mon-Fri", or "none".');
    }
    const {spans, ...usual} = usualHours(row);
    // A nurse whose days are at fault may be the one who covers a day, so then no day is called unstaffed.
    const named = weekDays.read(table, row, "days") ?? weekDays.labels;
    const cellOn = (day: string): Span[] | number | boolean =>
      rota.has(day)
        ? (rota.get(day)!(row) ?? (table.text(row, day) !== "" || table.text(row, "days") !== ""))
        : rota.size === 0 || table.text(row, "days") !== "";
    const days = named.filter((day) => cellOn(day) !== false);
    if (weekDays.labels.some((day) => !named.includes(day) && rota.get(day)?.(row))) {
      table.warn([row], "her rota has a day that is not among her days on duty. She is taken to be off.");
    }
    const shifts = days.flatMap((day): ShiftEntry[] => {
      const cell = cellOn(day);
      const start = usual.startMinute ?? USUAL_START;
      if (hasShifts && /^x$/i.test(table.text(row, day))) {
        table.warn([row], '"x" was read as a day on duty, at her usual hours. For a day off, write "off".');
      }
      const hers = Array.isArray(cell) ? cell : typeof cell === "number" ? [[start, start + cell]] : (spans ?? []);
      return hers.map(([from, to]) => ({day, from, to}));
    });
    const hours = {
      days,
      ...usual,
      shifts: shifts.length > 0 ? shifts : undefined,
      weeklyMinutes: weekly(row) ?? usual.weeklyMinutes,
      break: pause(row)
    };
    return Object.fromEntries(Object.entries(hours).filter(([, value]) => value !== undefined)) as Hours;
  };
}
