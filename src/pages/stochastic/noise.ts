import * as Plot from "@observablehq/plot";
import {computed} from "@preact/signals-core";
import {COLOR} from "../../components/charts/palette.js";
import {extent, HALO, type Chart} from "../../components/charts/plot.js";
import {columns, controlRow, figure, html, readout} from "../../components/dom.js";
import {fixed, percent, percentChange} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {requestControl, requestField} from "../../components/run/request-controls.js";
import {groupBy} from "../../solver/lists.js";
import {tourName} from "../problem/move-visit.js";
import {BLIND, type NoiseChapter} from "./state.js";

const HEIGHT = 220;
const SERVICE_MINUTES = 30;

function triangleChart(spread: number, width: number): Chart {
  const half = Math.max(Math.min(SERVICE_MINUTES, spread), 0.05);
  const corners = [
    [SERVICE_MINUTES - half, 0],
    [SERVICE_MINUTES, Math.min(1 / half, 0.4)],
    [SERVICE_MINUTES + half, 0]
  ];
  return {
    alt: `A visit planned at ${SERVICE_MINUTES} minutes takes between ${SERVICE_MINUTES - spread} and ${SERVICE_MINUTES + spread}.`,
    width,
    height: HEIGHT,
    marginLeft: 12,
    x: {domain: [SERVICE_MINUTES - 22, SERVICE_MINUTES + 22], label: "Minutes of care", labelArrow: false},
    y: {domain: [0, 0.4], axis: null},
    marks: [
      Plot.areaY(corners, {x: "0", y: "1", fill: COLOR.paleBlue, stroke: COLOR.blue}),
      Plot.ruleY([0]),
      marker(SERVICE_MINUTES, "planned", COLOR.ink, "middle")
    ]
  };
}

function marker(x: number, text: string, color: string, side: "start" | "middle" | "end"): Plot.Markish {
  const dx = {start: 4, middle: 0, end: -4}[side];
  return [
    Plot.ruleX([x], {stroke: color, strokeWidth: 1.5}),
    Plot.text([text], {...HALO, x, frameAnchor: "top", dy: -15, dx, textAnchor: side, fill: color, fontWeight: 700})
  ];
}

/** Bars beyond `edge` are red. */
function histogram(values: Float64Array, domain: [number, number], edge: number, chart: Chart): Chart {
  const step = (domain[1] - domain[0]) / 45;
  const bins = [...groupBy([...values], (value) => Math.ceil((value - edge) / step - 1e-9))].map(([bin, members]) => ({
    end: edge + bin * step,
    count: members.length,
    late: bin > 0
  }));
  const bars = Plot.rectY(bins, {
    x1: ({end}) => end - step,
    x2: "end",
    y: "count",
    fill: ({late}) => (late ? COLOR.red : COLOR.paleBlue),
    clip: true
  });
  return {
    ...chart,
    height: HEIGHT,
    marginLeft: 12,
    x: {...chart.x, domain, labelArrow: false, ticks: 5},
    y: {axis: null},
    color: {type: "identity"},
    marks: [bars, Plot.ruleY([0]), chart.marks]
  };
}

export function noiseFigure({run, audits}: NoiseChapter): HTMLElement {
  const audit = audits[BLIND];
  const fullest = computed(() => {
    const given = audit.value;
    const risk = given?.value.tours.find(({slot}) => slot === given.value.fullest.slot);
    return given && risk && {...given.value.fullest, week: given.shown.week, risk};
  });

  const tour = liveChart("tour-length", fullest, (given, width) => {
    if (!given) return undefined;
    const {week, risk, minutes, planned} = given;
    const alt = `The fullest tour is planned at ${fixed(planned, 0)} minutes, and passes the shift in ${percent(risk.overtimeChance)} of the scenarios.`;
    const shift =
      Math.abs(week.shiftMinutes - planned) < 80
        ? marker(week.shiftMinutes, "end of shift", COLOR.ink, "middle")
        : null;
    return histogram(minutes, [planned - 80, planned + 80], week.shiftMinutes, {
      alt,
      width,
      x: {label: `Minutes of ${tourName(week, risk.slot)}`},
      marks: [shift]
    });
  });
  const cost = liveChart("week-cost", audit, (given, width) => {
    if (!given) return undefined;
    const {costs, cost: risk, plannedCost} = given.value;
    const domain = extent([plannedCost - 110, plannedCost + 400, risk.p95 * 1.15], 0);
    const marks = [
      marker(plannedCost, "planned", COLOR.ink, "end"),
      marker(risk.mean, `mean ${fixed(risk.mean, 0)}`, COLOR.ink, "start")
    ];
    const alt = `The week is planned to cost ${fixed(plannedCost)}, and costs ${fixed(risk.mean)} on average.`;
    return histogram(costs, domain, plannedCost, {alt, width, x: {label: "Cost, min (lower is better)"}, marks});
  });
  const sentence = readout(
    computed(() => audit.value && (fullest.value ? {...audit.value.value, one: fullest.value} : false)),
    (given) => {
      if (!given) return audit.value ? "This week has no visits, so noise costs it nothing." : "Simulating…";
      const {one, cost: risk, plannedCost, spread} = given;
      const tourPart = `The fullest tour is planned at ${fixed(one.planned, 0)} min, and at ±${spread} min it runs over in ${percent(one.risk.overtimeChance)} of the scenarios.`;
      const weekPart = `Some tour does in ${percent(risk.overtimeChance)}. So a plan that costs ${fixed(plannedCost)} on paper costs ${fixed(risk.mean)} on average`;
      return `${tourPart} ${weekPart} (${percentChange(plannedCost, risk.mean)}).`;
    }
  );
  const heading = (text: string): HTMLElement => html`<h4>${text}</h4>`;
  return figure(
    "Why does noise with a mean of zero cost money? A plan that was made without it",
    controlRow(requestControl(run, "spread")),
    columns(
      "1fr 1fr 1fr",
      [heading("1. One visit"), liveChart("triangle", requestField(run, "spread"), triangleChart)],
      [heading("2. The fullest tour"), tour],
      [heading("3. The week's cost"), cost]
    ),
    sentence
  );
}
