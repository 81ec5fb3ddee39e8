import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {optimism as optimismOf} from "../../analysis/optimism.js";
import {estimate} from "../../analysis/statistics.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {extent, HALO, withLegend} from "../../components/charts/plot.js";
import {columns, figure, html, readout} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {SimulatedRow} from "../../rounds.js";

const COUNTS = [5, 7, 10, 14, 20, 30, 45, 70, 100, 150, 220, 330, 500, 750, 1000, 1500, 2200, 3300, 5000, 10_000];

/** `draw` takes the costs of one plan in 10,000 scenarios, and a front that has been simulated. */
export function sampleSizeFigure(): HTMLElement & {draw(costs: readonly number[], front: SimulatedRow[]): void} {
  const subject = signal<{costs: readonly number[]; front: SimulatedRow[]}>();
  const settling = computed(
    () => subject.value && COUNTS.map((count) => estimate(subject.value!.costs.slice(0, count)))
  );
  const choosing = computed(() => subject.value && optimismOf(subject.value.front.map(({costs}) => costs)));
  const logAxis = (label: string, ticks: number[]): Plot.ScaleOptions => ({
    type: "log",
    label,
    ticks,
    tickFormat: ",d",
    labelArrow: false,
    inset: 10
  });

  const settle = liveChart("settling", settling, (curve, width) => {
    if (!curve) return undefined;
    const named = curve.filter(({count}) => count === 30 || count === 100);
    return withLegend(
      [
        {label: "mean so far", color: COLOR.blue, symbol: "━"},
        {label: "95% interval", color: COLOR.paleBlue}
      ],
      {
        alt: `The estimate of the mean cost settles at ${fixed(curve.at(-1)!.mean)} as scenarios are added.`,
        width,
        height: 260,
        marginRight: 24,
        x: logAxis("Scenarios", [10, 30, 100, 1000, 10_000]),
        y: {
          domain: extent(
            curve.slice(2).flatMap(({low, high}) => [low, high]),
            0.15
          ),
          grid: true,
          label: AXIS.cost
        },
        marks: [
          Plot.areaY(curve, {x: "count", y1: "low", y2: "high", fill: COLOR.paleBlue, fillOpacity: 0.5, clip: true}),
          Plot.line(curve, {x: "count", y: "mean", stroke: COLOR.blue, strokeWidth: 2, clip: true}),
          Plot.ruleX(named, {x: "count", y1: "low", y2: "high", strokeWidth: 2}),
          Plot.text(named, {
            ...HALO,
            x: "count",
            y: "high",
            dy: -9,
            text: ({count}) => (count === 30 ? "short" : "long")
          })
        ]
      }
    );
  });
  const settleText = readout(settling, (curve) => {
    const margin = (count: number): string =>
      fixed(curve![COUNTS.indexOf(count)].high - curve![COUNTS.indexOf(count)].mean);
    return curve
      ? `With 30 scenarios the mean cost is known to ±${margin(30)} min, with 100 to ±${margin(100)}, and with 10,000 to ±${margin(10_000)}.`
      : "";
  });

  const optimism = liveChart("optimism", choosing, (rows, width) => {
    if (!rows) return undefined;
    const line = (y: string, stroke: string): Plot.Markish =>
      Plot.line(rows, {x: "scenarios", y, stroke, strokeWidth: 2, marker: "circle"});
    return withLegend(
      [
        {label: "promised", color: COLOR.green, symbol: "━"},
        {label: "on fresh scenarios", color: COLOR.red, symbol: "━"}
      ],
      {
        alt: `The winner's promised and delivered cost. ${rows.map(({scenarios, promised, delivered}) => `On ${scenarios}: ${fixed(promised)} and ${fixed(delivered)}`).join("; ")}.`,
        width,
        height: 260,
        x: logAxis(
          "Scenarios used to choose",
          rows.map(({scenarios}) => scenarios)
        ),
        y: {
          domain: extent(
            rows.flatMap(({promised, delivered}) => [promised, delivered]),
            0.1
          ),
          grid: true,
          label: "The winner's cost, min (lower is better)"
        },
        marks: [line("promised", COLOR.green), line("delivered", COLOR.red)]
      }
    );
  });
  const optimismText = readout(choosing, (given) => {
    if (!given) return "";
    const gap = (count: number): string =>
      fixed(given.filter(({scenarios}) => scenarios === count).map(({promised, delivered}) => delivered - promised)[0]);
    const rivals = subject.value!.front.length;
    if (rivals === 1) return "The front has one plan, so there is no choice for luck to flatter.";
    return `Choose the cheapest of ${rivals} plans on 3 scenarios, and it looks ${gap(3)} min better than it is. On 30, it looks ${gap(30)} better.`;
  });
  const element = figure(
    "How many scenarios are enough?",
    columns(
      "1fr 1fr",
      [html`<h4>To measure one plan</h4>`, settle, settleText],
      [html`<h4>To choose among many</h4>`, optimism, optimismText]
    )
  );
  return Object.assign(element, {
    draw: (costs: readonly number[], front: SimulatedRow[]) => (subject.value = {costs, front})
  });
}
