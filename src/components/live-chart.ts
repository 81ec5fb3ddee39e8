import {signal, type ReadonlySignal} from "@preact/signals-core";
import {drawChart, type Chart, type Drawn} from "./charts/plot.js";
import {svgFile} from "./charts/svg-file.js";
import {html} from "./dom.js";
import {download} from "./files.js";

/** The line under an exported chart. A run panel keeps it on the week that is on show. */
export const chartCaption = signal("Rounds. Synthetic data.");

/** After drawing, a chart rests for this many times as long, so that a stream of results leaves time for the solver. */
const REST = 6;
const OFF_SCREEN_MS = 1000;

const waiting = new Set<() => void>();

/** Charts take turns, one to a task, so that the page answers input however many have to be redrawn. */
function enqueue(redraw: () => void): void {
  if (waiting.size === 0) setTimeout(drawNext);
  waiting.add(redraw);
}

function drawNext(): void {
  const [redraw] = waiting;
  waiting.delete(redraw);
  if (waiting.size > 0) setTimeout(drawNext);
  redraw();
}

export interface LiveChart extends HTMLElement {
  /** The drawing on show, for its scales. */
  drawn?: Drawn;
  /** Skips the rest, and draws a waiting change at the next frame: for whatever follows a hand or moves. */
  hurry(): void;
}

/** A chart that follows a signal and the size of its place, with a button that saves it as SVG. */
export function liveChart<T>(
  name: string,
  source: ReadonlySignal<T>,
  describe: (value: T, width: number, height?: number) => Chart | undefined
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
  const element = html<LiveChart>`<div class="chart" data-chart=${name}>${canvas}${saver}</div>`;

  let [width, height] = [0, 0];
  let onScreen = true;
  let restUntil = 0;
  let timer: number | undefined;
  const redraw = (): void => {
    clearTimeout(timer);
    timer = undefined;
    // A chart with no room keeps its drawing, so that the page does not jump when the room comes back.
    if (width === 0) return;
    const began = performance.now();
    const chart = describe(source.value, width, height || undefined);
    element.drawn = chart && drawChart({...chart, width});
    canvas.replaceChildren(element.drawn ?? "");
    saver.hidden = !chart;
    restUntil = performance.now() + REST * (performance.now() - began);
  };
  source.subscribe(() => {
    timer ??= window.setTimeout(() => enqueue(redraw), onScreen ? restUntil - performance.now() : OFF_SCREEN_MS);
  });
  element.hurry = (): void => void requestAnimationFrame(() => onScreen && timer !== undefined && redraw());
  new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)!.isIntersecting;
    if (onScreen && timer !== undefined) enqueue(redraw);
  }).observe(element);
  new ResizeObserver(([{contentRect}]) => {
    // Where the text is larger, as on a projector, the chart is drawn smaller and stretched to match.
    const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    // Only a chart that fills a picture is given its height. Any other sets its own.
    const place = element.matches(".picture > *") ? contentRect.height : 0;
    const size = [contentRect.width, place].map((length) => Math.floor(length / zoom));
    if (size[0] === width && size[1] === height) return;
    [width, height] = size;
    enqueue(redraw);
  }).observe(element);
  return element;
}

export function staticChart(name: string, describe: (width: number) => Chart): HTMLElement {
  return liveChart(name, signal(undefined), (_, width) => describe(width));
}
