// The staircase picture as functions of plain files, for pages and notebooks.
import {computed, signal} from "@preact/signals-core";
import {COST_BY_LOYALTY, type Plane, type Scores} from "../../analysis/staircase.js";
import {optionsOf, warnOfUnknown} from "../../io/unknown-options.js";
import type {Sweep} from "../../analysis/sweep.js";
import {InputError} from "../../io/input-error.js";
import type {FrontFile} from "../../io/plan-file.js";
import {scoresOf, type Scored} from "../../library/fronts.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {drawChart} from "../charts/plot.js";
import {staircaseChart, type Axes, type StaircaseScene} from "../charts/staircase.js";
import {button} from "../controls.js";
import {html} from "../dom.js";
import {termLabel} from "../format.js";
import {liveChart, type LiveChart} from "../live-chart.js";
import {showPlan} from "../plan/pictures.js";
import {valueAt, withGestures, type Pixel} from "../pointer.js";
import {axesAround, SteadyAxes} from "./axes.js";

export interface FrontOptions extends Partial<Plane>, Pick<StaircaseScene, "marks"> {
  /** An earlier front, drawn as a ghost, with the ground gained and lost against it. */
  readonly previous?: FrontFile;
  /** Fronts to compare with, each drawn as a line. One without a front is left out. */
  readonly behind?: readonly {readonly label: string; readonly front?: Scored}[];
  readonly sweep?: Sweep;
  /** Lets the axis say what the week's cost means, and a click on a dot open its plan. */
  readonly week?: WeekFile;
}

export interface FrontPicture extends HTMLElement {
  /** Takes what a live run yields, and the options of `frontPlot`. */
  draw(now: FrontOptions & {readonly result: FrontFile; readonly done?: boolean}, options?: FrontOptions): void;
}

type Scene = Omit<StaircaseScene, "axes">;

const HEIGHT = 400;

/** The first fronts of a run are poor and brief. The axes take no notice of them. */
const WARM_UP_SECONDS = 0.5;

function costLabel({plans}: FrontFile, week?: WeekFile): string {
  const {u = 1, travel = 0} = week?.weights ?? {};
  const meaning = !week ? "" : travel === 0 && u === 1 ? "the busiest nurse's day" : u === 0 ? "driving" : "";
  const penalties = week?.services.some(({window}) => window) ? ", overtime and lateness" : " and overtime";
  const name = plans[0].simulated ? "Expected cost" : "Cost";
  return meaning ? `${name}: ${meaning}${penalties}, min` : `${name}, min (lower is better)`;
}

function sceneOf(front: FrontFile, {previous, behind = [], sweep, week, marks, ...given}: FrontOptions): Scene {
  if (!front?.plans) throw new TypeError('This picture needs a front. Solve with the method "moils" or "mosimils".');
  const [first = COST_BY_LOYALTY.y, second = COST_BY_LOYALTY.x] = front.run?.objectives ?? [];
  const {x = given.y === second ? first : second, y = x === first ? second : first} = given;
  if (x === y) throw new InputError([`Both axes are "${x}". Choose two different terms.`]);
  const plans = (each: Scored): Scores[] => scoresOf(each, [x, y]);
  const open = (index: number): void => {
    // While a front grows, its plans have no tours yet.
    if (front.plans[index].tours?.length) showPlan(week!, front.plans[index], {title: "A plan of the front"});
  };
  return {
    plane: {x, y},
    yLabel: y === "cost" ? costLabel(front, week) : `${termLabel(y)} (lower is better)`,
    front: plans(front),
    previous: previous?.plans && plans(previous),
    behind: behind.flatMap((other) => (other.front ? [{label: other.label, front: plans(other.front)}] : [])),
    sweep,
    marks,
    onPick: week && open
  };
}

function frontsOf({front, previous = [], behind, sweep}: Scene): (readonly Scores[])[] {
  const others = [...behind, ...(sweep?.family ?? [])].map((member) => member.front);
  return [front, previous, ...others, ...(sweep?.seeds ?? [])].filter((plans) => plans.length > 0);
}

