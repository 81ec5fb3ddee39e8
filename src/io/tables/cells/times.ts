import {simplify, words} from "../../words.js";
import {CellError, NotARule} from "../sheets/sheet.js";

export type Span = [number, number];

export const DAY_MINUTES = 1440;

/** The windows that words stand for, in hours. */
const TIMES_OF_DAY: [names: string, opens: number, closes: number][] = [
  ["morning mornings am mattina mattino", 7, 12],
  ["midday noon lunch lunchtime pranzo", 11.5, 14],
  ["afternoon afternoons pm pomeriggio", 12, 17],
  ["evening evenings sera", 17, 21],
  ["bedtime", 20, 23]
];
const ANY_TIME = words("any anytime allday none flexible");

const CLOCK = /^(\d{1,2})(?:[:.h]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s*(?:([ap])\.?m\.?|h|uhr)?$/i;
const DATE_BEFORE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}[T ,]+/;
const NEXT_DAY = /\s*\(\+1\)$/;
const ADVICE = "Write a time of day, such as 08:00 or 2:30 pm.";

/** "08:30", "8.30", "8h30", "0830", "8", "2:30 pm" or "02:00 (+1)", as minutes after midnight. */
export function parseClock(text: string): number {
  const today = text.replace(NEXT_DAY, "");
  if (today !== text) return parseClock(today) + DAY_MINUTES;
  const match = CLOCK.exec(text.replace(DATE_BEFORE, "").replace(/^(0\d)(\d\d)$/, "$1:$2"));
  if (!match) throw new (/^\d\d?:/.test(text) ? CellError : NotARule)(ADVICE);
  const [hours, minutes, seconds] = match.slice(1, 4).map((part) => Number(part ?? 0));
  const half = match[4]?.toLowerCase();
  if (!half && /^[1-5]$/.test(match[1]) && (hours < 5 || !match[2])) {
    throw new CellError(
      `It could be morning or afternoon. Write 0${hours}:${match[2] ?? "00"} or ${hours + 12}:${match[2] ?? "00"}.`
    );
  }
  const time = 60 * (half ? (hours % 12) + (half === "p" ? 12 : 0) : hours) + minutes + seconds / 60;
  if (time > DAY_MINUTES || (half === "a" && hours > 12)) throw new (match[2] ? CellError : NotARule)(ADVICE);
  return time;
}

/** The two ends of "08:00-10:00" or "from 8 to 10", as they are written. */
export function splitSpan(text: string): [string, string] | undefined {
  const parts = text
    .replace(/^(from|between|dalle)\s+/i, "")
    .split(/\s*[-\u2010-\u2015\u2212]\s*|\s+(?:to|until|and|alle|bis)\s+/i);
  return parts.length === 2 && parts.every((part) => /\d/.test(part)) ? [parts[0], parts[1]] : undefined;
}

/** Two times of day. In "2-4 pm" and "0800-1000", one end tells how to read the other. */
export function parseSpan([first, last]: readonly [string, string]): Span {
  const end = parseClock(/^0\d{3}$/.test(first) ? last.replace(/^(\d\d)(\d\d)$/, "$1:$2") : last);
  const half = /[ap]\.?m\.?$/i;
  const alike = half.test(last) && !half.test(first) ? parseClock(first + half.exec(last)![0]) : Infinity;
  return [alike <= end ? alike : parseClock(first), end];
}

export function timeOfDay(text: string): Span | undefined {
  const named = TIMES_OF_DAY.find(([names]) => words(names).includes(simplify(text.replace(/^in the /i, ""))));
  return named && [60 * named[1], 60 * named[2]];
}

/** A span that begins in the evening may end the next day. */
export function checkWindow([opens, closes]: Span): Span {
  if (opens <= closes) return [opens, closes];
  if (opens >= 15 * 60 && closes <= 11 * 60) return [opens, closes + DAY_MINUTES];
  throw new CellError("The window closes before it opens. Use the 24-hour clock.");
}

/** "08:00-10:00", "before 10", "after 14:00", "morning", or one time. Undefined is any time. */
export function parseWindow(text: string): Span | undefined {
  if (ANY_TIME.includes(simplify(text)) || text === "-") return undefined;
  const named = timeOfDay(text);
  if (named) return named;
  // Only "between" makes one window of "08:00 and 18:00".
  const parts = /^between\b/i.test(text) ? [text] : text.split(/\s*(?<!\()[,;&+/]\s*|\s+(?:and|or|e)\s+/i);
  if (parts.length > 1 && parts.some((part) => timeOfDay(part) || /^\d/.test(part))) {
    throw new CellError(
      'For several visits a day, use a row for each time of day. For a choice of windows, write "or".'
    );
  }
  const ends = splitSpan(text);
  if (ends) return checkWindow(parseSpan(ends));
  const [, before, after, time] = /^(?:(before|by|until|entro|<=?)|(after|from|dopo|>=?)|at)?\s*(.*)$/is.exec(text)!;
  if (!/^\d/.test(time)) throw new NotARule('Write a window such as "08:00-10:00", "before 10:00" or "morning".');
  return [before ? 0 : parseClock(time), after ? DAY_MINUTES : parseClock(time)];
}

/** "08:00-10:00 or 16:00-18:00": the windows in which one visit may be, in order. */
export function parseWindows(text: string): Span[] | undefined {
  const listed = text.split(/\s*[;,|]\s*/);
  const parts = listed.every(splitSpan) ? listed : text.split(/\s+or\s+/i);
  const windows = parts
    .flatMap((part) => [parseWindow(part)].filter((span) => span !== undefined))
    .sort((a, b) => a[0] - b[0]);
  const joined: Span[] = [];
  for (const [opens, closes] of windows) {
    const last = joined.at(-1);
    if (last && opens <= last[1]) last[1] = Math.max(last[1], closes);
    else joined.push([opens, closes]);
  }
  return windows.length === parts.length ? joined : undefined;
}
