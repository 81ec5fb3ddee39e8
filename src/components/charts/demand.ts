import * as Plot from "@observablehq/plot";
import {demandByDay} from "../../analysis/demand.js";
import type {Week} from "../../solver/model/week.js";
import {fixed} from "../format.js";
import {COLOR} from "./palette.js";
import {withLegend, type Chart} from "./plot.js";

/** The thesis's Figure 3.9, in hours and against the hours on duty. */
export function demandChart(week: Week, width: number): Chart {
  const days = demandByDay(week).map((day) => ({
    ...day,
    fixed: day.fixed / 60,
    care: (day.fixed + day.flexible) / 60,
    capacity: day.capacity / 60
  }));
  const keys = [
    {label: "care tied to the day", color: COLOR.blue},
    {label: "care that can move", color: COLOR.paleBlue},
    {label: "on duty", color: COLOR.ink, symbol: "━"}
  ];
  return withLegend(keys, {
    alt: `Hours of care against hours on duty. ${days.map(({day, care, capacity}) => `${day}: ${fixed(care, 0)} of ${fixed(capacity, 0)}`).join("; ")}.`,
    width,
    height: 270,
    x: {
      type: "band",
      domain: week.days,
      label: "Day, and its number of visits above the bar",
      labelAnchor: "center",
      tickRotate: width / week.days.length < 40 ? -40 : 0
    },
    y: {grid: true, insetTop: 18, label: "Hours (travel comes on top)"},
    marks: [
      Plot.barY(days, {x: "day", y: "care", fill: COLOR.paleBlue}),
      Plot.barY(days, {x: "day", y: "fixed", fill: COLOR.blue}),
      Plot.tickY(days, {x: "day", y: "capacity", strokeWidth: 2}),
      Plot.text(days, {
        x: "day",
        y: ({care, capacity}) => Math.max(care, capacity),
        dy: -9,
        text: ({visits}) => fixed(visits, 0),
        fill: COLOR.muted
      })
    ]
  });
}
