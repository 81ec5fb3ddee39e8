import type {ReadonlySignal} from "@preact/signals-core";
import {lowest} from "../../solver/lists.js";
import {type Criteria, type Criterion} from "../../solver/search/dominance.js";
import {frontScatter, type FrontScene, type Ranges} from "../charts/front.js";
import {columns, follow, html} from "../dom.js";
import {liveChart, type LiveChart} from "../live-chart.js";
import {pixelAt, valueAt, withGestures} from "../pointer.js";

export interface FrontActions {
  /** A position in the last layer's front. */
  readonly pick: (index: number) => void;
  readonly brush: (limits: Partial<Ranges>) => void;
}

const PAIRS: readonly (readonly [Criterion, Criterion])[] = [
  ["loyalty", "cost"],
  ["balance", "cost"],
  ["balance", "loyalty"]
];

function ordered(a: number, b: number): [number, number] {
  return a < b ? [a, b] : [b, a];
}

function pickNearest({layers}: FrontScene, actions: FrontActions, distance: (point: Criteria) => number): void {
  const {front} = layers.at(-1)!;
  actions.pick(front.indexOf(lowest(front, distance)));
}

/** Click a plan to choose it, or drag a box to set limits. */
function scatterView(
  name: string,
  scene: ReadonlySignal<FrontScene>,
  actions: FrontActions,
  x: Criterion,
  y: Criterion
): HTMLElement {
  const chart: LiveChart = liveChart(name, scene, (value, width) => frontScatter(value, x, y, width));
  return withGestures(chart, {
    onDrag: (from, to) =>
      actions.brush({
        [x]: ordered(valueAt(chart, "x", from), valueAt(chart, "x", to)),
        [y]: ordered(valueAt(chart, "y", from), valueAt(chart, "y", to))
      }),
    onClick: (at) =>
      pickNearest(scene.value, actions, (point) => {
        const pixel = pixelAt(chart, point[x], point[y]);
        return Math.hypot(pixel.x - at.x, pixel.y - at.y);
      })
  });
}

/** The three pairs of objectives, with a key to the fronts. */
export function scatterViews(scene: ReadonlySignal<FrontScene>, actions: FrontActions): HTMLElement {
  const views = PAIRS.map(([x, y]) => scatterView(`${y}-by-${x}`, scene, actions, x, y));
  const key = follow(
    scene,
    ({layers}) =>
      layers
        .toReversed()
        .map(
          ({label, color, ghost}) =>
            html`<span><span aria-hidden="true" style=${{color}}>${ghost ? "○" : "●"}</span> ${label}</span>`
        ),
    html`<div class="controls"></div>`
  );
  return html`<div>${key}${columns("1fr 1fr 1fr", ...views)}</div>`;
}
