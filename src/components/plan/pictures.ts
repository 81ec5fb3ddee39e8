// The pictures of a plan as functions of plain files, for pages and notebooks. Each returns an element.
import {computed, signal} from "@preact/signals-core";
import {resolveTours} from "../../io/check-plan.js";
import {optionsOf, warnOfUnknown} from "../../io/unknown-options.js";
import {InputError} from "../../io/input-error.js";
import type {PlanEntry} from "../../io/plan-file.js";
import type {Plan} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";
import type {Week} from "../../solver/model/week.js";
import {beforeAfterChart, type BeforeAndAfter} from "../charts/before-after.js";
import {mapChart} from "../charts/map.js";
import {drawChart} from "../charts/plot.js";
import {toursOnMap, type PlanChartInput} from "../charts/shown-plan.js";
import {territoriesChart} from "../charts/territories.js";
import {clockChart, timelineChart} from "../charts/timeline.js";
import {workloadChart} from "../charts/workload.js";
import {listOf} from "../format.js";
import {selectable} from "./selection.js";
import {openViewer} from "./viewer.js";
import {zoomableMap} from "./zoomable-map.js";

/** A plan file, or one plan of a front. */
export type Tours = Pick<PlanEntry, "tours">;

export interface Wide {
  readonly width?: number;
}

export interface Size extends Wide {
  readonly height?: number;
}

/** What to pick out, by the week's own labels and ids. */
export interface Focus {
  readonly day?: string;
  readonly nurse?: string;
  readonly patient?: string;
}

const indexed = new WeakMap<WeekFile, Week>();

function weekOf(file: WeekFile): Week {
  if (!indexed.has(file)) indexed.set(file, indexWeek(file));
  return indexed.get(file)!;
}

function planOf(week: Week, given: Tours): Plan {
  if (!Array.isArray(given?.tours)) {
    throw new InputError(["A picture needs a plan with tours. Of a front, give one of its plans: front.plans[0]."]);
  }
  const {plan, faults} = resolveTours(week, {tours: given.tours});
  if (faults.length > 0) throw new InputError(["The plan was made for another week.", ...faults.slice(0, 5)]);
  return plan;
}

function positionOf(what: string, names: readonly string[], name: string | undefined): number | undefined {
  if (name === undefined) return undefined;
  if (names.includes(name)) return names.indexOf(name);
  throw new InputError([`The week has no ${what} ${JSON.stringify(name)}. It has ${listOf(names, 8)}.`]);
}

function inputOf(file: WeekFile, plan: Tours, {day, nurse, patient}: Focus): PlanChartInput {
  const week = weekOf(file);
  const ids = (all: readonly {id: string}[]): string[] => all.map(({id}) => id);
  const selection = {
    day: positionOf("day", week.days, day),
    nurse: positionOf("nurse", ids(week.nurses), nurse),
    patient: positionOf("patient", ids(week.patients), patient)
  };
  return {file, week, plan: planOf(week, plan), selection};
}

/** Opens the plan over the page, in linked views with its score explained. */
export function showPlan(file: WeekFile, plan: Tours, given: {title?: string} = {}): void {
  warnOfUnknown("showPlan", given, optionsOf<typeof given>()(["title"]));
  const {title = "The plan"} = given;
  const week = weekOf(file);
  openViewer(signal({file, week, plan: planOf(week, plan)}), title);
}

/** One day's tours, the first unless `day` says which, with one in focus. Given a nurse and no day, her week. */
export function mapPlot(file: WeekFile, plan: Tours, given: Size & Focus = {}): HTMLElement {
  warnOfUnknown("mapPlot", given, optionsOf<typeof given>()(["width", "height", "day", "nurse", "patient"]));
  const {width = 640, height, ...focus} = given;
  const {selection, ...shown} = inputOf(file, plan, focus);
  const input = selectable(signal(shown));
  input.value.select!({...selection, day: selection.day ?? (selection.nurse === undefined ? 0 : undefined)});
  const map = zoomableMap(
    "map",
    computed(() => toursOnMap(input.value, height))
  );
  map.style.maxWidth = `${width}px`;
  return map;
}

/** Where the patients live, with no plan. */
export function homesPlot(file: WeekFile, given: Size = {}): SVGSVGElement {
  warnOfUnknown("homesPlot", given, optionsOf<typeof given>()(["width", "height"]));
  const {width = 640, height} = given;
  const alt = `The homes of ${file.patients.length} patients.`;
  return drawChart(mapChart({file, week: weekOf(file), routes: [], height, alt}, width));
}

/** The whole week, nurse by day. `day` opens that day to a clock. */
export function timelinePlot(file: WeekFile, plan: Tours, given: Wide & Focus = {}): SVGSVGElement {
  warnOfUnknown("timelinePlot", given, optionsOf<typeof given>()(["width", "day", "nurse", "patient"]));
  const {width = 640, ...focus} = given;
  return drawChart(timelineChart(inputOf(file, plan, focus), width));
}

/** One day as a clock, with windows, waiting, lateness and linked visits. */
export function dayClock(file: WeekFile, plan: Tours, given: Wide & Focus = {}): SVGSVGElement {
  warnOfUnknown("dayClock", given, optionsOf<typeof given>()(["width", "day", "nurse", "patient"]));
  const {width = 640, ...focus} = given;
  return drawChart(clockChart(inputOf(file, plan, focus), width));
}

/** A small map for each nurse, with her patients. */
export function territoryPlot(file: WeekFile, plan: Tours, given: Wide & Focus = {}): SVGSVGElement {
  warnOfUnknown("territoryPlot", given, optionsOf<typeof given>()(["width", "day", "nurse", "patient"]));
  const {width = 640, ...focus} = given;
  return drawChart(territoriesChart(inputOf(file, plan, focus), width));
}

/** Each nurse's workload against the team's mean. */
export function workloadPlot(file: WeekFile, plan: Tours, given: Wide & Focus = {}): SVGSVGElement {
  warnOfUnknown("workloadPlot", given, optionsOf<typeof given>()(["width", "day", "nurse", "patient"]));
  const {width = 640, ...focus} = given;
  return drawChart(workloadChart(inputOf(file, plan, focus), width));
}

/** Two plans side by side: which patients are split between nurses, and how level the workloads are. */
export function beforeAfterPlot(
  file: WeekFile,
  before: Tours,
  after: Tours,
  given: Size & Pick<BeforeAndAfter, "titles"> = {}
): SVGSVGElement {
  warnOfUnknown("beforeAfterPlot", given, optionsOf<typeof given>()(["width", "height", "titles"]));
  const {width = 640, height, titles} = given;
  const week = weekOf(file);
  const plans = {before: planOf(week, before), after: planOf(week, after)};
  return drawChart(beforeAfterChart({week, ...plans, titles}, width, height));
}
