import * as Plot from "@observablehq/plot";
import {nursesByPatient} from "../../solver/model/plan.js";
import {COLOR, nurseColor} from "./palette.js";
import {pickable, type Chart} from "./plot.js";
import {focusOn, nurseAxis, nurseRows, type PlanChartInput} from "./shown-plan.js";

/** Who sees whom: a column for each patient, with a line where the patient is split between nurses. */
export function loyaltyChart(input: PlanChartInput, width: number): Chart {
  const {week, plan, selection, select} = input;
  const inFocus = focusOn(input);
  const rows = nurseRows(week, selection.nurse);
  const patients = nursesByPatient(week, plan)
    .map((team, patient) => ({patient, size: team.size, nurses: [...team].filter((nurse) => rows.includes(nurse))}))
    .filter(({nurses}) => nurses.length > 0)
    .sort((a, b) => b.size - a.size || a.nurses[0] - b.nurses[0]);
  const splits = patients.filter(({size}) => size > 1);
  // The split patients are the story, so in a large week their columns are wider.
  const wide = patients.length > 50 ? 4 : 1;
  const edge = (column: number): number => column + (wide - 1) * Math.min(column, splits.length);
  const cells = patients.flatMap(({patient, nurses}, column) =>
    nurses.map((nurse) => ({patient, nurse, left: edge(column), right: edge(column + 1)}))
  );
  const links = splits.flatMap(({nurses}, column) => nurses.map((nurse) => ({column: edge(column) + wide / 2, nurse})));
  const axis = nurseAxis(week, rows, 18);
  const heading = `${splits.length} of ${patients.length} patients see more than one nurse`;
  return {
    ...axis,
    alt: `Which nurse sees which patient. ${heading}.`,
    width,
    x: {
      domain: [0, edge(patients.length) || 1],
      ticks: [],
      label: "Patients, those with most nurses first",
      labelAnchor: "left",
      labelArrow: false,
      labelOffset: 22
    },
    y: {...axis.y, grid: true},
    color: {type: "identity"},
    opacity: {type: "identity"},
    marks: [
      Plot.line(links, {x: "column", y: "nurse", z: "column", stroke: COLOR.muted, strokeWidth: 0.7}),
      Plot.barX(cells, {
        x1: "left",
        x2: "right",
        y: "nurse",
        insetLeft: 0.3,
        insetRight: 0.3,
        fill: ({nurse, patient}) => (patient === selection.patient ? COLOR.ink : nurseColor(nurse)),
        opacity: ({nurse}) => (inFocus(nurse) ? 1 : 0.25),
        title: ({patient}) => week.patients[patient].id,
        ...pickable(cells, select && (({patient}) => select({patient, nurse: undefined})))
      }),
      Plot.text([heading], {frameAnchor: "top-left", dy: -16, fontWeight: 700})
    ]
  };
}
