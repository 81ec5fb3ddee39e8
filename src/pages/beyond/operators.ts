import * as Plot from "@observablehq/plot";
import {COLOR} from "../../components/charts/palette.js";
import {HALO, type Chart} from "../../components/charts/plot.js";
import {percent} from "../../components/format.js";
import type {Sample} from "../../runner/live-run.js";
import type {OperatorChances} from "../../solver/search/engine.js";

/** One roulette wheel through a run: a band for each operator, as thick as its chance of being chosen. */
export function operatorChart(
  history: readonly Sample[],
  wheel: keyof OperatorChances,
  seconds: number,
  width: number
): Chart | undefined {
  const moments = history
    .filter(({operators}) => operators)
    .map(({seconds, operators}) =>
      Object.entries(operators![wheel]).map(([name, chance], rank) => ({seconds, name, chance, rank}))
    );
  const latest = moments.at(-1);
  if (!latest) return undefined;
  const label = ({name, chance}: (typeof latest)[number]): string => `${name} ${percent(chance)}`;
  const stacked = {x: "seconds", y: "chance", z: "name", order: "rank"};
  return {
    alt: `The chance of each ${wheel} against time. At the end: ${latest.map(label).join(", ")}.`,
    width,
    height: 180,
    marginRight: 88,
    x: {domain: [0, Math.max(seconds, latest[0].seconds)], label: "Seconds", ticks: width / 110},
    y: {domain: [0, 1], label: `Chance of each ${wheel}`, labelArrow: false, ticks: 2, tickFormat: "%"},
    marks: [
      Plot.areaY(moments.flat(), {
        ...stacked,
        curve: "step-after",
        fill: COLOR.purple,
        fillOpacity: ({rank}) => 0.85 - 0.3 * rank
      }),
      Plot.text(latest, Plot.stackY({...HALO, ...stacked, text: label, dx: 6, textAnchor: "start"}))
    ]
  };
}
