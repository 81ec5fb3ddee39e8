// The staircase picture as functions of plain files, for pages and notebooks.
import {computed, signal} from "@preact/signals-core";
import type {Front} from "../../analysis/fronts.js";
import type {Sweep} from "../../analysis/sweep.js";
import type {FrontFile} from "../../io/plan-file.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import type {Ranges} from "../charts/front.js";
import {AXIS} from "../charts/palette.js";
import {drawChart} from "../charts/plot.js";
import {staircaseChart, type StaircaseScene} from "../charts/staircase.js";
import {button} from "../controls.js";
import {html} from "../dom.js";
import {liveChart, type LiveChart} from "../live-chart.js";
import {valueAt, withGestures, type Pixel} from "../pointer.js";
import {axesAround, axesAroundAll, SteadyAxes} from "./axes.js";

export interface FrontOptions {
  /** An earlier front, drawn as a ghost, with the ground gained and lost against it. */
  readonly previous?: FrontFile;
  readonly sweep?: Sweep;
  /** Lets the axis say what the week's cost means. */
  readonly week?: WeekFile;
}

export interface FrontPicture extends HTMLElement {
  /** Takes what a live run yields. */
  draw(now: FrontOptions & {readonly result: FrontFile; readonly done?: boolean}): void;
}

type Scene = Omit<StaircaseScene, "axes">;

const HEIGHT = 400;

/** The first fronts of a run are poor and brief. The axes take no notice of them. */
const WARM_UP_SECONDS = 0.5;

function pointsOf({plans}: FrontFile): Front {
  return plans.map(({objectives, simulated}) => simulated ?? objectives);
}

function costLabel({plans}: FrontFile, week?: WeekFile): string {
  const {u = 1, travel = 0} = week?.weights ?? {};
  const meaning = !week ? "" : travel === 0 && u === 1 ? "the busiest nurse's day" : u === 0 ? "driving" : "";
  const penalties = week?.services.some(({window}) => window) ? ", overtime and lateness" : " and overtime";
  const name = plans[0].simulated ? "Expected cost" : "Cost";
  return meaning ? `${name}: ${meaning}${penalties}, min` : AXIS.cost.replace("Cost", name);
}

function sceneOf(front: FrontFile, {previous, sweep, week}: FrontOptions): Scene {
  if (!front?.plans) throw new TypeError('This picture needs a front. Solve with the method "moils" or "mosimils".');
  return {
    front: pointsOf(front),
    previous: previous?.plans && pointsOf(previous),
    sweep,
    costLabel: costLabel(front, week)
  };
}

function frontsOf({front, previous, sweep}: Scene): Front[] {
  const family = sweep?.family.map((member) => member.front) ?? [];
  return [front, previous ?? [], ...family, ...(sweep?.seeds ?? [])].filter((plans) => plans.length > 0);
}

/** One drawing of a front, as an SVG element. */
export function frontPlot(
  front: FrontFile,
  {width = 640, height = HEIGHT, ...options}: FrontOptions & {width?: number; height?: number} = {}
): SVGSVGElement {
  const scene = sceneOf(front, options);
  return drawChart(staircaseChart({...scene, axes: axesAround(frontsOf(scene))}, width, height));
}

/** A picture to draw on again and again. Its axes hold still, and the reader can zoom. */
export function frontPicture(): FrontPicture {
  const steady = new SteadyAxes();
  const latest = signal<StaircaseScene>();
  const zoom = signal<Ranges>();
  const scene = computed(() => latest.value && {...latest.value, axes: zoom.value ?? latest.value.axes});
  const chart = liveChart(
    "staircase",
    scene,
    (value, width, height = HEIGHT) => value && staircaseChart(value, width, height)
  );

  const zoomBy = (factor: number): void => {
    const {axes} = scene.value!;
    const {cost, loyalty} = axes;
    // Towards the best corner, where the fronts differ most.
    const [floor, left] = (["cost", "loyalty"] as const).map((criterion) =>
      Math.min(...scene.value!.front.map((plan) => plan[criterion]))
    );
    const scaled = (ends: readonly number[], about: number): [number, number] =>
      [0, 1].map((end) => Math.max(0, about + factor * (ends[end] - about))) as [number, number];
    zoom.value = {...axes, cost: scaled(cost, floor), loyalty: scaled(loyalty, left)};
  };
  const fit = (around: typeof axesAround) => (): unknown => (zoom.value = around(frontsOf(latest.value!)));
  const tools = html`<div class="zoom" role="group" aria-label="Zoom, or drag a box on the picture">
    ${button("Zoom in", () => zoomBy(0.6))}${button("Fit", fit(axesAround))}${button("All plans", fit(axesAroundAll))}
    ${button("Reset", () => (zoom.value = undefined), {enabled: computed(() => zoom.value !== undefined)})}
  </div>`;
  const box = zoomBox(chart, (ranges) => (zoom.value = {...scene.value!.axes, ...ranges}));

  let subject = "";
  const draw: FrontPicture["draw"] = ({result, done = true, ...options}) => {
    const next = sceneOf(result, options);
    if (subject !== (subject = result.week + next.costLabel)) {
      steady.reset();
      latest.value = zoom.value = undefined;
    }
    const waits = !done && result.run.seconds < WARM_UP_SECONDS;
    latest.value = {...next, axes: (waits && latest.peek()?.axes) || steady.around(frontsOf(next), done)};
  };
  return Object.assign(html`<div class="picture">${chart}${box}${tools}</div>`, {draw});
}

/** The box that the reader drags over a chart. When it is let go, its ranges are handed on. */
function zoomBox(chart: LiveChart, onZoom: (ranges: Pick<Ranges, "cost" | "loyalty">) => void): HTMLElement {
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
      const [loyalty, cost] = [between("x", [from, to]), between("y", [from, to])];
      const isBox = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > 8;
      if (isBox && loyalty[0] < loyalty[1] && cost[0] < cost[1]) onZoom({loyalty, cost});
    }
  });
  chart.addEventListener("pointercancel", () => (box.hidden = true));
  return box;
}
