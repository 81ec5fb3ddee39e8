import {hoursOf, type Hours} from "../../solver/mend/named-visits.js";
import {clockTime as runningTime} from "../../solver/model/clock.js";
import {excessOvertime} from "../../solver/model/objectives.js";
import {dayOf, nurseOf, type Plan} from "../../solver/model/plan.js";
import {INSTANT, planTimetable, type TimedVisit} from "../../solver/model/timetable.js";
import {placesOf, USUAL_START, type WeekFile} from "../../solver/model/week-file.js";
import {DEPOT, type Week} from "../../solver/model/week.js";
import {InputError} from "../input-error.js";
import {listedOpen} from "../open-visits.js";

export const DEFAULT_START = "08:00";

/** The other half of a linked visit. */
export interface Partner {
  readonly nurse: string;
  readonly nurseName: string;
  readonly service: string;
  readonly start: number;
  readonly order: "together" | "before" | "after";
}

export interface ServiceName {
  readonly service: string;
  readonly type: string;
  readonly patient: string;
  readonly name: string | undefined;
  readonly address: string | undefined;
  /** The same for this service of this patient, however the week's rows are numbered. */
  readonly identity: string;
}

/** Times are minutes since midnight. */
export interface RosterVisit extends ServiceName {
  readonly travel: number;
  readonly start: number;
  readonly end: number;
  /** The one that it belongs to, if it has several. */
  readonly window: readonly [number, number] | undefined;
  readonly windowBindsEnd: boolean;
  readonly wait: number;
  readonly late: number;
  readonly partner: Partner | undefined;
}

/** One tour, so a day with a split shift has two. */
export interface RosterDay {
  readonly day: number;
  readonly label: string;
  /** From version 3. */
  readonly shift: Hours | undefined;
  readonly visits: readonly RosterVisit[];
  /** `position` visits come before it. */
  readonly break: {readonly position: number; readonly start: number; readonly end: number} | undefined;
  readonly missesBreak: boolean;
  readonly leave: number;
  readonly travelHome: number;
  readonly back: number;
  readonly overtime: number;
  /** Whether that passes the week's hard limit. */
  readonly overLimit: boolean;
}

export interface NurseRoster {
  readonly nurse: string;
  readonly name: string | undefined;
  /** Where her tours end, in words. */
  readonly home: string;
  readonly days: readonly RosterDay[];
  /** What the week as a whole has to show, so that every nurse's table has the same columns. */
  readonly has: {readonly names: boolean; readonly times: boolean};
}

/** A visit that nobody makes. */
export interface RosterGap extends ServiceName {
  readonly day: string | undefined;
  readonly minutes: number;
  readonly window: readonly [number, number] | undefined;
}

interface Planned {
  readonly file: WeekFile;
  readonly week: Week;
  readonly plan: Plan;
}

function parseClock(text: string): number {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  if (!match) throw new InputError([`The start time "${text}" is not a time of day. Write it as 08:00.`]);
  return 60 * Number(match[1]) + Number(match[2]);
}

/** "08:05", or "01:30 (+1)" past midnight. */
export function clockTime(minutes: number): string {
  const whole = Math.round(minutes);
  return runningTime(whole % 1440) + (whole >= 1440 ? ` (+${Math.floor(whole / 1440)})` : "");
}

/** "08:00–10:00", "by 10:00" or "from 14:00". */
export function nameWindow([opens, closes]: readonly [number, number]): string {
  if (closes === 1440) return `from ${clockTime(opens)}`;
  if (opens === closes) return `at ${clockTime(opens)}`;
  return opens === 0 ? `by ${clockTime(closes)}` : `${clockTime(opens)}–${clockTime(closes)}`;
}

/** Whether the week itself says when its tours leave. One with windows or links does, if only by default. */
export function setsOwnStarts({file, week}: Omit<Planned, "plan">): boolean {
  return week.timed || [file, ...file.nurses].some(({startMinute}) => startMinute !== undefined);
}

