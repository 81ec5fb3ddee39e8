import * as Plot from "@observablehq/plot";
import type {Sample} from "../../runner/live-run.js";
import {fixed} from "../format.js";
import {AXIS, COLOR} from "./palette.js";
import {HALO, withLegend, type Chart, type Key} from "./plot.js";

export interface Curve {
  readonly label: string;
  readonly color: string;
  readonly history: readonly Sample[];
  /** Also draw the score of the plan in hand, as it wanders. */
  readonly current?: boolean;
  readonly ghost?: boolean;
}

export function convergenceChart(curves: readonly Curve[], seconds: number, width: number, height = 290): Chart {
  const drawn = curves.filter(({history}) => history.length > 0);
  // The first plan is far worse than all that follow. It leaves the top of the chart, so that the rest can be seen.
  const settled = drawn.flatMap(({history, current}) => {
    const values = history
      .slice(Math.min(1, history.length - 1))
      .map((sample) => (current ? sample.current : sample.best));
    return values.sort((a, b) => a - b)[Math.floor(0.95 * (values.length - 1))];
  });
  const ends = drawn.map((curve) => ({...curve, ...curve.history.at(-1)!}));
  const low = Math.min(...ends.map(({best}) => best));
  const high = Math.min(Math.max(...settled, 1.02 * low), Math.max(1.25 * low, ...ends.map(({best}) => best)));
  const span = high - low || 1;
  const keys = curves.flatMap(({label, color, current, ghost}): Key[] => [
    {label, color, symbol: ghost ? "┅" : "━"},
    ...(current ? [{label: "plan in hand", color: COLOR.paleBlue, symbol: "━"}] : [])
  ]);
  return withLegend(keys, {
    alt: `Score against time. ${ends.map(({label, best}) => `${label}: ${fixed(best)}`).join("; ")}.`,
    width,
    height,
    marginRight: 46,
    x: {domain: [0, Math.max(seconds, ...ends.map((end) => end.seconds))], label: "Seconds", ticks: width / 90},
    y: {domain: [low - 0.12 * span, high + 0.2 * span], nice: true, grid: true, label: AXIS.f, ticks: 6},
    color: {type: "identity"},
    marks: [
      drawn.map(({history, current}) =>
        current
          ? Plot.line(history, {x: "seconds", y: "current", stroke: COLOR.paleBlue, strokeWidth: 1, clip: true})
          : null
      ),
      drawn.map(({history, color, ghost}) =>
        Plot.line(history, {
          x: "seconds",
          y: "best",
          curve: "step-after",
          stroke: color,
          clip: true,
          ...(ghost ? {strokeDasharray: "4 4"} : {strokeWidth: 2.5})
        })
      ),
      Plot.text(
        ends.filter(({ghost}) => !ghost),
        {
          ...HALO,
          x: "seconds",
          y: "best",
          text: ({best}) => fixed(best),
          fill: "color",
          dx: 5,
          textAnchor: "start",
          fontWeight: 700
        }
      )
    ]
  });
}
