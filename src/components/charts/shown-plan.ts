import {lowest, range} from "../../solver/lists.js";
import {servicesOn, tourSlots, type Plan} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {travelMinutes, type Week} from "../../solver/model/week.js";
import {stopsOf, type MapView, type Route} from "./map-view.js";
import {COLOR} from "./palette.js";
import {clipped, type Chart, type Key} from "./plot.js";

export interface ShownPlan {
  readonly file: WeekFile;
  readonly week: Week;
  readonly plan: Plan;
  /** Patients to pick out, on the map and in the timeline. */
  readonly marked?: readonly number[];
}

/** What the reader has picked. Every view of a plan follows it. */
export interface Selection {
  /** Undefined for the whole week. */
  readonly day?: number;
  readonly nurse?: number;
  readonly patient?: number;
}

export interface PlanChartInput extends ShownPlan {
  readonly selection: Selection;
  readonly select?: (change: Selection) => void;
}

const MOST_ROWS = 30;

/** The nurses who get a row: all of them, or the page of a large team that holds the chosen one. */
export function nurseRows(week: Week, chosen = 0): number[] {
  const team = week.nurses.length;
  const size = Math.ceil(team / Math.ceil(team / MOST_ROWS));
  const first = chosen - (chosen % size);
  return range(team).slice(first, first + size);
}

/** For a legend, so that a page of a large team is never taken for all of it. */
export function pageKeys(week: Week, chosen?: number): Key[] {
  const rows = nurseRows(week, chosen);
  const label = `nurses ${rows[0] + 1} to ${rows.at(-1)! + 1} of ${week.nurses.length}`;
  return rows.length < week.nurses.length ? [{label, color: COLOR.ink, symbol: "·"}] : [];
}

/** The y axis of a chart with a row per nurse, and the size that it needs. */
export function nurseAxis(
  week: Week,
  rows: readonly number[],
  rowHeight = 20
): Pick<Chart, "y" | "marginLeft" | "height"> {
  const nameOf = (nurse: number): string => clipped(week.nurses[nurse].id);
  return {
    y: {type: "band", domain: rows, tickFormat: nameOf, label: null, tickSize: 0, padding: 0.22},
    marginLeft: 12 + 7.5 * Math.max(...rows.map((nurse) => nameOf(nurse).length)),
    height: 70 + rowHeight * rows.length
  };
}

export function daysOnShow({week, selection: {day}}: PlanChartInput): number[] {
  return day === undefined ? range(week.days.length) : [day];
}

/** Those who have a tour on show: to the chosen patient, if there is one. */
export function nursesAtWork(input: PlanChartInput): number[] {
  const {week, plan, selection} = input;
  const wanted = (service: number): boolean =>
    selection.patient === undefined || week.services[service].patient === selection.patient;
  return range(week.nurses.length).filter((nurse) =>
    daysOnShow(input).some((day) => servicesOn(week, plan, nurse, day).some(wanted))
  );
}

/** The chosen nurse, or else the one with many stops far apart, which makes the clearest map. */
export function nurseInFocus(input: PlanChartInput): number {
  const {week, plan, selection} = input;
  const roominess = (nurse: number): number => {
    const stops = stopsOf(week, servicesOn(week, plan, nurse, selection.day ?? 0));
    const legs = stops.slice(1).map((place, index) => travelMinutes(week, stops[index], place));
    return legs.length * (legs.sort((a, b) => a - b)[Math.floor((legs.length - 1) / 2)] ?? 0) ** 2;
  };
  return (
    selection.nurse ?? lowest(nursesAtWork(input).slice(0, nurseRows(week).length), (nurse) => -roominess(nurse)) ?? 0
  );
}

/** The stops of her earlier shifts of that day, after which this one's are numbered. */
export function stopsBefore(week: Week, plan: Plan, slot: number): number {
  const {follows} = week.shifts[slot];
  return follows === undefined ? 0 : stopsBefore(week, plan, follows) + stopsOf(week, plan[follows]).length;
}

/** One nurse's tour with its stops numbered, or her whole week, over the quiet tours of the others. */
export function toursOnMap(input: PlanChartInput, height = input.week.nurses.length > 8 ? 440 : 320): MapView {
  const {file, week, plan, marked, selection, select} = input;
  const focus = nurseInFocus(input);
  const oneDay = selection.day !== undefined;
  const routes = week.nurses.flatMap(({id, home}, nurse) =>
    daysOnShow(input)
      .flatMap((day) => tourSlots(week, nurse, day))
      .flatMap((slot): Route[] => {
        const {day} = week.shifts[slot];
        const route = {tour: plan[slot], home, label: oneDay ? id : week.days[day]};
        if (route.tour.length === 0) return [];
        if (nurse === focus) {
          return [
            {
              ...route,
              color: COLOR.blue,
              numbered: oneDay,
              stopsBefore: stopsBefore(week, plan, slot),
              onPick: select && (() => select({nurse, day}))
            }
          ];
        }
        return oneDay ? [{...route, onPick: select && (() => select({nurse, patient: undefined}))}] : [];
      })
  );
  const {id} = week.nurses[focus];
  return {
    file,
    week,
    routes,
    height,
    marked: selection.patient === undefined ? marked : [selection.patient],
    onPatient: select && ((patient) => select({patient, nurse: undefined})),
    alt: oneDay
      ? `Map of the ${routes.length} tours on ${week.days[selection.day]}, with that of ${id} in focus.`
      : `Map of the ${routes.length} tours of ${id} in the week.`
  };
}