/** One drawing of a front, as an SVG element. Its axes are the run's first two objectives, or the terms `y` and `x`. */
export function frontPlot(
  front: FrontFile,
  given: FrontOptions & {width?: number; height?: number} = {}
): SVGSVGElement {
  warnOfUnknown(
    "frontPlot",
    given,
    optionsOf<typeof given>()(["width", "height", "x", "y", "marks", "previous", "behind", "sweep", "week"])
  );
  const {width = 640, height = HEIGHT, ...options} = given;
  const scene = sceneOf(front, options);
  return drawChart(staircaseChart({...scene, axes: axesAround(frontsOf(scene), scene.plane)}, width, height));
}

/** A picture to draw on again and again. Its axes hold still, and the reader can zoom. */
export function frontPicture(): FrontPicture {
  const latest = signal<StaircaseScene>();
  const zoom = signal<Axes>();
  const scene = computed(() => latest.value && {...latest.value, axes: zoom.value ?? latest.value.axes});
  const chart = liveChart(
    "staircase",
    scene,
    (value, width, height = HEIGHT) => value && staircaseChart(value, width, height)
  );

  // Towards the best corner, where the fronts differ most.
  const closer = ([low, high]: Axes["x"]): Axes["x"] => [low, low + 0.6 * (high - low)];
  const zoomIn = ({axes}: StaircaseScene): Axes => ({...axes, x: closer(axes.x), y: closer(axes.y)});
  const tools = html`<div class="zoom" role="group" aria-label="Zoom, or drag a box on the picture">
    ${button(
      computed(() => (zoom.value ? "Reset" : "Zoom in")),
      () => (zoom.value = zoom.value ? undefined : zoomIn(latest.value!))
    )}
    ${button("All plans", () => (zoom.value = axesAround(frontsOf(latest.value!), latest.value!.plane, true)))}
  </div>`;
  const box = zoomBox(chart, (ranges) => (zoom.value = {...scene.value!.axes, ...ranges}));

  let subject = "";
  let steady: SteadyAxes;
  const draw: FrontPicture["draw"] = ({result, done = true, ...now}, options) => {
    const next = sceneOf(result, {...now, ...options});
    // Axes that were widened for a sweep would flatten what follows it.
    const endsSweep = latest.peek()?.sweep && !next.sweep;
    if (subject !== (subject = result.week + next.yLabel + next.plane.x) || endsSweep) {
      steady = new SteadyAxes(next.plane);
      latest.value = zoom.value = undefined;
    }
    const waits = !done && result.run.seconds < WARM_UP_SECONDS;
    latest.value = {...next, axes: (waits && latest.peek()?.axes) || steady.around(frontsOf(next), done)};
  };
  return Object.assign(html`<div class="picture">${chart}${box}${tools}</div>`, {draw});
}

/** The box that the reader drags over a chart. When it is let go, its ranges are handed on. */
function zoomBox(chart: LiveChart, onZoom: (ranges: Pick<Axes, "x" | "y">) => void): HTMLElement {
  const box = html`<div class="zoom-box" hidden></div>`;
  const between = (axis: "x" | "y", ends: Pixel[]): [number, number] =>
    ends.map((end) => valueAt(chart, axis, end)).sort((a, b) => a - b) as [number, number];
  withGestures(chart, {
    onDrag(from, to) {
      const {width} = chart.drawn!.viewBox.baseVal;
      const pixels = (length: number): string => `${(length * chart.clientWidth) / width}px`;
      box.hidden = false;
      Object.assign(box.style, {
        left: pixels(Math.min(from.x, to.x)),
        top: pixels(Math.min(from.y, to.y)),
        width: pixels(Math.abs(to.x - from.x)),
        height: pixels(Math.abs(to.y - from.y))
      });
    },
    onDrop(from, to) {
      box.hidden = true;
      const [x, y] = [between("x", [from, to]), between("y", [from, to])];
      const isBox = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > 8;
      if (isBox && x[0] < x[1] && y[0] < y[1]) onZoom({x, y});
    }
  });
  chart.addEventListener("pointercancel", () => (box.hidden = true));
  return box;
}
