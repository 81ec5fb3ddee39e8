// Marks for pictures that are laid out in pixels. Each is one path, however much it holds: a week of ten times the
// size has thousands of homes and visits, and an element for each would stall the page.
import * as Plot from "@observablehq/plot";
import {svgElement, type Attributes, type Chart} from "./plot.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** Plot's options for a drawing whose x and y are pixels from its top left corner. */
export function sheet(width: number, height: number): Omit<Chart, "alt"> {
  const pixels = {type: "identity", axis: null} as const;
  return {
    width,
    height,
    marginTop: 0,
    marginRight: 0,
    marginBottom: 0,
    marginLeft: 0,
    x: pixels,
    y: pixels,
    color: {type: "identity"},
    opacity: {type: "identity"}
  };
}

let frames = 0;

const short = (pixels: number): number => Math.round(pixels * 10) / 10;
const at = ({x, y}: Point): string => `${short(x)},${short(y)}`;

function path(pieces: readonly string[], style: Attributes): Plot.Markish {
  if (pieces.length === 0) return null;
  const render: Plot.RenderFunction = (_index, _scales, _values, _dimensions, {document}) =>
    svgElement(document, "path", {d: pieces.join(""), fill: "none", "pointer-events": "none", ...style});
  return render;
}

export interface Pen {
  readonly width?: number;
  readonly opacity?: number;
  readonly dash?: string;
}

export function lines(all: readonly (readonly Point[])[], color: string, pen: Pen = {}): Plot.Markish {
  const {width = 1, opacity = 1, dash} = pen;
  return path(
    all.filter((points) => points.length > 1).map((points) => `M${points.map(at).join("L")}`),
    {
      stroke: color,
      "stroke-width": width,
      "stroke-opacity": opacity,
      "stroke-linejoin": "round",
      ...(dash && {"stroke-dasharray": dash})
    }
  );
}

export function dots(points: readonly Point[], color: string, radius: number, opacity = 1): Plot.Markish {
  return path(
    points.map((point) => `M${at(point)}h0.01`),
    {stroke: color, "stroke-width": 2 * radius, "stroke-linecap": "round", "stroke-opacity": opacity}
  );
}

export function boxes(all: readonly Box[], color: string, opacity = 1): Plot.Markish {
  return path(
    all.map((box) => `M${at(box)}h${short(box.width)}v${short(box.height)}h${-short(box.width)}z`),
    {fill: color, "fill-opacity": opacity}
  );
}

/** Options for `Plot.rect` on boxes, where each needs an element of its own: for a title, or to be picked. */
export const edges: Plot.RectOptions = {
  x1: "x",
  y1: "y",
  x2: ({x, width}: Box) => x + width,
  y2: ({y, height}: Box) => y + height
};

/** Cuts lines, dots and boxes off at the edge of the drawing. */
export function framed(marks: readonly Plot.Markish[]): Plot.RenderFunction {
  return (index, scales, values, dimensions, context) => {
    const {document} = context;
    const id = `frame-${++frames}`;
    const frame = svgElement(document, "rect", {width: dimensions.width, height: dimensions.height});
    const paths = marks.flatMap(
      (mark) => (typeof mark === "function" && mark(index, scales, values, dimensions, context)) || []
    );
    return svgElement(
      document,
      "g",
      {"clip-path": `url(#${id})`},
      svgElement(document, "clipPath", {id}, frame),
      ...paths
    );
  };
}

export interface Words extends Point {
  readonly text: string;
}

export function words(all: readonly Words[], style: Plot.TextOptions = {}): Plot.Markish {
  return all.length === 0 ? null : Plot.text(all, {x: "x", y: "y", text: "text", pointerEvents: "none", ...style});
}

/** An estimate that errs on the wide side, since the command line has no browser to measure with. */
export function textWidth(text: string, fontSize = 12): number {
  let ems = 0;
  for (const character of text) {
    if (/[ iljtfr.,:;'’|!]/.test(character)) ems += 0.4;
    else if (/[mwMW@%…]|[^\0-\u052f]/.test(character)) ems += 1.05;
    else ems += /\p{Lu}/u.test(character) ? 0.76 : 0.66;
  }
  return ems * fontSize;
}

/** As much of a text as fits a width. A very narrow place gets its first letters, with no ellipsis. */
export function fitted(text: string, width: number, fontSize: number): string {
  const letters = [...text];
  const mark = width > 4 * fontSize ? "…" : "";
  if (textWidth(text, fontSize) <= width) return text;
  while (letters.length > 1 && textWidth(letters.join("") + mark, fontSize) > width) letters.pop();
  return letters.join("") + mark;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The point that lies this share of the way from a to b. */
export function between(a: Point, b: Point, share: number): Point {
  return {x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y)};
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Packs dots round a centre as a sunflower packs its seeds, about `pitch` apart. */
export function sunflower(centre: Point, index: number, pitch: number): Point {
  const radius = 0.6 * pitch * Math.sqrt(index + 0.5);
  return {x: centre.x + radius * Math.cos(index * GOLDEN_ANGLE), y: centre.y + radius * Math.sin(index * GOLDEN_ANGLE)};
}
