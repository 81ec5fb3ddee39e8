import {range} from "../../solver/lists.js";
import {nursesByPatient, slotOf, type Plan} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import type {Week} from "../../solver/model/week.js";
import {mapChart} from "./map.js";
import {nurseColor} from "./palette.js";
import {clipped, type Chart} from "./plot.js";

export interface ShownPlan {
  readonly file: WeekFile;
  readonly week: Week;
  readonly plan: Plan;
  /** Patients to ring on the map. */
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
  const first = chosen - (chosen % MOST_ROWS);
  return range(week.nurses.length).slice(first, first + MOST_ROWS);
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

/** Whether a nurse is the chosen one, or visits the chosen patient. With no choice, everybody is in focus. */
export function focusOn({week, plan, selection: {nurse, patient}}: PlanChartInput): (nurse: number) => boolean {
  const team = patient === undefined ? undefined : nursesByPatient(week, plan)[patient];
  return (other) => (nurse === undefined ? (team?.has(other) ?? true) : other === nurse);
}

export function planMap(
  input: PlanChartInput,
  width: number,
  height = input.week.nurses.length > 8 ? 440 : 320
): Chart {
  const {file, week, plan, marked, selection, select} = input;
  const inFocus = focusOn(input);
  const days = selection.day === undefined ? range(week.days.length) : [selection.day];
  const oneNursesWeek = selection.day === undefined && selection.nurse !== undefined;
  const routes = week.nurses.flatMap(({id}, nurse) =>
    days
      .filter(() => !oneNursesWeek || inFocus(nurse))
      .map((day) => ({
        tour: plan[slotOf(week, nurse, day)],
        color: nurseColor(oneNursesWeek ? day : nurse),
        label: oneNursesWeek ? week.days[day] : days.length === 1 ? id : undefined,
        faded: !inFocus(nurse),
        onPick: select && (() => select({nurse, patient: undefined}))
      }))
  );
  const count = routes.filter(({tour}) => tour.length > 0).length;
  const alt = `Map of the ${count} tours ${selection.day === undefined ? "of the week" : `on ${week.days[selection.day]}`}, each from the depot and back.`;
  const onPatient = select && ((patient: number) => select({patient, nurse: undefined}));
  return mapChart(
    {
      file,
      week,
      routes,
      marked: selection.patient === undefined ? marked : [selection.patient],
      onPatient,
      alt,
      height
    },
    width
  );
}
