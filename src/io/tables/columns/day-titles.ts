import {dayIn, LANGUAGES} from "../../weekdays.js";
import {datesInARow, weekdayOf} from "../cells/dates.js";
import {FORTNIGHT} from "../cells/day-lists.js";

const INITIALS = ["MTWTFSS", "MTWTF"];

/** "Mon", "Monday 18/01", "Mon hours", "Lun", "2027-01-18", or M T W T F in a row: each title's day from Monday. */
function weekdaysIn(titles: readonly string[]): (number | undefined)[] {
  const names = titles.map(
    (title) => /^(\p{L}+2?)\.?(?:[\s(]+(?:\d.*|hours|shifts?|times?)\)?)?$/iu.exec(title)?.[1] ?? ""
  );
  const count = (days: readonly (number | undefined)[]): number =>
    new Set(days.filter((day) => day !== undefined)).size;
  const [english, ...others] = LANGUAGES.map((language) => names.map((name) => dayIn(language, name)));
  // Short words are days in some language, so it takes several of them.
  const spoken = [english, ...others].filter((days) => count(days) >= 4).sort((a, b) => count(b) - count(a))[0];
  if (spoken) return spoken;
  if (names.some((name, at) => name.length > 2 && english[at] !== undefined)) return english;

  const letters = titles.map((title) => (title.length === 1 ? title.toUpperCase() : " ")).join("");
  const run = INITIALS.find((initials) => letters.includes(initials)) ?? "";
  const first = letters.indexOf(run);
  return run
    ? titles.map((_, at) => (at >= first && at < first + run.length ? at - first : undefined))
    : datesInARow(titles).map((date) => (date === undefined ? undefined : weekdayOf(date)));
}

/** The day that each title stands for, if any. A day that comes again is in a second week. */
export function dayTitles(titles: readonly string[]): (string | undefined)[] {
  const seen = new Set<number>();
  return weekdaysIn(titles).map((weekday, at, all) => {
    if (weekday === undefined) return undefined;
    const day = weekday < 7 && seen.has(weekday) && all[at - 1] !== weekday ? weekday + 7 : weekday;
    seen.add(day);
    return FORTNIGHT[day];
  });
}
