import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import type {DailyGap} from "../../analysis/daily-gaps.js";
import {COLOR} from "../../components/charts/palette.js";
import {extent, withLegend, type Chart} from "../../components/charts/plot.js";
import {select} from "../../components/controls.js";
import {controlRow, figure, folded, follow, note, readout, table} from "../../components/dom.js";
import {fixed, plural, signed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {lowest, sum} from "../../solver/lists.js";

const FAMILIES = [
  {family: "mankowska", label: "Mankowska", color: COLOR.blue, symbol: "●", shape: "circle"},
  {family: "kummer", label: "Kummer", color: COLOR.orange, symbol: "■", shape: "square"},
  {family: "italian", label: "Italian", color: COLOR.green, symbol: "▲", shape: "triangle"}
] as const;

/** Published values are rounded, so a smaller gap is a draw. */
const LEVEL = 0.0005;

const gapText = (gap: number, digits = 1): string => `${signed(100 * gap, digits)}%`;

function gapChart(rows: readonly DailyGap[], all: readonly DailyGap[], width: number): Chart {
  return withLegend(FAMILIES, {
    alt: `The gap to the published value against the size of the instance. ${describe(rows)}`,
    width,
    height: 340,
    marginLeft: 54,
    x: {
      type: "log",
      label: "Patients",
      labelArrow: false,
      domain: extent(
        all.map(({patients}) => patients),
        0
      ),
      ticks: [10, 25, 50, 100, 200, 400],
      tickFormat: String,
      inset: 14
    },
    y: {
      label: "Our score against the published value (lower is better)",
      domain: extent([-LEVEL, LEVEL, ...all.map(({gap}) => gap)]),
      tickFormat: (gap: number) => gapText(gap),
      ticks: 5,
      grid: true
    },
    marks: [
      Plot.ruleY([0], {stroke: COLOR.ink}),
      ...FAMILIES.map(({family, color, shape}) =>
        Plot.dot(
          rows.filter((row) => row.family === family),
          {x: "patients", y: "gap", r: 5, symbol: shape, fill: color, fillOpacity: 0.8, title: "instance"}
        )
      )
    ]
  });
}

function describe(rows: readonly DailyGap[]): string {
  const [below, above] = [-1, 1].map((side) => rows.filter(({gap}) => side * gap > LEVEL).length);
  const mean = sum(rows.map(({gap}) => gap)) / rows.length;
  const worst = lowest(rows, ({gap}) => -gap);
  return `At ${rows[0].seconds} s the mean gap over ${plural(rows.length, "instance")} is ${gapText(mean, 2)}. We are below the published value on ${below}, level on ${rows.length - below - above} and above it on ${above}. Our worst gap is ${gapText(worst.gap, 2)}, with ${worst.patients} patients.`;
}

export function benchmarkFigure(all: readonly DailyGap[]): HTMLElement {
  if (all.length === 0) return note("This copy of Rounds holds no saved results. See docs/benchmarks.md to make them.");
  const limits = [...new Set(all.map(({seconds}) => seconds))].sort((a, b) => a - b);
  const at = (limit: number): DailyGap[] => all.filter(({seconds}) => seconds === limit);
  const limit = signal(lowest(limits.toReversed(), (seconds) => -at(seconds).length));
  const rows = computed(() => at(limit.value));
  const listing = (shown: readonly DailyGap[]): HTMLElement =>
    table(
      "Every instance",
      ["Instance", "Patients", "Published", "Ours", "Gap", "Seeds"],
      shown.map(({instance, patients, published, f, gap, seeds}) => [
        instance,
        String(patients),
        fixed(published),
        fixed(f),
        gapText(gap, 2),
        String(seeds)
      ])
    );
  return figure(
    "How does the tuned engine stand against published solutions?",
    controlRow(
      select(
        "Our time on one core",
        limit,
        limits.map((seconds) => [seconds, `${seconds} s`] as const)
      )
    ),
    liveChart("benchmark", rows, (shown, width) => gapChart(shown, all, width)),
    readout(rows, describe),
    folded("Every instance", follow(rows, listing)),
    note(
      "A mark is one instance, and the mean of its seeds. The published values are those of the iolab-uniud/hhcrsp repository (MIT licence)."
    )
  );
}
