import {listDays} from "../../solver/model/days.js";
import {excessOvertime} from "../../solver/model/objectives.js";
import {slotOf, timetable, tourMinutes, type Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {InputError} from "../input-error.js";

export const DEFAULT_START = "08:00";

/** Times are minutes since midnight. */
export interface RosterVisit {
  readonly service: string;
  readonly type: string;
  readonly patient: string;
  readonly travel: number;
  readonly start: number;
  readonly end: number;
}

export interface RosterDay {
  readonly day: number;
  readonly label: string;
  readonly visits: readonly RosterVisit[];
  readonly leave: number;
  readonly travelHome: number;
  readonly back: number;
  readonly overtime: number;
  /** Whether that passes the week's hard limit. */
  readonly overLimit: boolean;
}

export interface NurseRoster {
  readonly nurse: string;
  readonly days: readonly RosterDay[];
}

function parseClock(text: string): number {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  if (!match) throw new InputError([`The start time "${text}" is not a time of day. Write it as 08:00.`]);
  return 60 * Number(match[1]) + Number(match[2]);
}

/** "08:05", or "01:30 (+1)" past midnight. */
export function clockTime(minutes: number): string {
  const whole = Math.round(minutes);
  const [days, hours] = [Math.floor(whole / 1440), Math.floor(whole / 60) % 24];
  return [hours, whole % 60].map((part) => String(part).padStart(2, "0")).join(":") + (days > 0 ? ` (+${days})` : "");
}

/** The plan by the clock, nurse by nurse. The printed roster, the CSV and the calendar all come from this. */
export function rosters(week: Week, plan: Plan, startTime = DEFAULT_START): NurseRoster[] {
  const leave = parseClock(startTime);
  return week.nurses.map(({id, days}, nurse) => ({
    nurse: id,
    days: listDays(days).map((day) => {
      const tour = plan[slotOf(week, nurse, day)];
      const minutes = tourMinutes(week, tour);
      const visits = timetable(week, tour).map(({service, travel, start, end}) => {
        const {id, type = "", patient} = week.services[service];
        return {service: id, type, patient: week.patients[patient].id, travel, start: leave + start, end: leave + end};
      });
      const back = leave + minutes;
      const overtime = Math.max(0, minutes - week.shiftMinutes);
      return {
        day,
        label: week.days[day],
        visits,
        leave,
        travelHome: back - (visits.at(-1)?.end ?? back),
        back,
        overtime,
        overLimit: excessOvertime(week, {w: overtime}) > 0
      };
    })
  }));
}
