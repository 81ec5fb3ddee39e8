import {InputError} from "../input-error.js";

/** An event that a nurse may have in her calendar. Floating times are held as if they were UTC. */
export interface SentEvent {
  readonly id: string;
  readonly start: Date;
  readonly allDay: boolean;
  readonly summary: string;
  readonly sequence: number;
}

/** The events of a calendar that Rounds wrote. Any others in the file are not ours to cancel. */
export function sentEvents(calendar: string, fileName: string): SentEvent[] {
  const unfolded = calendar.replace(/\r?\n[ \t]/g, "");
  const events = unfolded.split(/^BEGIN:VEVENT\r?$/m).flatMap((event) => {
    const field = (name: string): string => new RegExp(`^${name}(?:;[^:\\n]*)?:(.*)`, "m").exec(event)?.[1] ?? "";
    const [, year, month, day, hour, minute] = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d))?/.exec(field("DTSTART")) ?? [];
    if (!field("UID").endsWith("@rounds") || !year) return [];
    return {
      id: field("UID"),
      start: new Date(Date.UTC(+year, +month - 1, +day, +(hour ?? 0), +(minute ?? 0))),
      allDay: hour === undefined,
      summary: field("SUMMARY").replace(/\\(.)/g, (_, sign: string) => (sign === "n" ? "\n" : sign)),
      sequence: Number(field("SEQUENCE")) || 0
    };
  });
  if (events.length > 0) return events;
  throw new InputError([`${fileName} holds no event that Rounds wrote. Give the .ics file that the nurse last got.`]);
}
