import * as Plot from "@observablehq/plot";
import {sum} from "../../solver/lists.js";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import {fixed} from "../format.js";
import {COLOR} from "./palette.js";
import {pickable, type Chart} from "./plot.js";
import {nurseAxis, nurseRows, type PlanChartInput} from "./shown-plan.js";

/** The axis reaches at least this share of the mean to either side, so that a level team looks level. */
const LEAST_REACH = 0.02;

/** How far each nurse's workload lies from the team's mean. A large team is ranked, with a few nurses named. */
export function workloadChart({week, plan, selection, select}: PlanChartInput, width: number): Chart {
  const bars = workloads(week, minutesBySlot(week, plan))
    .map((load, nurse) => ({nurse, load}))
    .filter(({nurse}) => week.nurses[nurse].dayCount > 0);
  const ranked = bars.toSorted((a, b) => b.load - a.load);
  const [u, least] = [ranked[0].load, ranked.at(-1)!.load];
  const mean = sum(bars.map(({load}) => load)) / bars.length;
  const reach = Math.max(1, LEAST_REACH * mean);
  const domain = [Math.min(least, mean - reach), Math.max(u, mean + reach)];

  const large = nurseRows(week).length < week.nurses.length;
  const rows = (large ? ranked : bars).map(({nurse}) => nurse);
  const rowHeight = large ? 330 / rows.length : rows.length > 5 ? 19 : 28;
  const chosen = rows.indexOf(selection.nurse ?? -1);
  const clearOfChosen = (rank: number): boolean => chosen < 0 || Math.abs(rank - chosen) * rowHeight > 14;
  const named = large
    ? ranked.filter((_, rank) => rank === chosen || ([0, rows.length - 1].includes(rank) && clearOfChosen(rank)))
    : bars;
  const axis = nurseAxis(week, rows, rowHeight);
  const strong = ({nurse}: {nurse: number}): boolean => (selection.nurse ?? nurse) === nurse;

  return {
    ...axis,
    alt: `Workload of each nurse, from ${fixed(least)} to ${fixed(u)} minutes per day on duty. The mean is ${fixed(mean)}.`,
    width,
    marginRight: 72,
    x: {domain, inset: 3, label: "Workload, min per day on duty", labelAnchor: "center", labelArrow: false, ticks: 4},
    y: {...axis.y, ticks: named.map(({nurse}) => nurse), ...(large && {padding: 0, round: false})},
    color: {type: "identity"},
    marks: [
      Plot.barX(bars, {x1: mean, x2: "load", y: "nurse", fill: (bar) => (strong(bar) ? COLOR.blue : COLOR.paleBlue)}),
      Plot.ruleX([mean], {stroke: COLOR.muted}),
      Plot.tickX(named, {x: "load", y: "nurse", stroke: COLOR.blue, strokeWidth: 2.5}),
      Plot.text([mean], {x: mean, frameAnchor: "top", dy: -16, text: () => `mean ${fixed(mean)}`, fill: COLOR.muted}),
      ...[false, true].map((busiest) =>
        Plot.text(
          named.filter((bar) => (bar === ranked[0]) === busiest),
          {
            y: "nurse",
            frameAnchor: "right",
            dx: 70,
            text: ({load}) => (busiest ? `u = ${fixed(load)}` : fixed(load)),
            ...(busiest ? {fontWeight: 700} : {fill: COLOR.muted})
          }
        )
      ),
      Plot.barX(bars, {
        x1: domain[0],
        x2: domain[1],
        y: "nurse",
        fill: "transparent",
        title: ({nurse, load}) => `${week.nurses[nurse].id}: ${fixed(load)} min a day`,
        ...pickable(bars, select && (({nurse}) => select({nurse, patient: undefined})))
      })
    ]
  };
}
