import {range} from "../../../solver/lists.js";
import {DAYS} from "../../generator/ferrara.js";
import {ANY_LANGUAGE, dayIn, LANGUAGES, type Language} from "../../weekdays.js";
import {simplify, words} from "../../words.js";
import {CellError} from "../sheets/sheet.js";

/** Tables cover one week, or two: the days of the second are Mon2 to Sun2. */
export const FORTNIGHT = [...DAYS, ...DAYS.map((day) => `${day}2`)];

/** These promise a visit on each day, where "any" only allows one. */
export const EACH_DAY = words("daily everyday tuttiigiorni ognigiorno");
const EVERY_DAY = [...EACH_DAY, ...words("all alldays any anyday tutti")];
const NO_DAY = words("none off nessuno");
const PHRASES = new Map([
  ["weekdays", "Monday-Friday"],
  ["weekend", "Saturday-Sunday"],
  ["weekends", "Saturday-Sunday"]
]);
const ADVICE = 'Write days as "Mon Wed Fri" or "Mon-Fri", or as seven 0s and 1s from Monday.';

export interface DayList {
  /** Positions in FORTNIGHT, or undefined for every day. */
  readonly days: number[] | undefined;
  /** Whether the cell speaks of a second week, if only with zeros. */
  readonly fortnight: boolean;
}

/** "Mon", "Mon-Fri", "Sat-Mon", or the list "Mon-Wed-Fri". */
function expandRun(days: readonly number[]): readonly number[] {
  if (days.length !== 2) return days;
  const [from, to] = days;
  if (from > to && from >= 7) throw new CellError("It runs backwards. Put the earlier day first.");
  return from <= to
    ? range(to - from + 1).map((step) => from + step)
    : range(to + 8 - from).map((step) => (from + step) % 7);
}

/** The days that these words and dashes mean in one language, if they are all of that language. */
function readIn(language: Language, tokens: readonly string[]): number[] | undefined {
  const runs: number[][] = [];
  let joined = false;
  for (const token of tokens) {
    const day = dayIn(language, token);
    if (token === "-" || language.until.includes(simplify(token))) {
      if (joined || runs.length === 0) return undefined;
      joined = true;
    } else if (!language.fillers.includes(simplify(token))) {
      if (day === undefined) return undefined;
      if (joined) runs.at(-1)!.push(day);
      else runs.push([day]);
      joined = false;
    }
  }
  return joined || runs.length === 0 ? undefined : [...new Set(runs.flatMap(expandRun))].sort((a, b) => a - b);
}

/** Read only if every language that has all of these words takes them for the same days. */
function parseNames(text: string): number[] {
  const tokens = text
    .replace(/\p{L}+/gu, (word) => PHRASES.get(simplify(word)) ?? word)
    .replace(/-feira\b/gi, "")
    .replace(/\bt\/m\b/gi, "tm")
    .replace(/[-\u2010-\u2015\u2212]+|\.{2,}/g, " - ")
    .split(/[\s,;/|+&]+/)
    .filter((token) => token === "-" || simplify(token) !== "");
  const readings = LANGUAGES.map((language) => readIn(language, tokens)).filter((days) => days !== undefined);
  const distinct = [...new Set(readings.map((days) => days.map((day) => FORTNIGHT[day]).join(" ")))];
  if (distinct.length > 1) {
    throw new CellError(
      `It is ambiguous: "${distinct[0]}" in one language, and "${distinct[1]}" in another. ${ADVICE}`
    );
  }
  const days = readings[0] ?? (tokens.includes("to") ? undefined : readIn(ANY_LANGUAGE, tokens));
  if (days) return days;
  const odd = tokens.find(
    (token) => token !== "-" && LANGUAGES.every((language) => dayIn(language, token) === undefined)
  );
  throw new CellError(odd ? `"${odd}" is not a day. ${ADVICE}` : ADVICE);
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
  if (/^[01]{2,}$/.test(simplify(text))) return parseVector(simplify(text));
  const days = parseNames(text);
  return {days, fortnight: days.some((day) => day >= 7)};
}
