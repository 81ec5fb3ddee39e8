import type {LiveChart} from "./live-chart.js";

/** From the chart's top left corner, in its own pixels. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Gestures {
  readonly onDrag: (from: Pixel, to: Pixel) => void;
  readonly onDrop?: (from: Pixel, to: Pixel) => void;
  readonly onClick?: (at: Pixel) => void;
}

const CLICK_SLACK = 5;

/** Listens on the chart's frame, which outlives the drawings inside it, so that a drag survives redrawing. */
export function withGestures(chart: LiveChart, {onDrag, onDrop, onClick}: Gestures): LiveChart {
  let start: Pixel | undefined;
  let dragging = false;
  const pixelOf = ({clientX, clientY}: PointerEvent): Pixel => {
    const {x, y} = new DOMPoint(clientX, clientY).matrixTransform(chart.drawn!.getScreenCTM()!.inverse());
    return {x, y};
  };
  chart.classList.add("draggable");
  chart.onpointerdown = (event): void => {
    if (!chart.drawn || event.target instanceof HTMLButtonElement) return;
    [start, dragging] = [pixelOf(event), false];
    chart.setPointerCapture(event.pointerId);
  };
  chart.onpointermove = (event): void => {
    if (!start) return;
    const at = pixelOf(event);
    dragging ||= Math.hypot(at.x - start.x, at.y - start.y) > CLICK_SLACK;
    if (dragging) onDrag(start, at);
  };
  chart.onpointerup = (event): void => {
    if (start && dragging) onDrop?.(start, pixelOf(event));
    else if (start) onClick?.(start);
    start = undefined;
  };
  chart.onpointercancel = (): void => (start = undefined);
  return chart;
}

/** The value on an axis at a pixel, kept within the axis. */
export function valueAt(chart: LiveChart, axis: "x" | "y", pixel: Pixel): number {
  const scale = chart.drawn!.scale(axis)!;
  const range = [...scale.range!] as number[];
  return scale.invert!(Math.min(Math.max(pixel[axis], Math.min(...range)), Math.max(...range))) as number;
}

export function pixelAt(chart: LiveChart, x: number, y: number): Pixel {
  return {x: chart.drawn!.scale("x")!.apply(x) as number, y: chart.drawn!.scale("y")!.apply(y) as number};
}
