import {InputError} from "../../input-error.js";

/** An ISO date and time, with its zone if it has one. */
const STAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::\d\d(?:\.\d+)?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$/;

const clocks = new Map<string, Intl.DateTimeFormat>();

export function clockIn(timeZone: string): Intl.DateTimeFormat {
  try {
    // Swedish writes the year first, and the 24-hour clock.
    const clock =
      clocks.get(timeZone) ?? new Intl.DateTimeFormat("sv", {timeZone, dateStyle: "short", timeStyle: "short"});
    return clocks.set(timeZone, clock).get(timeZone)!;
  } catch {
    throw new InputError([`There is no time zone "${timeZone}". Name one by its city, such as Europe/London.`]);
  }
}

/** Whether a stamp is in UTC, which is seldom the time on its patient's clock. */
export function isUtc(text: string): boolean {
  return /^(Z|UTC|GMT|[+-]00(:?00)?)$/.test(STAMP.exec(text)?.[3] ?? "");
}

/** "2027-06-07 00:00". With no zone to turn it into, a stamp's own time stands. Any other text is left alone. */
export function localTime(text: string, timeZone: string | undefined): string {
  const [, date, time, zone] = STAMP.exec(text) ?? [];
  if (!date) return text;
  const offset = isUtc(text) ? "Z" : `${zone.slice(0, 3)}:${zone.slice(3).replace(":", "") || "00"}`;
  const moment = new Date(`${date}T${time}${offset}`);
  return timeZone && !Number.isNaN(moment.getTime()) ? clockIn(timeZone).format(moment) : `${date} ${time}`;
}
