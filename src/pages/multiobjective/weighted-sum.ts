import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {nonDominated, supported, type Front} from "../../analysis/fronts.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {extent, withLegend} from "../../components/charts/plot.js";
import {slider} from "../../components/controls.js";
import {columns, controlRow, figure, readout} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {lowest} from "../../solver/lists.js";

export function weightedSumFigure(plans: Front): HTMLElement {
  const front = nonDominated(plans).sort((a, b) => a.loyalty - b.loyalty);
  const reachable = supported(front);
  const hidden = front.filter((plan) => !reachable.includes(plan));
  const exponent = signal(0);
  const choice = computed(() => {
    const weight = 10 ** exponent.value;
    return {weight, best: lowest(front, ({cost, loyalty}) => cost + weight * loyalty)};
  });
  const [xs, ys] = [
    extent(
      front.map(({loyalty}) => loyalty),
      0.1
    ),
    extent(
      front.map(({cost}) => cost),
      0.15
    )
  ];
  const xy = {x: "loyalty", y: "cost"};
  const keys = [
    {label: "some weight picks it", color: COLOR.blue, symbol: "●"},
    {label: "no weight picks it", color: COLOR.orange, symbol: "●"},
    {label: "equal sums", color: COLOR.red, symbol: "━"}
  ];
  const chart = liveChart("weighted-sum", choice, ({weight, best}, width) =>
    withLegend(keys, {
      alt: `A front of ${front.length} plans. A line of equal weighted sums touches it at loyalty ${best.loyalty}.`,
      width,
      height: 300,
      x: {domain: xs, label: AXIS.loyalty, labelArrow: false},
      y: {domain: ys, label: AXIS.cost},
      marks: [
        Plot.line(reachable, {...xy, stroke: COLOR.faint, strokeDasharray: "3 3"}),
        Plot.line(xs, {x: (x) => x, y: (x) => best.cost - weight * (x - best.loyalty), stroke: COLOR.red, clip: true}),
        Plot.dot(reachable, {...xy, r: 4.5, fill: COLOR.blue}),
        Plot.dot(hidden, {...xy, r: 4.5, fill: COLOR.orange}),
        Plot.dot([best], {...xy, r: 8, stroke: COLOR.red, strokeWidth: 2.5})
      ]
    })
  );
  const sentence = readout(choice, ({best}) => {
    const rest = `Of the ${front.length} plans on this front, ${hidden.length} are never picked, whatever the price.`;
    return `At this price, the sum picks the plan with cost ${fixed(best.cost)} and loyalty ${best.loyalty}. ${rest}`;
  });
  const control = slider(
    "Price of an extra nurse",
    exponent,
    {min: -2, max: 1.5, step: 0.05},
    (power) => `${Number((10 ** power).toPrecision(2))} min`
  );
  return figure(
    "Which plans can a weighted sum reach? A front of the synthetic week, in cost and loyalty",
    columns("3fr 2fr", chart, [controlRow(control), sentence])
  );
}
