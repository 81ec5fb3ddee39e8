import * as Plot from "@observablehq/plot";
import {estimate} from "../../analysis/statistics.js";
import {fixed} from "../format.js";
import {COLOR} from "./palette.js";
import {extent, HALO, type Chart} from "./plot.js";

export interface Strip {
  readonly label: string;
  readonly values: readonly number[];
  readonly color?: string;
}

const LETTER_WIDTH = 6.4;
/** Labels stand beside their rows if that leaves the dots this share of the width, and otherwise above them. */
const LEAST_PLOT_SHARE = 0.6;

/** Distributions, one to a row: a dot for every run, and the mean with its 95% interval. */
export function stripChart(strips: readonly Strip[], axis: string, width: number, digits = 1): Chart {
  const rows = strips.map((strip, row) => ({color: COLOR.blue, ...strip, row}));
  const means = rows.filter(({values}) => values.length > 0).map((strip) => ({...strip, ...estimate(strip.values)}));
  const dots = rows.flatMap(({values, color, row}) => values.map((value) => ({value, color, row})));
  const textOf = ({label, values}: Strip): string =>
    values.length > 0 ? `${label}: ${fixed(estimate(values).mean, digits)}` : label;
  // Room for a mean is kept from the start, so that nothing jumps while runs arrive.
  const labelWidth = LETTER_WIDTH * (Math.max(...strips.map(({label}) => label.length)) + digits + 7);
  const beside = labelWidth <= (1 - LEAST_PLOT_SHARE) * width;
  const dy = beside ? 0 : 8;
  return {
    alt: `${axis}. ${means.map(({label, mean}) => `${label}: mean ${fixed(mean, digits)}`).join("; ")}.`,
    width,
    height: 52 + (beside ? 32 : 42) * strips.length,
    marginTop: 12,
    marginLeft: beside ? labelWidth : 12,
    marginRight: 20,
    x: {
      domain: extent(
        dots.map(({value}) => value),
        0.08
      ),
      label: axis,
      labelArrow: false,
      grid: true,
      ticks: width / 90
    },
    y: {type: "point", domain: rows.map(({row}) => row), axis: null},
    color: {type: "identity"},
    marks: [
      Plot.ruleY(rows, {y: "row", dy, strokeOpacity: 0.1}),
      Plot.dot(dots, {x: "value", y: "row", dy, r: 3.2, fill: "color", fillOpacity: 0.45}),
      Plot.ruleY(means, {x1: "low", x2: "high", y: "row", dy, strokeWidth: 1.6, clip: true}),
      Plot.dot(means, {x: "mean", y: "row", dy, r: 4, symbol: "diamond2", fill: COLOR.ink}),
      Plot.text(rows, {
        ...HALO,
        y: "row",
        frameAnchor: "left",
        ...(beside ? {dx: -8, textAnchor: "end"} : {dy: -9}),
        text: textOf
      })
    ]
  };
}
