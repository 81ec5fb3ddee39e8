import * as Plot from "@observablehq/plot";
import {signal} from "@preact/signals-core";
import type {ColumnTable} from "arquero";
import {extent, withLegend} from "../../components/charts/plot.js";
import {select} from "../../components/controls.js";
import {columns, controlRow, figure, folded, follow, html, note} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import {studyLink, type StudyRunName} from "../../course/study.js";
import {sortableTable} from "./sortable.js";
import {linesOf, meanOf, type Line} from "./study-data.js";

export interface Source {
  readonly label: string;
  readonly color: string;
  readonly data: ColumnTable;
  /** The run that a row opens. Printed rows have none. */
  readonly run?: StudyRunName;
}

export interface Comparison {
  readonly title: string;
  /** The columns to chart, with their axis labels, and any more for the tables. */
  readonly charted: Readonly<Record<string, string>>;
  readonly listed?: readonly string[];
  readonly sources: readonly Source[];
}

function scatter(sources: readonly Source[], column: string, axis: string): HTMLElement {
  const values = sources.flatMap(({data}) => linesOf(data).map((line) => line[column])).sort((a, b) => a - b);
  // A few weeks with heavy overtime would flatten the rest, so they are drawn as triangles at the top edge.
  const [low, high] = extent([values[0], values[Math.floor(0.94 * values.length)]], 0.12);
  const keys = sources.map(({label, color, data}) => ({
    label: `${label} ${fixed(meanOf(data, column))}`,
    color,
    symbol: "●"
  }));
  return staticChart(column, (width) =>
    withLegend(keys, {
      alt: `${axis}, against visits. Means: ${keys.map(({label}) => label).join(", ")}.`,
      width,
      height: 240,
      x: {label: "Visits in the week", labelArrow: false, ticks: 5, inset: 6},
      y: {domain: [low, high], clamp: true, label: axis, grid: true, ticks: 5},
      symbol: {type: "identity"},
      marks: sources.map(({data, color}) =>
        Plot.dot(linesOf(data), {
          x: "requests",
          y: column,
          r: 2.8,
          fill: color,
          fillOpacity: 0.75,
          title: "name",
          symbol: (line: Line) => (line[column] > high ? "triangle" : "circle")
        })
      )
    })
  );
}

function tableOf({label, data, run}: Source, keys: readonly string[]): HTMLElement {
  const nameCell = (week: string): HTMLElement | string =>
    run ? html`<a href=${studyLink(run, week)}>${week}</a>` : week;
  const details = folded(
    `Table: ${label}${run ? ", on synthetic weeks (a row opens its run)" : ", on the thesis's instances"}`
  );
  details.addEventListener("toggle", () => details.append(sortableTable(label, data, keys, nameCell)), {once: true});
  return details;
}

/** One printed table at a time, beside our counterparts: a chart for each column, then the rows. */
export function comparisonFigure(title: string, comparisons: readonly Comparison[]): HTMLElement {
  const chosen = signal(comparisons[0]);
  const choices = comparisons.map((comparison) => [comparison, comparison.title] as const);
  return figure(
    title,
    controlRow(select("Show", chosen, choices)),
    follow(chosen, ({charted, listed = [], sources}) => [
      columns("1fr 1fr 1fr", ...Object.entries(charted).map(([column, axis]) => scatter(sources, column, axis))),
      note(
        "A dot is a week, a triangle one beyond the axis; the legend gives the means. Printed: the thesis's real instances. All others: synthetic stand-ins."
      ),
      sources.map((source) => tableOf(source, [...Object.keys(charted), ...listed]))
    ])
  );
}
