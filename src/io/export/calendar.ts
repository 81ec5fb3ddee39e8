import ical, {escape, ICalEventTransparency} from "ical-generator";
import {DAYS} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import {dayOffsets, weekdaysOf} from "../weekdays.js";
import {nameWithId, remarksOn, type NurseRoster} from "./roster.js";

const MINUTE = 60_000;

function parseFirstDate(text: string, firstWeekday: number | undefined): Date {
  const date = new Date(`${text}T00:00:00Z`);
  if (Number.isNaN(date.getTime()) || date.toISOString().slice(0, 10) !== text) {
    throw new InputError([`The first date "${text}" is not a date. Write it as year-month-day, such as 2027-01-04.`]);
  }
  const [weekday, firstDay] = [DAYS[(date.getUTCDay() + 6) % 7], DAYS[firstWeekday ?? -1]];
  if (firstDay && weekday !== firstDay) {
    throw new InputError([
      `The first date ${text} is a ${weekday}, but the week begins on ${firstDay}. Choose a ${firstDay}.`
    ]);
  }
  return date;
}

/** A 64-bit hash (FNV-1a), so that an event's id gives nothing of its patient away. */
function uid(...parts: string[]): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(parts))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return `${hash.toString(16).padStart(16, "0")}@rounds`;
}

/** RFC 5545 allows no control characters in text, but for tabs and escaped line ends. */
function text(value: string): string {
  return value.replace(/(?![\r\n\t])\p{Cc}/gu, "");
}

/** A nurse's visits as iCalendar. Times are floating: eight o'clock stays eight wherever it is opened. */
export function nurseCalendar(
  week: {name: string; days: readonly string[]},
  {nurse, name = nurse, days}: NurseRoster,
  firstDate: string
): string {
  const weekdays = weekdaysOf(week.days);
  const first = parseFirstDate(firstDate, weekdays?.[0]);
  const offsets = weekdays ? dayOffsets(weekdays) : [...week.days.keys()];
  // The library escapes every text but the calendar's name.
  const title = escape(text(`${name}, ${week.name}`), false);
  const calendar = ical({name: title, prodId: {company: "Rounds", product: "Rounds"}});
  for (const {day, visits} of days) {
    const at = (minutes: number): Date =>
      new Date(first.getTime() + (1440 * offsets[day] + Math.round(minutes)) * MINUTE);
    for (const visit of visits) {
      const {patient, address, type, service, identity, start, end, travel} = visit;
      const remarks = [`Drive of ${Math.round(travel)} min before this visit`, ...remarksOn(visit)];
      calendar.createEvent({
        id: uid(week.name, identity, at(0).toISOString()),
        start: at(start),
        // An event of no length has no end.
        end: Math.round(end) > Math.round(start) ? at(end) : undefined,
        floating: true,
        summary: text(`${nameWithId(patient, visit.name)}: ${type || service}`),
        location: address ? text(address) : undefined,
        description: text(remarks.map((remark) => `${remark}.`).join("\n"))
      });
    }
  }
  // A calendar must hold something, and an empty one would look like a failed import.
  if (calendar.length() === 0) {
    calendar.createEvent({
      id: uid(week.name, nurse, firstDate),
      start: first,
      allDay: true,
      summary: text(`${name}: no visits this week`),
      transparency: ICalEventTransparency.TRANSPARENT
    });
  }
  return `${calendar.toString()}\r\n`;
}
