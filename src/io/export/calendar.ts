import ical from "ical-generator";
import {InputError} from "../input-error.js";
import type {NurseRoster} from "./roster.js";

const MINUTE = 60_000;
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

function parseFirstDate(text: string, firstDay: string): Date {
  const date = new Date(`${text}T00:00:00Z`);
  if (Number.isNaN(date.getTime()) || date.toISOString().slice(0, 10) !== text) {
    throw new InputError([`The first date "${text}" is not a date. Write it as year-month-day, such as 2027-01-04.`]);
  }
  const weekday = WEEKDAYS[date.getUTCDay()];
  if (WEEKDAYS.includes(firstDay) && weekday !== firstDay) {
    throw new InputError([
      `The first date ${text} is a ${weekday}, but the week begins on ${firstDay}. Choose a ${firstDay}.`
    ]);
  }
  return date;
}

/** Days since the week's first. A week may skip weekdays (Mon, Wed, Fri), and then so must its dates. */
function dayOffsets(days: readonly string[]): number[] {
  const weekdays = days.map((label) => WEEKDAYS.indexOf(label));
  if (weekdays.includes(-1)) return days.map((_, day) => day);
  let offset = 0;
  return weekdays.map((weekday, day) => (offset += day === 0 ? 0 : (weekday - weekdays[day - 1] + 7) % 7));
}

/** A nurse's visits as iCalendar. Times are floating: eight o'clock stays eight wherever it is opened. */
export function nurseCalendar(
  week: {name: string; days: readonly string[]},
  {nurse, days}: NurseRoster,
  firstDate: string
): string {
  const first = parseFirstDate(firstDate, week.days[0]);
  const offsets = dayOffsets(week.days);
  const calendar = ical({name: `${nurse}, ${week.name}`, prodId: {company: "Rounds", product: "Rounds"}});
  for (const {day, visits} of days) {
    const at = (minutes: number): Date =>
      new Date(first.getTime() + (1440 * offsets[day] + Math.round(minutes)) * MINUTE);
    for (const {patient, type, service, start, end, travel} of visits) {
      calendar.createEvent({
        id: `${[week.name, firstDate, service, day].map(encodeURIComponent).join("/")}@rounds`,
        start: at(start),
        // An event of no length has no end.
        end: Math.round(end) > Math.round(start) ? at(end) : undefined,
        floating: true,
        summary: `${patient}: ${type || service}`,
        description: `Drive of ${Math.round(travel)} min before this visit.`
      });
    }
  }
  return `${calendar.toString()}\r\n`;
}
