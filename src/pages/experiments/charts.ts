import * as Plot from "@observablehq/plot";
import type {Measured, MeasuredRow} from "../../analysis/experiment/front-measures.js";
import type {Row} from "../../analysis/experiment/row.js";
import {anytimeCurve, meanOverSeeds} from "../../analysis/experiment/summary.js";
import {nearPlans, staircase} from "../../analysis/staircase.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {extent, withLegend, type Chart} from "../../components/charts/plot.js";
import {fixed, termLabel} from "../../components/format.js";
import {attainmentDifference, attainmentSurface} from "../../rounds.js";
import {groupBy} from "../../solver/lists.js";
import {PARAMETER_LABELS} from "./form.js";

export const MEASURE_AXES: Record<Measured, string> = {
  igdPlus: "IGD+, % (lower is better)",
  epsilon: "Epsilon, % (lower is better)",
  hypervolume: "Hypervolume, % (higher is better)",
  ...AXIS,
  u: "u, min (lower is better)",
  w: "w, min (lower is better)",
  iterations: "Iterations made"
};
const ENGINE_COLORS: Record<string, string> = {
  thesis: COLOR.orange,
  tuned: COLOR.blue,
  restart: COLOR.green,
  alns: COLOR.purple
};

export interface Group {
  readonly label: string;
  readonly color: string;
  readonly rows: readonly Row[];
}

export function engineColor(engine: string): string {
  return ENGINE_COLORS[engine] ?? COLOR.muted;
}

function levelAxis(rows: readonly Row[], index: number): Plot.ScaleOptions & {domain: string[]} {
  const values = [...new Set(rows.map(({levels}) => levels[index].value))].sort(
    (a, b) => Number(a) - Number(b) || String(a).localeCompare(String(b))
  );
  const {parameter} = rows[0].levels[index];
  return {domain: values.map(String), label: PARAMETER_LABELS[parameter] ?? parameter, labelAnchor: "center"};
}

/** The measure against the first swept parameter: a mean with its 95% interval, for each engine. */
export function responseChart(rows: readonly MeasuredRow[], measure: Measured, width: number): Chart {
  const x = levelAxis(rows, 0);
  const engines = [...groupBy(rows, ({engine}) => engine)].map(([engine, runs], index, all) => {
    const byLevel = groupBy(runs, ({levels}) => String(levels[0].value));
    const points = x.domain
      .filter((level) => byLevel.has(level))
      .map((level) => ({level, ...meanOverSeeds(byLevel.get(level)!, (row) => row[measure])}));
    return {label: engine, color: engineColor(engine), symbol: "━", points, dx: 7 * (index - (all.length - 1) / 2)};
  });
  return withLegend(engines, {
    alt: `${measure} against ${x.label}. ${engines.map(({label, points}) => `${label}: ${points.map(({level, mean}) => `${fixed(mean)} at ${level}`).join(", ")}`).join("; ")}.`,
    width,
    height: 290,
    marginLeft: 52,
    x: {...x, type: "point"},
    y: {label: `${MEASURE_AXES[measure]}, mean and 95% interval`, grid: true, nice: true},
    marks: engines.map(({color, points, dx}) => [
      Plot.ruleX(points, {x: "level", y1: "low", y2: "high", stroke: color, dx}),
      Plot.line(points, {x: "level", y: "mean", stroke: color, strokeWidth: 2, marker: "circle", dx})
    ])
  });
}

