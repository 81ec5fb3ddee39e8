import * as Plot from "@observablehq/plot";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import {fixed} from "../format.js";
import {COLOR, nurseColor} from "./palette.js";
import {pickable, type Chart} from "./plot.js";
import {focusOn, nurseAxis, nurseRows, type PlanChartInput} from "./shown-plan.js";

export function workloadChart(input: PlanChartInput, width: number): Chart {
  const {week, plan, selection, select} = input;
  const inFocus = focusOn(input);
  const loads = workloads(week, minutesBySlot(week, plan));
  const u = Math.max(...loads);
  const rows = nurseRows(week, selection.nurse);
  const bars = rows.map((nurse) => ({nurse, load: loads[nurse]}));
  return {
    ...nurseAxis(week, rows, 18),
    alt: `Workload of each nurse, from ${fixed(Math.min(...loads))} to ${fixed(u)} minutes per day on duty.`,
    width,
    marginRight: 46,
    x: {domain: [0, u || 1], label: "Workload, min per day on duty", labelArrow: false, ticks: 5},
    color: {type: "identity"},
    opacity: {type: "identity"},
    marks: [
      Plot.barX(bars, {
        x: "load",
        y: "nurse",
        fill: ({nurse}) => nurseColor(nurse),
        opacity: ({nurse}) => (inFocus(nurse) ? 1 : 0.25),
        ...pickable(bars, select && (({nurse}) => select({nurse, patient: undefined})))
      }),
      Plot.ruleX([u], {stroke: COLOR.ink}),
      Plot.text([u], {
        x: u,
        frameAnchor: "top",
        dy: -16,
        textAnchor: "end",
        text: () => `u = ${fixed(u)}`,
        fontWeight: 700
      }),
      Plot.text(bars, {x: u, y: "nurse", text: ({load}) => fixed(load), dx: 6, textAnchor: "start", fill: COLOR.muted})
    ]
  };
}
