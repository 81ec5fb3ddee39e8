import * as Plot from "@observablehq/plot";
import type {Audit} from "../../analysis/risk-audit.js";
import {COLOR} from "../../components/charts/palette.js";
import type {Chart} from "../../components/charts/plot.js";
import {nurseAxis, nurseRows} from "../../components/charts/shown-plan.js";
import {folded, follow, html, table} from "../../components/dom.js";
import {fixed, percent} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {dayOf, nurseOf} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {tourName} from "../problem/move-visit.js";
import type {NoiseChapter} from "./state.js";

function heatMap(week: Week, {tours}: Audit, width: number): Chart {
  const rows = nurseRows(week);
  const cells = tours
    .map((risk) => ({...risk, nurse: nurseOf(week, risk.slot), day: week.days[dayOf(week, risk.slot)]}))
    .filter(({nurse}) => rows.includes(nurse));
  const risky = cells.filter(({overtimeChance}) => overtimeChance >= 0.005);
  const axis = nurseAxis(week, rows, 20);
  const xy = {x: "day", y: "nurse"};
  return {
    ...axis,
    alt: `Chance of overtime, nurse by day. ${risky.map(({slot, overtimeChance}) => `${tourName(week, slot)} ${percent(overtimeChance)}`).join(", ") || "It is below 1% everywhere"}.`,
    width,
    marginBottom: 4,
    marginTop: 44,
    x: {
      type: "band",
      domain: week.days,
      axis: "top",
      label: "Chance that the tour passes the shift",
      labelAnchor: "center",
      tickSize: 0,
      padding: 0.04
    },
    y: {...axis.y, padding: 0.08},
    opacity: {type: "identity"},
    marks: [
      Plot.cell(cells, {...xy, fill: COLOR.faint, fillOpacity: 0.25}),
      Plot.cell(risky, {
        ...xy,
        fill: COLOR.red,
        fillOpacity: ({overtimeChance}) => 0.1 + 0.55 * Math.sqrt(overtimeChance)
      }),
      Plot.text(risky, {...xy, text: ({overtimeChance}) => percent(overtimeChance)})
    ]
  };
}

/** The audit of one run's best plan: the week in a table, and its tours as a heat map. */
export function riskView(title: string, name: string, audit: NoiseChapter["audits"][number]): HTMLElement {
  const interval = ({mean, low, high}: Audit["cost"]): string => `${fixed(mean)} (${fixed(low)} to ${fixed(high)})`;
  const summary = follow(audit, (given) => {
    if (!given) return undefined;
    const {plannedCost, cost, spread} = given.value;
    return table(
      `Audit: ${title}`,
      [`${cost.count.toLocaleString("en")} scenarios, ±${spread} min`, "The week"],
      [
        ["Cost on paper, min", fixed(plannedCost)],
        ["Mean cost (95% interval)", interval(cost)],
        ["95th percentile", fixed(cost.p95)],
        ["Chance of any overtime", percent(cost.overtimeChance, 1)]
      ]
    );
  });
  const byTour = follow(audit, (given) => {
    const tours = given?.value.tours.toSorted((a, b) => b.overtimeChance - a.overtimeChance || b.mean - a.mean) ?? [];
    const rows = tours.map((risk) => [
      tourName(given!.shown.week, risk.slot),
      interval(risk),
      fixed(risk.p95),
      percent(risk.overtimeChance, 1)
    ]);
    return table(`Every tour: ${title}`, ["Tour", "Mean minutes", "95th percentile", "Overtime"], rows);
  });
  const chart = liveChart(name, audit, (given, width) => given && heatMap(given.shown.week, given.value, width));
  return html`<div>
    <h4>${title}</h4>
    ${chart}${summary}${folded("Every tour", byTour)}
  </div>`;
}
