import ical, {escape, ICalEventStatus, ICalEventTransparency, type ICalEventData} from "ical-generator";
import {DAYS} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import type {PlanHistory} from "../plan-history.js";
import {dayOffsets, weekdaysOf} from "../weekdays.js";
import {clockTime, nameWithId, remarksOn, type NurseRoster, type ServiceName} from "./roster.js";
import type {SentEvent} from "./sent-events.js";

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

/** What a nurse may have in her calendar already. */
export interface Earlier {
  readonly history?: PlanHistory;
  /** Names the services of `history`, by their ids. */
  readonly services?: ReadonlyMap<string, ServiceName>;
  /** The calendar that she last got. */
  readonly sent?: readonly SentEvent[];
}

function summaryOf({patient, name, type, service}: ServiceName): string {
  return text(`${nameWithId(patient, name)}: ${type || service}`);
}

/** A nurse's visits as iCalendar. Times are floating: eight o'clock stays eight wherever it is opened. */
export function nurseCalendar(
  week: {name: string; days: readonly string[]},
  {nurse, name = nurse, days}: NurseRoster,
  firstDate: string,
  {history, services, sent = []}: Earlier = {}
): string {
  const weekdays = weekdaysOf(week.days);
  const first = parseFirstDate(firstDate, weekdays?.[0]);
  const offsets = weekdays ? dayOffsets(weekdays) : [...week.days.keys()];
  const at = (day: number, minutes = 0): Date =>
    new Date(first.getTime() + (1440 * offsets[day] + Math.round(minutes)) * MINUTE);
  const idOf = ({identity}: ServiceName, day: number): string => uid(week.name, identity, at(day).toISOString());

  const visits = days.flatMap(({day, visits, shift, leave}) =>
    visits.map((visit, stop): ICalEventData => {
      const {address, start, end, travel} = visit;
      const remarks = [`Drive of ${Math.round(travel)} min before this visit`, ...remarksOn(visit)];
      if (shift && stop === 0) remarks.unshift(`Leave at ${clockTime(leave)}`);
      return {
        id: idOf(visit, day),
        start: at(day, start),
        // An event of no length has no end.
        end: Math.round(end) > Math.round(start) ? at(day, end) : undefined,
        summary: summaryOf(visit),
        location: address ? text(address) : undefined,
        description: text(remarks.map((remark) => `${remark}.`).join("\n"))
      };
    })
  );
  const breakId = (day: number, shiftStart = 0): string =>
    uid(week.name, nurse, "break", at(day, shiftStart).toISOString());
  const breaks = days.flatMap(({day, shift, break: pause}): ICalEventData[] =>
    pause
      ? [{id: breakId(day, shift?.[0]), start: at(day, pause.start), end: at(day, pause.end), summary: "Break"}]
      : []
  );
  // A calendar must hold something, and an empty one would look like a failed import.
  const idleNote = {
    id: uid(week.name, nurse, firstDate),
    start: first,
    allDay: true,
    summary: text(`${name}: no visits this week`),
    transparency: ICalEventTransparency.TRANSPARENT
  };
  const withdrawn = (history?.withdrawn ?? []).flatMap((visit) => {
    const [service, day] = [services?.get(visit.service), week.days.indexOf(visit.day)];
    if (visit.nurse !== nurse || !service || day < 0) return [];
    const when = {start: at(day, visit.start), allDay: visit.start === undefined};
    return {id: idOf(service, day), ...when, summary: summaryOf(service)};
  });
  const formerBreaks = (history?.breaks ?? []).flatMap(({nurse: whose, day: label, shiftStart, start}) => {
    const day = week.days.indexOf(label);
    return whose === nurse && day >= 0 ? {id: breakId(day, shiftStart), start: at(day, start), summary: "Break"} : [];
  });
  // A calendar of another week is no earlier edition of this one.
  const thisWeek = sent.filter(({start}) => start >= first && start < at(offsets.length - 1, 2 * 1440));
  const gone = new Map<unknown, ICalEventData>(
    [...withdrawn, ...formerBreaks, ...(history?.idle.includes(nurse) ? [idleNote] : []), ...thisWeek].map((event) => [
      event.id,
      event
    ])
  );
  const live =
    visits.length > 0 || [...gone.keys()].some((id) => id !== idleNote.id) ? [...visits, ...breaks] : [idleNote];
  for (const {id} of live) gone.delete(id);

  // A visit keeps its UID when it changes nurse. Its cancellation is numbered just below it, so that a calendar which
  // holds both nurses' files keeps the visit.
  const edition = Math.max(history?.edition ?? 0, ...thisWeek.map(({sequence}) => Math.ceil(sequence / 2) + 1));
  // The library escapes every text but the calendar's name.
  const title = escape(text(`${name}, ${week.name}`), false);
  const calendar = ical({name: title, prodId: {company: "Rounds", product: "Rounds"}});
  for (const event of live) calendar.createEvent({...event, floating: !event.allDay, sequence: 2 * edition});
  for (const event of gone.values()) {
    const cancelled = {status: ICalEventStatus.CANCELLED, sequence: Math.max(0, 2 * edition - 1)};
    calendar.createEvent({...event, floating: !event.allDay, ...cancelled});
  }
  return `${calendar.toString()}\r\n`;
}
