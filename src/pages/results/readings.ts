import * as Plot from "@observablehq/plot";
import {escape, type ColumnTable} from "arquero";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {HALO, withLegend, type Chart} from "../../components/charts/plot.js";
import {stripChart} from "../../components/charts/strips.js";
import {columns, figure, folded, note, table} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import {DOUBTS, readingKey, TRIAL, TRIED, type Doubt} from "../../course/readings/doubts.js";
import {closestTo, fitsOf, meanFigures, type Figures, type Fit} from "../../course/readings/fit.js";
import {METHOD_LABELS} from "../../components/run/request-controls.js";
import {READING_COLOR, underReading, type Study} from "./study-data.js";

/** What each of the two phrases does, alone and together, beside what the thesis prints. */
export function phrasesFigure({printed, ours, trials}: Study): HTMLElement {
  const alone = (doubt: Doubt): ColumnTable =>
    trials.filter(escape((line: Fit) => line.stage === "fit" && line.reading === doubt && line.returns === "best"));
  const rows = [
    {label: "Our reading", color: READING_COLOR.ours, data: ours("ils")},
    {label: "Only “increasing loyalty” read literally", color: COLOR.paleBlue, data: alone("fewest")},
    {label: "Only “greater than 1” read literally", color: COLOR.paleBlue, data: alone("three")},
    {label: "Both: the literal reading", color: READING_COLOR.literal, data: ours("literal-ils")},
    {label: "Printed", color: COLOR.muted, data: printed("ils")}
  ];
  const chart = (column: "loyalty" | "f"): HTMLElement =>
    staticChart(`readings-${column}`, (width) =>
      stripChart(
        rows.map(({data, ...row}) => ({...row, values: data.array(column) as number[]})),
        AXIS[column],
        width,
        0
      )
    );
  return figure(
    "The same pseudo-code, read in four ways",
    columns("1fr 1fr", chart("loyalty"), chart("f")),
    note(
      `A dot is the result of ILS on one week, and a diamond the mean. The printed weeks are real, and ours synthetic. The two pale rows have ${alone("three").numRows()} weeks and ${TRIAL.iterations} iterations.`
    )
  );
}

function nameOf(doubts: readonly Doubt[]): string {
  const labels = doubts.map((doubt) => DOUBTS[doubt].label);
  const isLiteral = doubts.includes("three") && doubts.includes("fewest");
  return (isLiteral ? ["Literal", ...labels.slice(2)] : labels).join(" + ") || "Ours";
}

const NAMES = new Map(TRIED.map((doubts) => [readingKey(doubts), nameOf(doubts)]));

function fitChart(fits: readonly Fit[], target: Figures, width: number): Chart {
  const closest = closestTo(target, fits);
  const bestOf = (reading: string): Fit => fits.find((fit) => fit.reading === reading && fit.returns === "best")!;
  const marked = [
    {...bestOf("ours"), label: "ours", color: READING_COLOR.ours},
    {...bestOf("three+fewest"), label: "literal", color: READING_COLOR.literal},
    {...closest, label: "closest", color: COLOR.blue}
  ];
  const at = {x: "loyalty", y: "balance"};
  const keys = [
    {label: "best plan seen", color: COLOR.muted, symbol: "●"},
    {label: "last plan", color: COLOR.muted, symbol: "○"}
  ];
  return withLegend(keys, {
    alt: `Balance against loyalty for every reading. ${[...marked, {...target, label: "printed"}].map(({label, loyalty, balance}) => `${label}: ${fixed(loyalty, 0)} and ${fixed(balance, 0)}`).join("; ")}.`,
    width,
    height: 330,
    x: {label: AXIS.loyalty, labelArrow: false, ticks: 5, zero: true, insetRight: 12},
    y: {
      type: "log",
      label: "Balance, min², on a log scale",
      grid: true,
      ticks: [1, 10, 100, 1000],
      tickFormat: ",",
      domain: [0.7, 1500]
    },
    color: {type: "identity"},
    marks: [
      Plot.dot(fits, {
        ...at,
        r: 3.5,
        stroke: COLOR.muted,
        fill: ({returns}: Fit) => (returns === "best" ? COLOR.muted : COLOR.paper),
        title: ({reading, returns}: Fit) => `${NAMES.get(reading)}, ${returns} plan`
      }),
      Plot.dot(marked, {...at, r: 7, stroke: "color", strokeWidth: 2}),
      Plot.text(marked, {...HALO, ...at, text: "label", fill: "color", dy: -15, fontWeight: 700}),
      Plot.dot([target], {...at, r: 7, symbol: "times", stroke: COLOR.ink, strokeWidth: 2.5}),
      Plot.text([target], {...HALO, ...at, text: () => "printed", dx: -11, textAnchor: "end", fontWeight: 700})
    ]
  });
}

function cells({cost, loyalty, balance}: Figures): string[] {
  return [cost, loyalty, balance].map((value) => fixed(value, 0));
}

/** The closest reading on what it was not chosen for: other weeks, and the two tables of pools. */
function testTable({printed, ours, trials}: Study, closest: Fit): HTMLElement {
  const tested = fitsOf(trials, "test");
  const rows = (["ils", "moils", "mosimils"] as const).flatMap((method) => {
    const returns = method === "ils" ? closest.returns : "best";
    const sides: [string, Figures][] = [
      ["printed", meanFigures(printed(method))],
      ["closest", tested.find((fit) => fit.method === method && fit.returns === returns)!],
      ["literal", meanFigures(underReading(ours, "literal")(method))]
    ];
    return sides.map(([side, figures]) => [`${METHOD_LABELS[method]}, ${side}`, ...cells(figures)]);
  });
  return table("The closest reading, put to the test", ["Means", "Cost", "Loyalty", "Balance"], rows);
}

/** Every reading that we tried, whether or not it fits. */
export function trialsFigure(study: Study): HTMLElement {
  const fits = fitsOf(study.trials, "fit");
  const target = meanFigures(study.printed("ils"));
  const tried = [...NAMES].map(([key, name]) => [name, ...fits.filter(({reading}) => reading === key).flatMap(cells)]);
  const doubts = table(
    "The doubts",
    ["Doubt", "Where", "Our reading", "The other"],
    Object.values(DOUBTS).map(({label, where, ours, other}) => [label, where, ours, other])
  );
  const legend = folded("Table: what each doubt is", doubts);
  legend.classList.add("wordy");
  const headings = ["best", "last"].flatMap((plan) =>
    ["Cost", "Loyalty", "Balance"].map((name) => `${name}, ${plan} plan`)
  );
  return figure(
    "Every reading that we tried, and the closest put to the test",
    columns(
      "3fr 2fr",
      staticChart("readings-tried", (width) => fitChart(fits, target, width)),
      testTable(study, closestTo(target, fits))
    ),
    note(
      `A dot is the mean of ILS over ${fits[0].weeks} synthetic weeks, after ${TRIAL.iterations} iterations. In the table, the closest reading runs on the other ${fitsOf(study.trials, "test")[0].weeks}.`
    ),
    folded("Table: all the readings", table("All the readings", ["Reading", ...headings], tried)),
    legend
  );
}
