import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {median} from "simple-statistics";
import {nearPlans} from "../../analysis/staircase.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {extent, withLegend} from "../../components/charts/plot.js";
import {slider} from "../../components/controls.js";
import {columns, controlRow, figure, readout} from "../../components/dom.js";
import {fixed, plural} from "../../components/format.js";
import {liveChart, type LiveChart} from "../../components/live-chart.js";
import {valueAt, withGestures, type Pixel} from "../../components/pointer.js";
import {field, patch} from "../../components/signal.js";
import {dominates, planRows, type Front} from "../../rounds.js";

/** Balance is left out, so that the plans fit on a page. */
export function dominanceFigure(front: Front): HTMLElement {
  const plans = nearPlans(planRows(front).map(({cost, loyalty}) => ({cost, loyalty, balance: 0})));
  const [xs, ys] = [
    extent(
      plans.map(({loyalty}) => loyalty),
      0.12
    ),
    extent(
      plans.map(({cost}) => cost),
      0.12
    )
  ].map(([low, high]) => [Math.floor(low), Math.ceil(high)]);
  const middle = (criterion: "loyalty" | "cost"): number => Math.round(median(plans.map((plan) => plan[criterion])));
  const mine = signal({loyalty: middle("loyalty"), cost: middle("cost"), balance: 0});
  const sorted = computed(() => ({
    point: mine.value,
    beaten: plans.filter((plan) => dominates(mine.value, plan)),
    beating: plans.filter((plan) => dominates(plan, mine.value))
  }));

  const xy = {x: "loyalty", y: "cost"};
  const keys = [
    {label: "yours", color: COLOR.ink, symbol: "◎"},
    {label: "dominated by yours", color: COLOR.orange, symbol: "●"},
    {label: "dominates yours", color: COLOR.green, symbol: "●"}
  ];
  const chart: LiveChart = liveChart("dominance", sorted, ({point, beaten, beating}, width) =>
    withLegend(keys, {
      alt: `Your point dominates ${beaten.length} of ${plans.length} plans, and ${beating.length} dominate it.`,
      width,
      height: 320,
      x: {domain: xs, label: AXIS.loyalty, labelArrow: false},
      y: {domain: ys, label: AXIS.cost},
      marks: [
        Plot.rect([point], {x1: "loyalty", x2: xs[1], y1: "cost", y2: ys[1], fill: COLOR.orange, fillOpacity: 0.12}),
        Plot.rect([point], {x1: xs[0], x2: "loyalty", y1: ys[0], y2: "cost", fill: COLOR.green, fillOpacity: 0.12}),
        Plot.dot(plans, {...xy, r: 4.5, fill: COLOR.faint}),
        Plot.dot(beaten, {...xy, r: 4.5, fill: COLOR.orange}),
        Plot.dot(beating, {...xy, r: 4.5, fill: COLOR.green}),
        Plot.dot([point], {...xy, r: 9, fill: COLOR.paper, stroke: COLOR.ink, strokeWidth: 3})
      ]
    })
  );
  const moveTo = (pixel: Pixel): void =>
    patch(mine, {loyalty: Math.round(valueAt(chart, "x", pixel)), cost: valueAt(chart, "y", pixel)});
  withGestures(chart, {onDrag: (_, to) => moveTo(to), onClick: moveTo}).style.touchAction = "none";

  const sentence = readout(sorted, ({beaten, beating}) => {
    const verdict =
      beating.length === 0
        ? "Nothing dominates it, so it belongs on the front."
        : `It is dominated by ${beating.length}, so nobody should choose it.`;
    const others = plans.length - beaten.length - beating.length;
    return `Your point dominates ${plural(beaten.length, "plan")}. ${verdict} With the other ${others}, it is a matter of taste.`;
  });
  const sliders = controlRow(
    slider("Your loyalty", field(mine, "loyalty"), {min: xs[0], max: xs[1], step: 1}),
    slider("Your cost", field(mine, "cost"), {min: ys[0], max: ys[1], step: 0.5}, (cost) => `${fixed(cost)} min`)
  );
  return figure(
    "What does a plan dominate? Drag the ring among real plans of the synthetic week",
    columns("3fr 2fr", chart, [sliders, sentence])
  );
}
