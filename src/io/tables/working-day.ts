// The last steps of reading: the nurses' hours where no table gives them, and the version that the week needs.
import {travelRows} from "../../solver/model/travel.js";
import {placesOf, USUAL_START, type NurseEntry, type WeekFile} from "../../solver/model/week-file.js";
import {withLowestVersion} from "../../solver/model/week-version.js";
import {FULL_SIZE} from "../generator/ferrara.js";
import type {ReadOptions} from "../reading.js";
import {listedShifts} from "./care/listed-hours.js";
import type {Visit} from "./care/visit-list.js";

/** Nurses whose hours no table gives get those of their listed visits. */
function withListedHours(
  week: WeekFile,
  visits: readonly Visit[],
  asked: number | undefined,
  notices: string[]
): NurseEntry[] {
  const lacksHours = ({startMinute, shifts}: NurseEntry): boolean => startMinute === undefined && !shifts;
  if (!week.nurses.some(lacksHours) || !visits.some(({start, need}) => start !== undefined || need.window)) {
    return week.nurses;
  }
  const count = placesOf(week).length;
  const {table, fillRow} = travelRows(week);
  for (let place = 0; place < count; place++) fillRow(place);
  const homes = new Map(week.patients.map(({id}, at) => [id, at + 1]));
  const drives = ({base}: NurseEntry, patient: string): [number, number] => {
    const [from, to] = [
      base === undefined ? 0 : homes.size + 1 + week.bases!.findIndex(({id}) => id === base),
      homes.get(patient)!
    ];
    return [table[from * count + to], table[to * count + from]];
  };
  notices.push(
    "Where no table gives a nurse's hours, they cover her listed visits and their windows, with the drives there and back. For her real ones, give the nurses' table a column \"hours\"."
  );
  return week.nurses.map((nurse) => {
    const shifts = lacksHours(nurse)
      ? listedShifts({shiftMinutes: asked, ...nurse}, {visits, days: week.days, drives})
      : [];
    return shifts.length > 0 ? {...nurse, shifts} : nurse;
  });
}

/** Hours that are the week's own are no rule of a nurse's, and leaving them out may keep the week at version 1. */
function settleHours(
  team: readonly NurseEntry[],
  asked: number | undefined,
  notices: string[]
): Pick<WeekFile, "shiftMinutes" | "nurses"> {
  const usualStart = team.every(({startMinute = USUAL_START, shifts}) => startMinute === USUAL_START && !shifts);
  const shared =
    usualStart && new Set(team.map((nurse) => nurse.shiftMinutes)).size === 1 ? team[0].shiftMinutes : undefined;
  const shiftMinutes = asked ?? shared ?? FULL_SIZE.shiftMinutes;
  const without = team.filter(
    ({shiftMinutes, days, shifts}) =>
      shiftMinutes === undefined && (!shifts || days.some((day) => !shifts.some((shift) => shift.day === day)))
  ).length;
  if (asked === undefined && without > 0) {
    const whose = without < team.length ? ` for ${without} of the nurses` : "";
    notices.push(`Tables give no shift length${whose}, so ${shiftMinutes} minutes is assumed.`);
  }
  const nurses = team.map(({startMinute, shiftMinutes: own, ...nurse}) => ({
    ...nurse,
    ...(!usualStart && startMinute !== undefined && {startMinute}),
    ...(own !== undefined && (!usualStart || own !== shiftMinutes) && {shiftMinutes: own})
  }));
  return {shiftMinutes, nurses};
}

/** Tables that state times of day are a roster, and so of version 3, unless the user asks otherwise. */
export function withWorkingDay(
  draft: WeekFile,
  visits: readonly Visit[],
  {shiftMinutes, planner}: ReadOptions,
  notices: string[]
): WeekFile {
  const team = withListedHours(draft, planner === false ? [] : visits, shiftMinutes, notices);
  const week = {...draft, ...settleHours(team, shiftMinutes, notices)};
  const statesTimes =
    week.services.some(({window}) => window) || week.nurses.some(({startMinute}) => startMinute !== undefined);
  return withLowestVersion({...week, format: (planner ?? statesTimes) ? "rounds-week/3" : "rounds-week/2"});
}
