// The pictures of a plan as functions of plain files, for pages and notebooks. Each returns an SVG element.
import {checkPlans} from "../../io/check-plan.js";
import type {PlanEntry} from "../../io/plan-file.js";
import type {Plan} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {indexWeek, type Week} from "../../solver/model/week.js";
import {beforeAfterChart, type BeforeAndAfter} from "../charts/before-after.js";
import {drawChart} from "../charts/plot.js";

/** A plan file, or one plan of a front. */
export type Tours = Pick<PlanEntry, "tours">;

export interface Size {
  readonly width?: number;
  readonly height?: number;
}

const indexed = new WeakMap<WeekFile, Week>();

function weekOf(file: WeekFile): Week {
  if (!indexed.has(file)) indexed.set(file, indexWeek(file));
  return indexed.get(file)!;
}

function planOf(week: Week, {tours}: Tours): Plan {
  return checkPlans(week, {tours})[0].plan;
}

/** Two plans side by side: which patients are split between nurses, and how level the workloads are. */
export function beforeAfterPlot(
  file: WeekFile,
  before: Tours,
  after: Tours,
  {width = 640, height, titles}: Size & Pick<BeforeAndAfter, "titles"> = {}
): SVGSVGElement {
  const week = weekOf(file);
  const plans = {before: planOf(week, before), after: planOf(week, after)};
  return drawChart(beforeAfterChart({week, ...plans, titles}, width, height));
}