export function heatChart(rows: readonly MeasuredRow[], measure: Measured, width: number): Chart {
  const cells = [...groupBy(rows, ({engine, levels}) => [engine, ...levels.map(({value}) => value)].join("\n"))].map(
    ([key, runs]) => {
      const [engine, x, y] = key.split("\n");
      return {engine, x, y, mean: meanOverSeeds(runs, (row) => row[measure]).mean};
    }
  );
  const y = levelAxis(rows, 1);
  const at = {x: "x", y: "y", fy: "engine"};
  return {
    alt: `Mean ${measure} for each pair of values. ${cells.map((cell) => `${cell.engine} at ${cell.x} and ${cell.y}: ${fixed(cell.mean)}`).join("; ")}.`,
    width,
    marginLeft: 90,
    marginRight: 56,
    height: 70 + 32 * y.domain.length * new Set(cells.map(({engine}) => engine)).size,
    x: {...levelAxis(rows, 0), type: "band", padding: 0.03},
    y: {...y, type: "band", padding: 0.05},
    fy: {label: null},
    opacity: {
      domain: extent(
        cells.map(({mean}) => mean),
        0
      ),
      range: [0.06, 0.6]
    },
    marks: [
      Plot.cell(cells, {...at, fill: COLOR.orange, fillOpacity: "mean"}),
      Plot.text(cells, {...at, text: ({mean}) => fixed(mean)}),
      Plot.text([`Mean ${measure}: a stronger colour is higher`], {
        frameAnchor: "top-left",
        dy: -20,
        fy: () => cells.map(({engine}) => engine).sort()[0]
      })
    ]
  };
}

export function anytimeChart(groups: readonly Group[], width: number): Chart | undefined {
  const curves = groups
    .map((group) => ({...group, symbol: "━", points: anytimeCurve(group.rows)}))
    .filter(({points}) => points.length > 0);
  if (curves.length === 0) return undefined;
  const later = curves.flatMap(({points}) => points.slice(points.length / 5).flatMap(({low, high}) => [low, high]));
  return withLegend(curves, {
    alt: `The best score against time. ${curves.map(({label, points}) => `${label} ends at ${fixed(points.at(-1)!.mean)}`).join("; ")}.`,
    width,
    height: 290,
    x: {type: "log", label: "Seconds", tickFormat: "~g", ticks: 4, labelArrow: false},
    y: {domain: extent(later, 0.08), label: "Best score so far (lower is better), mean and 95% interval", grid: true},
    marks: curves.map(({color, points}) => [
      Plot.areaY(points, {x: "seconds", y1: "low", y2: "high", fill: color, fillOpacity: 0.15, clip: true}),
      Plot.line(points, {x: "seconds", y: "mean", stroke: color, strokeWidth: 2, clip: true})
    ])
  });
}

/** Where one variant's runs attain more often than the other's, on one week, with what half of each one's runs attain. */
export function attainmentChart(groups: readonly Group[], week: string, width: number): Chart | undefined {
  const sides = groups
    .map((group) => ({...group, fronts: group.rows.filter((row) => row.week === week).map(({front}) => front)}))
    .filter(({fronts}) => fronts[0]?.length > 0);
  if (sides.length === 0) return undefined;
  const [y, x] = Object.keys(sides[0].fronts[0][0]);
  const shown = sides.flatMap(({fronts}) => fronts.flatMap((front) => staircase(nearPlans(front, {x, y}), {x, y})));
  const [xs, ys] = [x, y].map((name) => extent(shown.map((plan) => plan[name])));
  const upTo = {[x]: xs[1], [y]: ys[1]};
  const patches = sides.length > 1 ? attainmentDifference(sides[0].fronts, sides[1].fronts, {upTo}) : [];
  return withLegend(sides, {
    alt: `Attainment. ${sides.map(({label, fronts}) => `Half of the runs of ${label} reach a ${y} of ${fixed(attainmentSurface(fronts, {objectives: [x, y]}).at(-1)![y])}`).join("; ")}.`,
    width,
    height: 290,
    x: {domain: xs, label: `${termLabel(x)} (lower is better)`, labelArrow: false, ticks: 6},
    y: {domain: ys, label: `${termLabel(y)}. Shade: who gets there more often`, grid: true},
    opacity: {domain: [0, 1], range: [0, 0.55]},
    marks: [
      Plot.rect(patches, {
        ...{x1: "x1", x2: "x2", y1: "y1", y2: "y2"},
        fill: ({difference}) => sides[difference > 0 ? 0 : 1].color,
        fillOpacity: ({difference}) => Math.abs(difference),
        shapeRendering: "crispEdges"
      }),
      sides.map(({color, fronts}) =>
        Plot.line(attainmentSurface(fronts, {upTo}), {x, y, curve: "step-after", stroke: color, strokeWidth: 2.5})
      )
    ]
  });
}
