import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {pointer, select} from "d3-selection";
import {zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform} from "d3-zoom";
import {cameraOnFocus, showsFocus, targetAt, type MapView, type Target} from "../charts/map-view.js";
import {mapChart} from "../charts/map.js";
import {html} from "../dom.js";
import {liveChart} from "../live-chart.js";

const CLOSEST = 60;
const STEP = 1.7;
const PAN = 60;
const GLIDE_MS = 450;
const LOOK_UP_MS = 300;

/** A map that zooms and pans by pointer, touch and keys. It leaves the wheel and one finger to the page's scrolling. */
export function zoomableMap(name: string, view: ReadonlySignal<MapView>): HTMLElement {
  // Gestures go to a pane over the drawing, which outlives it: a touch would end with the element that it began on.
  const pane = html`<div
    class="pane"
    tabindex="0"
    role="group"
    aria-label="Map. Arrows pan, plus and minus zoom, and 0 shows all."
  ></div>`;
  const transform = signal(zoomIdentity);
  let width = 1;
  /** Chart pixels to one of the screen's. */
  const grain = (): number => width / pane.clientWidth;
  const seen = computed(() => ({view: view.value, transform: transform.value}));
  const throughCamera = ({view, transform: {k, x, y}}: typeof seen.value): MapView => ({
    ...view,
    camera: k === 1 ? zoomIdentity : {k, x: x * grain(), y: y * grain()}
  });
  const chart = liveChart(name, seen, (value, given) => mapChart(throughCamera(value), (width = given)));

  const behaviour = zoom<HTMLElement, unknown>()
    .scaleExtent([1, CLOSEST])
    .clickDistance(4)
    .filter((event: WheelEvent | TouchEvent | MouseEvent) => {
      if ("touches" in event) return event.touches.length > 1 || transform.value.k > 1;
      return event.type === "wheel" ? event.ctrlKey || event.metaKey : event.button === 0;
    })
    // A trackpad's pinch comes as small turns of the wheel, and a mouse's notch as one large one.
    .wheelDelta(({deltaY, deltaMode}: WheelEvent) => Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.2 : 0.02))))
    .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
      if (event.sourceEvent) following = false;
      transform.value = event.transform;
      pane.classList.toggle("zoomed", event.transform.k > 1);
      chart.hurry();
    });
  const surface = select(pane).call(behaviour);
  const glide = (to: ZoomTransform): void => {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (still) behaviour.transform(surface, to);
    else behaviour.transform(surface.transition().duration(GLIDE_MS), to);
  };
  const jump = (to: ZoomTransform): void => behaviour.transform(surface, to);

  // The map keeps the tour in focus in sight until the reader moves it.
  let following = true;
  let lookUp: number | undefined;
  const frameTour = (move: typeof jump): void => {
    following = true;
    if (pane.clientWidth === 0) return;
    const {k, x, y} = cameraOnFocus(view.value, width);
    move(zoomIdentity.translate(x / grain(), y / grain()).scale(k));
  };
  view.subscribe(() => {
    lookUp ??= window.setTimeout(() => {
      lookUp = undefined;
      if (following && !showsFocus(throughCamera(seen.value), width)) frameTour(glide);
    }, LOOK_UP_MS);
  });
  computed(() => view.value.file).subscribe(() => frameTour(jump));
  new ResizeObserver(() => {
    behaviour.translateExtent([
      [0, 0],
      [pane.clientWidth, pane.clientHeight]
    ]);
    if (following) frameTour(jump);
    else behaviour.translateBy(surface, 0, 0);
  }).observe(pane);

  const byHand = (action: () => void) => (): void => {
    following = false;
    action();
  };
  const showAll = byHand(() => glide(zoomIdentity));
  const pan = (x: number, y: number): (() => void) =>
    byHand(() => behaviour.translateBy(surface, (x * PAN) / transform.value.k, (y * PAN) / transform.value.k));
  const [closer, further] = [STEP, 1 / STEP].map((factor) => byHand(() => behaviour.scaleBy(surface, factor)));
  const keys: Record<string, () => void> = {
    "+": closer,
    "=": closer,
    "-": further,
    "0": showAll,
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1)
  };
  pane.onkeydown = (event): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  };

  const targetOf = (event: MouseEvent): Target | undefined => {
    const [x, y] = pointer(event, pane);
    return targetAt(throughCamera(seen.value), width, {x: x * grain(), y: y * grain()});
  };
  pane.onclick = (event): void => targetOf(event)?.pick?.();
  pane.onpointermove = (event): void => {
    const target = event.buttons === 0 ? targetOf(event) : undefined;
    pane.title = target?.title ?? "";
    pane.style.cursor = target?.pick ? "pointer" : "";
  };

  const key = (label: string, text: string, action: () => void): HTMLElement =>
    html`<button type="button" aria-label=${label} title=${label} onclick=${action}>${text}</button>`;
  const tour = key("Follow the tour in focus", "Tour", () => frameTour(glide));
  view.subscribe(({routes}) => (tour.hidden = routes.length === 0));
  chart.classList.add("zoomable");
  chart.append(
    pane,
    html`<div class="zoom-keys">
      ${key("Zoom in", "+", closer)}${key("Zoom out", "−", further)}
      ${key("Show all of the map", "All", showAll)}${tour}
    </div>`
  );
  return chart;
}
