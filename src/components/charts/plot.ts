import * as Plot from "@observablehq/plot";
import {COLOR} from "./palette.js";

/** A chart as data, so that a page and the command line can both draw it. */
export interface Chart extends Plot.PlotOptions {
  /** What it shows, for readers who cannot see it. */
  readonly alt: string;
}

export type Drawn = SVGSVGElement & Plot.Plot;

export function drawChart({alt, ...options}: Chart): Drawn {
  const style = {fontSize: "12px", color: COLOR.ink, overflow: "visible"};
  const svg = Plot.plot({marginTop: 30, marginBottom: 40, marginLeft: 46, marginRight: 14, style, ...options}) as Drawn;
  // Plot labels each group, which is not allowed on elements that have no role.
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", alt);
  return svg;
}

export interface Key {
  readonly label: string;
  readonly color: string;
  readonly symbol?: string;
}

export type Attributes = Record<string, string | number>;

export function svgElement(
  document: Document,
  tag: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const KEY_LINE = 17;

/** A legend at the top left of a drawing, on as many lines as it needs, and the room that it takes. */
export function legendOf(keys: readonly Key[], width: number): {legend: Plot.RenderFunction; room: number} {
  const widthOf = (key: Key): number => 6.7 * key.label.length + 30;
  const lines: Key[][] = [[]];
  let used = 0;
  for (const key of keys) {
    if (used > 0 && used + widthOf(key) > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(key);
    used += widthOf(key);
  }
  const legend: Plot.RenderFunction = (_index, _scales, _values, _dimensions, {document}) => {
    const spans = ({label, color, symbol = "■"}: Key, index: number): SVGElement[] => [
      svgElement(document, "tspan", {fill: color, dx: index > 0 ? 14 : 0}, symbol),
      svgElement(document, "tspan", {dx: 4}, label)
    ];
    const texts = lines.map((line, row) =>
      svgElement(document, "text", {y: 11 + KEY_LINE * row}, ...line.flatMap(spans))
    );
    return svgElement(document, "g", {"text-anchor": "start"}, ...texts);
  };
  return {legend, room: KEY_LINE * lines.length};
}

/** Adds a legend inside the drawing, above the rest, so that an exported chart keeps it. */
export function withLegend(keys: readonly Key[], chart: Chart): Chart {
  const {legend, room} = legendOf(keys, chart.width!);
  // Plot hangs the label of the y axis from the top edge, where the legend now stands.
  const label = chart.y?.label;
  const yLabel =
    label && Plot.text([label], {frameAnchor: "top-left", dx: -(chart.marginLeft ?? 46), dy: -24, facet: "super"});
  return {
    ...chart,
    y: {...chart.y, label: null},
    height: chart.height! + room,
    marginTop: (chart.marginTop ?? 32) + room,
    marks: [...(chart.marks ?? []), yLabel || null, Object.assign(Plot.frame({render: legend}), {facet: "super"})]
  };
}

/** Options that make a mark answer the pointer with the datum under it. */
export function pickable<T>(data: readonly T[], onPick?: (datum: T) => void): Plot.MarkOptions {
  if (!onPick) return {};
  return {
    render(index, scales, values, dimensions, context, next) {
      const group = next!(index, scales, values, dimensions, context)!;
      group.style.cursor = "pointer";
      // A press on the mark neither begins a drag nor pins Plot's tip.
      group.addEventListener("pointerdown", (event) => event.stopPropagation());
      group.addEventListener("click", ({target}) => {
        const bound = (target as unknown as {__data__?: number | number[]}).__data__;
        // Where dots overlap, it is the one that the tip names.
        const named = (group.ownerSVGElement as Drawn | null)?.value as T;
        if (data.includes(named)) onPick(named);
        else if (bound !== undefined) onPick(data[[bound].flat()[0]]);
      });
      return group;
    }
  };
}

/** A halo that keeps a label readable over lines. */
export const HALO = {stroke: COLOR.paper, strokeWidth: 3.5, fill: COLOR.ink};

export function clipped(text: string, most = 12): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** The smallest and largest value, widened by a share of the distance between them. */
export function extent(values: readonly number[], padding = 0.05): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const high = values.reduce((a, b) => Math.max(a, b), values[0] ?? 1);
  const margin = (high - low) * padding || (high === low ? 1 : 0);
  return [low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin];
}
