import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {describeLateness, lateVisits} from "../../analysis/lateness.js";
import {COLOR} from "../../components/charts/palette.js";
import {withLegend, type Chart} from "../../components/charts/plot.js";
import type {ShownPlan} from "../../components/charts/shown-plan.js";
import {clockChart} from "../../components/charts/timeline.js";
import {select, slider} from "../../components/controls.js";
import {controlRow, figure, readout} from "../../components/dom.js";
import {listOf, plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {lowest, range, sum} from "../../solver/lists.js";
import {scorePlan} from "../../solver/model/objectives.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {twoPairs} from "./mornings.js";

const OVERRUN = {min: 0, max: 60, step: 5};

function morning(overrun: number, linked: boolean): ShownPlan {
  const {file, plan} = twoPairs(overrun, linked);
  return {file, plan, week: indexWeek(file)};
}

function describe({week, plan}: ShownPlan): string {
  const late = lateVisits(week, plan);
  if (late.length === 0) return "Nobody is late. Waiting and the room left in the windows take up the delay.";
  const nurses = [...new Set(late.map(({visit}) => week.nurses[visit.slot].id))].sort();
  const minutes = sum(late.map(({visit}) => visit.late));
  const farthest = lowest(late, ({chain}) => -chain.length);
  return `${plural(late.length, "visit")} by ${listOf(nurses)} ${late.length === 1 ? "is" : "are"} late, by ${minutes} min in all. ${describeLateness(week, farthest)}`;
}

const CURVES = [
  {linked: true, label: "two nurses together", color: COLOR.purple, symbol: "━"},
  {linked: false, label: "each on her own", color: COLOR.muted, symbol: "━"}
];

interface Point {
  readonly overrun: number;
  readonly lateness: number;
  readonly linked: boolean;
  readonly color: string;
}

function latenessCurves(): Point[] {
  return CURVES.flatMap(({linked, color}) =>
    range(OVERRUN.max / OVERRUN.step + 1).map((index) => {
      const overrun = index * OVERRUN.step;
      const {week, plan} = morning(overrun, linked);
      return {overrun, linked, color, lateness: scorePlan(week, plan).lateness};
    })
  );
}

function curveChart(points: readonly Point[], now: Point, width: number): Chart {
  const at = {x: "overrun", y: "lateness"};
  return withLegend(CURVES, {
    alt: `Lateness against the overrun of the first visit. An overrun of ${now.overrun} minutes gives ${now.lateness}.`,
    width,
    height: 210,
    x: {label: "Overrun of N1's first visit, min", labelArrow: false},
    y: {label: "Lateness of the whole team, min", grid: true, ticks: 4},
    color: {type: "identity"},
    marks: [
      Plot.line(points, {...at, stroke: "color", strokeWidth: 2}),
      Plot.dot([now], {...at, r: 5.5, fill: "color", stroke: COLOR.paper})
    ]
  });
}

export function knockOnFigure(): HTMLElement {
  const overrun = signal(35);
  const linked = signal(true);
  const shown = computed(() => ({...morning(overrun.value, linked.value), selection: {day: 0, patient: 0}}));
  const points = latenessCurves();
  const now = computed(() => points.find((at) => at.overrun === overrun.value && at.linked === linked.value)!);
  return figure(
    "Who pays for one long visit? Three nurses and two pairs, on a synthetic morning",
    controlRow(
      slider("N1's dressing overruns by", overrun, OVERRUN, (minutes) => `${minutes} min`),
      select("The lift and the hoist", linked, [
        [true, "Two nurses together"],
        [false, "Each on her own"]
      ])
    ),
    liveChart("pairs-clock", shown, clockChart),
    readout(shown, describe),
    liveChart("knock-on", now, (point, width) => curveChart(points, point, width))
  );
}
