import * as Plot from "@observablehq/plot";
import {range} from "../../solver/lists.js";
import {hasDay} from "../../solver/model/days.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {slotOf, timetable, tourMinutes} from "../../solver/model/plan.js";
import {fixed} from "../format.js";
import {COLOR} from "./palette.js";
import {pickable, withLegend, type Chart} from "./plot.js";
import {focusOn, nurseAxis, nurseRows, type PlanChartInput} from "./shown-plan.js";

const NARROWEST_DAY = 62;
const FEW_PATIENTS = 40;

export interface TimelineInput extends PlanChartInput {
  /** Visits to pick out: those of these services, in these tours or in any. */
  readonly lit?: {readonly label: string; readonly services: readonly number[]; readonly slots?: readonly number[]};
  /** Never drop days, however narrow the chart. */
  readonly allDays?: boolean;
}

/** Every tour as a bar, nurse by day. Where the days do not fit side by side, only the chosen one. */
export function timelineChart(input: TimelineInput, width: number): Chart {
  const {week, plan, selection, select, lit, allDays} = input;
  const inFocus = focusOn(input);
  const rows = nurseRows(week, selection.nurse);
  const days = allDays || width / week.days.length >= NARROWEST_DAY ? range(week.days.length) : [selection.day ?? 0];
  const tours = rows.flatMap((nurse) =>
    days
      .filter((day) => hasDay(week.nurses[nurse].days, day))
      .map((day) => ({
        nurse,
        day,
        tour: plan[slotOf(week, nurse, day)],
        minutes: tourMinutes(week, plan[slotOf(week, nurse, day)])
      }))
  );
  const visits = tours.flatMap(({nurse, day, tour}) =>
    timetable(week, tour).map((stop) => ({...stop, nurse, day, patient: week.services[stop.service].patient}))
  );
  const late = tours.filter(({minutes}) => minutes > week.shiftMinutes + TOLERANCE);
  const longest = Math.max(1, ...tours.map(({minutes}) => minutes));
  // A shift that no tour comes near would flatten every bar.
  const end = week.shiftMinutes > 4 * longest ? longest : Math.max(longest, week.shiftMinutes);
  const pixelsPerMinute = (0.8 * width) / days.length / end;
  const named = (week.patients.length <= FEW_PATIENTS ? visits : [])
    .map((visit) => ({...visit, name: week.patients[visit.patient].id}))
    .filter((visit) => (visit.end - visit.start) * pixelsPerMinute >= 6 * visit.name.length + 2);
  const row = {fx: "day", y: "nurse"};
  const opacity = ({nurse}: {nurse: number}): number => (inFocus(nurse) ? 1 : 0.3);
  const isLit = ({patient, service, nurse, day}: (typeof visits)[number]): boolean =>
    patient === selection.patient ||
    Boolean(lit?.services.includes(service) && (lit.slots?.includes(slotOf(week, nurse, day)) ?? true));
  const axis = nurseAxis(week, rows, rows.length > 5 ? 22 : 32);

  return withLegend(
    [
      {label: "care", color: COLOR.blue},
      {label: "travel", color: COLOR.faint},
      {label: "overtime", color: COLOR.red},
      {label: "end of shift", color: COLOR.ink, symbol: "┊"},
      ...(lit ? [{label: lit.label, color: COLOR.green}] : [])
    ],
    {
      ...axis,
      alt: `Timeline of ${tours.length} tours, nurse by day. The longest takes ${fixed(longest, 0)} minutes, and ${late.length} pass the shift.`,
      width,
      marginRight: 4,
      fx: {
        domain: days,
        label: null,
        padding: 0.1,
        tickFormat: (day: number) => (day === selection.day ? `▸ ${week.days[day]}` : week.days[day])
      },
      x: {
        domain: [0, end],
        ticks: days.length > 1 ? [0, Number((0.55 * end).toPrecision(1))] : 6,
        label: "Minutes since leaving the depot",
        labelAnchor: "center",
        labelArrow: false
      },
      color: {type: "identity"},
      opacity: {type: "identity"},
      marks: [
        Plot.barX(tours, {...row, x1: 0, x2: "minutes", fill: COLOR.faint, opacity}),
        Plot.barX(visits, {
          ...row,
          x1: "start",
          x2: "end",
          opacity,
          insetRight: 0.4,
          fill: (visit) => (isLit(visit) ? COLOR.green : COLOR.blue)
        }),
        Plot.text(named, {
          ...row,
          x: ({start, end}) => (start + end) / 2,
          text: "name",
          fill: COLOR.paper,
          fontSize: 10
        }),
        Plot.barX(late, {...row, x1: week.shiftMinutes, x2: "minutes", fill: COLOR.red, insetRight: -1.5}),
        end >= week.shiftMinutes ? Plot.ruleX([week.shiftMinutes], {strokeDasharray: "2 3", strokeOpacity: 0.6}) : null,
        Plot.barX(tours, {
          ...row,
          x1: 0,
          x2: end,
          fill: "transparent",
          title: ({nurse, day, tour, minutes}) =>
            `${week.nurses[nurse].id}, ${week.days[day]}: ${tour.length} visits, ${fixed(minutes, 0)} min`,
          ...pickable(tours, select && (({nurse, day}) => select({nurse, day, patient: undefined})))
        })
      ]
    }
  );
}
