import * as Plot from "@observablehq/plot";
import {COLOR} from "../../components/charts/palette.js";
import {columns, figure, html, note} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import {comparisonFigure} from "./comparison.js";
import {changes, meanOf, type Study} from "./study-data.js";

/** The thesis's Table 3.7, as printed. */
export const TABLE_3_7 = {
  ils: {f: 551.83, cost: 405.89, loyalty: 143.7},
  alns: {f: 508.24, cost: 482.54, loyalty: 25.6}
};

const SINGLE = {u: "u, min (lower is better)", loyalty: "Loyalty (lower is better)", f: "f (lower is better)"};
const POOL = {
  cost: "Mean cost, min (lower is better)",
  loyalty: "Mean loyalty (lower is better)",
  balance: "Mean balance, min² (lower is better)"
};
const DEVIATIONS = ["cost_sd", "loyalty_sd", "balance_sd"];

function changeAxes(keys: readonly string[]): Record<string, string> {
  return Object.fromEntries(keys.map((key) => [key, `Change in ${key}, % (lower is better)`]));
}

/** Our counterpart of each printed table, by its number in the thesis. */
export function tableFigure(
  {printed, ours}: Study,
  number: "3.2" | "3.4" | "3.6" | "4.2" | "5.2" | "5.4"
): HTMLElement {
  const [single, pool] = [Object.keys(SINGLE), Object.keys(POOL)];
  switch (number) {
    case "3.2":
      return comparisonFigure({
        title: "Table 3.2: the initial plans",
        charted: SINGLE,
        listed: ["w"],
        printed: printed("initial"),
        ours: [ours("initial"), "ils"]
      });
    case "3.4":
      return comparisonFigure({
        title: "Table 3.4: after ILS",
        charted: SINGLE,
        listed: ["w", "balance"],
        printed: printed("ils"),
        ours: [ours("ils"), "ils"],
        tuned: [ours("tuned-ils"), "tuned-ils"]
      });
    case "3.6":
      return comparisonFigure({
        title: "Table 3.6: from the initial plan to ILS",
        charted: changeAxes(single),
        printed: changes(printed("initial"), printed("ils"), single),
        ours: [changes(ours("initial"), ours("ils"), single), "ils"]
      });
    case "4.2":
    case "5.2": {
      const [run, method] = number === "4.2" ? (["moils", "MoILS"] as const) : (["mosimils", "MoSimILS"] as const);
      return comparisonFigure({
        title: `Table ${number}: the mean of ${method}'s pool`,
        charted: POOL,
        listed: DEVIATIONS,
        printed: printed(run),
        ours: [ours(run), run],
        tuned: [ours(`tuned-${run}`), `tuned-${run}`]
      });
    }
    case "5.4":
      return comparisonFigure({
        title: "Table 5.4: from MoILS to MoSimILS, as a share of MoSimILS's value",
        charted: changeAxes(pool),
        printed: changes(printed("moils"), printed("mosimils"), pool, "after"),
        ours: [changes(ours("moils"), ours("mosimils"), pool, "after"), "mosimils"]
      });
  }
}

/** Figure 3.10. The two data sets get a chart each, because they cannot be raced against each other. */
export function meansFigure({ours}: Study): HTMLElement {
  const measured = (run: "ils" | "restart" | "tuned-ils"): typeof TABLE_3_7.ils => ({
    f: meanOf(ours(run), "f"),
    cost: meanOf(ours(run), "cost"),
    loyalty: meanOf(ours(run), "loyalty")
  });
  const side = (
    title: string,
    name: string,
    color: string,
    methods: Record<string, typeof TABLE_3_7.ils>
  ): HTMLElement[] => {
    const bars = Object.entries(methods).map(([method, means]) => ({method, ...means}));
    const chart = staticChart(name, (width) => ({
      alt: bars
        .map(
          ({method, f, cost, loyalty}) => `${method}: f ${fixed(f)}, cost ${fixed(cost)}, loyalty ${fixed(loyalty)}.`
        )
        .join(" "),
      width,
      height: 60 + 38 * bars.length,
      marginLeft: 64,
      marginTop: 6,
      marginRight: 20,
      x: {domain: [0, 700], label: "Mean f: cost, then loyalty (lower is better)", labelArrow: false, ticks: 5},
      y: {domain: bars.map(({method}) => method), label: null, tickSize: 0, padding: 0.25},
      marks: [
        Plot.barX(bars, {x: "cost", y: "method", fill: color, fillOpacity: 0.25}),
        Plot.barX(bars, {x1: "cost", x2: ({cost, loyalty}) => cost + loyalty, y: "method", fill: color}),
        Plot.text(bars, {
          x: 0,
          y: "method",
          dx: 6,
          textAnchor: "start",
          text: ({cost, loyalty}) => `${fixed(cost)} + ${fixed(loyalty)}`
        }),
        Plot.text(bars, {x: "f", y: "method", dx: 6, textAnchor: "start", fontWeight: 700, text: ({f}) => fixed(f)})
      ]
    }));
    return [html`<h4>${title}</h4>`, chart];
  };
  return figure(
    "Figure 3.10: the means over sixty weeks",
    columns(
      "1fr 1fr",
      side("Printed, on the thesis's instances", "printed-means", COLOR.muted, {
        ILS: TABLE_3_7.ils,
        ALNS: TABLE_3_7.alns
      }),
      side("Ours, on synthetic stand-ins", "our-means", COLOR.blue, {
        Restart: measured("restart"),
        ILS: measured("ils"),
        Tuned: measured("tuned-ils")
      })
    ),
    note(
      "The printed figures are those of Table 3.7. ALNS is another author's method, which Rounds does not implement."
    )
  );
}
