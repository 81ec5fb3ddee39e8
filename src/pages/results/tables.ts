import * as Plot from "@observablehq/plot";
import type {ColumnTable} from "arquero";
import {COLOR} from "../../components/charts/palette.js";
import {columns, figure, html, note} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import type {StudyRunName} from "../../course/study.js";
import {READINGS} from "../../solver/settings.js";
import {comparisonFigure, type Comparison, type Source} from "./comparison.js";
import {
  changes,
  meanOf,
  READING_COLOR,
  runUnder,
  TABLE_3_7,
  underReading,
  type Study,
  type Tables
} from "./study-data.js";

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

/** A table of the thesis, the same table under each reading, and the tuned engine's where that is given. */
function sourcesOf(
  {printed, ours}: Study,
  run: StudyRunName,
  tableOf: (runs: Tables) => ColumnTable,
  tuned?: StudyRunName
): Source[] {
  return [
    {label: "printed", color: COLOR.muted, data: tableOf(printed)},
    ...READINGS.map((reading) => ({
      label: reading,
      color: READING_COLOR[reading],
      data: tableOf(underReading(ours, reading)),
      run: runUnder(reading, run)
    })),
    ...(tuned ? [{label: "tuned", color: COLOR.blue, data: ours(tuned), run: tuned}] : [])
  ];
}

export function singleTablesFigure(study: Study): HTMLElement {
  const keys = Object.keys(SINGLE);
  return comparisonFigure("The tables of chapter 3", [
    {
      title: "Table 3.4: after ILS",
      charted: SINGLE,
      listed: ["w", "balance"],
      sources: sourcesOf(study, "ils", (runs) => runs("ils"), "tuned-ils")
    },
    {
      title: "Table 3.2: initial plans",
      charted: SINGLE,
      listed: ["w"],
      // The construction is the same under both readings.
      sources: sourcesOf(study, "ils", (runs) => runs("initial")).slice(0, 2)
    },
    {
      title: "Table 3.6: the change",
      charted: changeAxes(keys),
      sources: sourcesOf(study, "ils", (runs) => changes(runs("initial"), runs("ils"), keys))
    }
  ]);
}

export function poolTablesFigure(study: Study): HTMLElement {
  const keys = Object.keys(POOL);
  const pool = (title: string, run: "moils" | "mosimils"): Comparison => ({
    title,
    charted: POOL,
    listed: DEVIATIONS,
    sources: sourcesOf(study, run, (runs) => runs(run), `tuned-${run}`)
  });
  return comparisonFigure("The tables of chapters 4 and 5", [
    pool("Table 4.2: MoILS", "moils"),
    pool("Table 5.2: MoSimILS", "mosimils"),
    {
      title: "Table 5.4: the change",
      charted: changeAxes(keys),
      sources: sourcesOf(study, "mosimils", (runs) => changes(runs("moils"), runs("mosimils"), keys, "after"))
    }
  ]);
}

/** Figure 3.10. The two data sets get a chart each, because they cannot be raced against each other. */
export function meansFigure({ours}: Study): HTMLElement {
  const measured = (run: StudyRunName): typeof TABLE_3_7.ils => ({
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
      marginLeft: 78,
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
        "ILS, literal": measured("literal-ils"),
        "ILS, ours": measured("ils"),
        "Our ALNS": measured("alns-ils"),
        Tuned: measured("tuned-ils")
      })
    ),
    note(
      "The printed figures are those of Table 3.7. Their ALNS is another author's program, and ours is written after the published method."
    )
  );
}
