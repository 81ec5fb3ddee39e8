import {range} from "../../solver/lists.js";
import {DAYS} from "../generator/ferrara.js";
import {CellError, simplify} from "./sheet.js";

const NAMES = [
  ["monday", "lunedi"],
  ["tuesday", "martedi"],
  ["wednesday", "mercoledi", "weds"],
  ["thursday", "giovedi"],
  ["friday", "venerdi"],
  ["saturday", "sabato"],
  ["sunday", "domenica"]
];

/** Tables cover one week from Monday, or two: the days of the second are Mon2 to Sun2. */
export const FORTNIGHT = [...DAYS, ...DAYS.map((day) => `${day}2`)];

const EVERY_DAY = ["all", "alldays", "any", "daily", "everyday", "tutti", "tuttiigiorni"];
const NO_DAY = ["none", "off", "nessuno"];
const PHRASES = new Map([
  ["weekdays", "Mon-Fri"],
  ["weekend", "Sat-Sun"],
  ["weekends", "Sat-Sun"]
]);
const ADVICE = 'Write days as "Mon Wed Fri" or "Mon-Fri", or as seven 0s and 1s from Monday.';

export interface DayList {
  /** Positions in FORTNIGHT, or undefined for every day. */
  readonly days: number[] | undefined;
  /** Whether the cell speaks of a second week, if only with zeros. */
  readonly fortnight: boolean;
}

function parseDay(word: string): number {
  const [, stem, second] = /^(.*?)(2?)$/.exec(simplify(word))!;
  const day = stem.length < 2 ? -1 : NAMES.findIndex((names) => names.some((name) => name.startsWith(stem)));
  if (day < 0) throw new CellError(`"${word}" is not a day. ${ADVICE}`);
  return day + (second ? 7 : 0);
}

/** "Mon", "Mon-Fri", "Sat-Mon", or the list "Mon-Wed-Fri". */
function parseRun(run: string): number[] {
  const days = run.split("-").map(parseDay);
  if (days.length !== 2) return days;
  const [from, to] = days;
  if (from > to && from >= 7) throw new CellError(`"${run}" runs backwards. Put the earlier day first.`);
  return from <= to
    ? range(to - from + 1).map((step) => from + step)
    : range(to + 8 - from).map((step) => (from + step) % 7);
}

function parseVector(digits: string): DayList {
  if (digits.length !== 7 && digits.length !== 14) {
    const length = `A vector needs 7 or 14 digits, and this has ${digits.length}: a spreadsheet may have dropped zeros at the start.`;
    throw new CellError(`${length} Put spaces between the digits, or name the days.`);
  }
  return {days: range(digits.length).filter((day) => digits[day] === "1"), fortnight: digits.length === 14};
}

export function parseDayList(text: string): DayList {
  if (EVERY_DAY.includes(simplify(text))) return {days: undefined, fortnight: false};
  if (NO_DAY.includes(simplify(text))) return {days: [], fortnight: false};
  if (/^[01]+$/.test(simplify(text))) return parseVector(simplify(text));
  const runs = text
    .replace(/\b(from|dal?|and|e)\s/gi, " ")
    .replace(/\s*[-\u2010-\u2015\u2212]\s*|\s+(?:to|through|al?)\s+/gi, "-")
    .split(/[\s,;/|+&]+/)
    .filter((run) => run !== "");
  if (runs.length === 0) throw new CellError(ADVICE);
  const days = [...new Set(runs.flatMap((run) => parseRun(PHRASES.get(simplify(run)) ?? run)))].sort((a, b) => a - b);
  return {days, fortnight: days.some((day) => day >= 7)};
}