/** Ids such as S7 follow the rows of a table, so a service goes by its kind, and by where its patient and team are. */
export function serviceNames({file, week}: Omit<Planned, "plan">): Map<string, ServiceName> {
  const places = placesOf(file).map(({lat, lon, x, y}) => [lat ?? x, lon ?? y]);
  const counts = new Map<string, number>();
  return new Map(
    week.services.map(({id: service, type = "", patient: at, place}) => {
      const {id: patient, name, address} = file.patients[at];
      const key = JSON.stringify([
        places[DEPOT],
        patient,
        places[place],
        type && /^S\d+b?$/.test(service) ? type : service
      ]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [service, {service, type, patient, name, address, identity: key + counts.get(key)}];
    })
  );
}

function nameHome(file: WeekFile, nurse: number): string {
  const {id, base} = file.nurses[nurse];
  if (base === undefined) return "the depot";
  return base === id ? "home" : (file.bases!.find((place) => place.id === base)!.name ?? base);
}

/** The plan by the clock, nurse by nurse. The printed roster, the CSV and the calendar all come from this. */
export function rosters({file, week, plan}: Planned, startTime = DEFAULT_START): NurseRoster[] {
  const asked = parseClock(startTime);
  const offset = setsOwnStarts({file, week}) ? 0 : asked - USUAL_START;
  const {tours} = planTimetable(week, plan);
  const services = serviceNames({file, week});
  const names =
    [...file.patients, ...file.nurses].some((entry) => entry.name) || file.patients.some(({address}) => address);

  const partnerOf = ({service, partner}: TimedVisit): Partner | undefined => {
    if (!partner) return undefined;
    const {id, name = id} = file.nurses[nurseOf(week, partner.slot)];
    const {first, maxMinutes} = week.services[service].link!;
    const order = maxMinutes === 0 ? "together" : first === service ? "before" : "after";
    return {nurse: id, nurseName: name, service: week.services[partner.service].id, start: partner.start, order};
  };
  const describe = (visit: TimedVisit): RosterVisit => {
    const {id, windows, windowBindsEnd} = week.services[visit.service];
    const {travel, start, end, wait, late} = visit;
    const {window: first, laterWindows} = file.services[visit.service];
    const window = (windows.length > 1 && laterWindows!.findLast(([opens]) => opens <= start + INSTANT)) || first;
    const times = {travel, start: start + offset, end: end + offset, window, windowBindsEnd, wait, late};
    return {...services.get(id)!, ...times, partner: partnerOf(visit)};
  };

  return week.nurses.map(({id, slots}, nurse) => ({
    nurse: id,
    name: file.nurses[nurse].name,
    home: nameHome(file, nurse),
    has: {names, times: week.timed},
    days: slots.map((slot) => {
      const {visits, leaves, back, returns, overtime, break: pause} = tours[slot];
      const day = dayOf(week, slot);
      return {
        day,
        label: week.days[day],
        shift: week.version < 3 ? undefined : hoursOf(week, slot),
        visits: visits.map(describe),
        break: pause,
        missesBreak: !pause && visits.length > 0 && week.shifts[slot].break !== undefined,
        leave: leaves + offset,
        travelHome: back,
        back: returns + offset,
        overtime,
        overLimit: excessOvertime(week, {w: overtime}) > 0
      };
    })
  }));
}

/** The visits that the plan leaves open, which every export lists first. */
export function rosterGaps({file, week, plan}: Planned): RosterGap[] {
  const names = serviceNames({file, week});
  return (listedOpen(week, plan).open ?? []).map(({service, day}) => {
    const {minutes, window} = file.services.find(({id}) => id === service)!;
    return {...names.get(service)!, day, minutes, window};
  });
}

/** "Rosa Bianchi (P7)", or the id alone. */
export function nameWithId(id: string, name: string | undefined): string {
  return name && name !== id ? `${name} (${id})` : id;
}

/** What a nurse has to know of a visit's timing: its window, her wait, her lateness and her partner. */
export function remarksOn({window, windowBindsEnd, wait, late, partner}: RosterVisit): string[] {
  const whose = partner && `${partner.nurseName}'s visit at ${clockTime(partner.start)}`;
  return [
    window && `Window ${nameWindow(window)}${windowBindsEnd ? ", to end within it" : ""}`,
    wait >= 0.5 && `Wait ${Math.round(wait)} min`,
    late > 0.005 && `LATE by ${Math.max(1, Math.round(late))} min`,
    partner &&
      {together: `With ${partner.nurseName}`, before: `Before ${whose}`, after: `After ${whose}`}[partner.order]
  ].filter((remark) => typeof remark === "string");
}
