import {drawChart, type Chart, type Drawn} from "./charts/plot.js";
import {svgFile} from "./charts/svg-file.js";
import {html} from "./dom.js";
import {download} from "./files.js";
import {Signal, type Readable} from "./signal.js";

/** The line under an exported chart. A run panel keeps it on the week that is on show. */
export const chartCaption = new Signal("Rounds. Synthetic data.");

const waiting = new Set<() => void>();
const TASK_MS = 12;

/** Charts take turns, a few to a task, so that the page answers input however many have to be redrawn. */
function schedule(redraw: () => void): void {
  if (waiting.size === 0) setTimeout(drain);
  waiting.add(redraw);
}

function drain(): void {
  const began = performance.now();
  try {
    for (const redraw of waiting) {
      waiting.delete(redraw);
      redraw();
      if (performance.now() - began > TASK_MS) break;
    }
  } finally {
    if (waiting.size > 0) setTimeout(drain);
  }
}

/** A chart off screen is redrawn at most this often. */
const OFF_SCREEN_MS = 1000;

export interface LiveChart extends HTMLElement {
  /** The drawing on show, for its scales. */
  drawn?: Drawn;
}

/** A chart that follows a signal and the width of its place, with a button that saves it as SVG. */
export function liveChart<T>(
  name: string,
  source: Readable<T>,
  describe: (value: T, width: number) => Chart | undefined
): LiveChart {
  const canvas = html`<div></div>`;
  const save = (): void => {
    const text = svgFile(element.drawn!, chartCaption.value, (svg) => new XMLSerializer().serializeToString(svg));
    download(`${name}.svg`, text, "image/svg+xml");
  };
  const saver = html`<button
    type="button"
    class="save"
    aria-label=${`Save the ${name} chart as SVG`}
    onclick=${save}
    hidden
  >
    SVG
  </button>`;
  const element: LiveChart = html`<div class="chart" data-chart=${name}>${canvas}${saver}</div>`;

  let width = 0;
  let onScreen = true;
  let delayed: number | undefined;
  const redraw = (): void => {
    clearTimeout(delayed);
    delayed = undefined;
    const chart = width > 0 ? describe(source.value, width) : undefined;
    element.drawn = chart && drawChart({...chart, width});
    canvas.replaceChildren(element.drawn ?? "");
    saver.hidden = !chart;
  };
  source.watch(() => {
    if (onScreen) schedule(redraw);
    else delayed ??= window.setTimeout(() => schedule(redraw), OFF_SCREEN_MS);
  });
  new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)!.isIntersecting;
    if (onScreen && delayed !== undefined) schedule(redraw);
  }).observe(element);
  new ResizeObserver(([{contentRect}]) => {
    if (Math.floor(contentRect.width) === width) return;
    width = Math.floor(contentRect.width);
    schedule(redraw);
  }).observe(element);
  return element;
}

export function staticChart(name: string, describe: (width: number) => Chart): HTMLElement {
  return liveChart(name, new Signal(undefined), (_, width) => describe(width));
}
