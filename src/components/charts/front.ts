import * as Plot from "@observablehq/plot";
import {frameOf, type Front} from "../../analysis/fronts.js";
import {nearPlans, type Scores} from "../../analysis/staircase.js";
import {CRITERIA, type Criteria, type Criterion} from "../../solver/search/dominance.js";
import {fixed} from "../format.js";
import {AXIS, COLOR} from "./palette.js";
import {extent, HALO, type Chart} from "./plot.js";

export interface Layer {
  readonly label: string;
  readonly color: string;
  readonly front: Front;
  /** Drawn as rings, behind the others. */
  readonly ghost?: boolean;
}

export type Ranges = Readonly<Record<Criterion, readonly [number, number]>>;

export const UNLIMITED: Ranges = {
  cost: [-Infinity, Infinity],
  loyalty: [-Infinity, Infinity],
  balance: [-Infinity, Infinity]
};

export interface FrontScene {
  readonly layers: readonly Layer[];
  readonly domains: Ranges;
  /** Plans outside these fade. */
  readonly limits: Ranges;
  readonly chosen?: Criteria;
  readonly knee?: Criteria;
}

/** Around the near plans. Far ones are drawn at the edge. */
export function domainsOf(fronts: readonly Front[]): Ranges {
  const plans = fronts.flatMap((front) => nearPlans(front));
  const {best} = frameOf(fronts);
  const [cost, loyalty, balance] = CRITERIA.map((criterion) =>
    extent(
      [best, ...plans].map((point) => point[criterion]),
      0.04
    )
  );
  return {cost, loyalty, balance};
}

export function within(point: Criteria, limits: Ranges): boolean {
  return CRITERIA.every(
    (criterion) => point[criterion] >= limits[criterion][0] && point[criterion] <= limits[criterion][1]
  );
}

export function criterionText(criterion: string, value: number): string {
  return fixed(value, criterion === "loyalty" ? 0 : 1);
}

/** Balance is a variance and loyalty has a long tail, so both are drawn by their square root. */
function scaleOf(criterion: Criterion, domains: Ranges): Plot.ScaleOptions {
  const scale = {domain: domains[criterion], label: AXIS[criterion], labelArrow: false, grid: true, clamp: true};
  if (criterion === "cost") return {...scale, ticks: 5};
  const {at} = axisPosition(criterion, domains);
  const [low, high] = domains[criterion];
  const rounded = (value: number): number =>
    high - low > 60 && value > 10
      ? 5 * Math.round(value / 5)
      : high - low > 4 || criterion === "loyalty"
        ? Math.round(value)
        : Number(value.toFixed(1));
  const ticks = [...new Set([0.03, 0.25, 0.5, 0.72, 0.94].map((share) => rounded(at(share))))].filter(
    (tick) => tick >= low && tick <= high
  );
  return {...scale, type: "sqrt", ticks, tickFormat: (tick: number) => tick.toLocaleString("en")};
}

/** Position along a criterion's axis, from 0 to 1, and back. */
export function axisPosition(
  criterion: Criterion,
  domains: Ranges
): {of: (value: number) => number; at: (share: number) => number} {
  const warp = (value: number): number => (criterion === "cost" ? value : Math.sqrt(Math.max(value, 0)));
  const [low, high] = domains[criterion].map(warp);
  return {
    of: (value) => Math.min(1, Math.max(0, (warp(value) - low) / (high - low))),
    at: (share) => (criterion === "cost" ? low + share * (high - low) : Math.max(0, low + share * (high - low)) ** 2)
  };
}

export function frontSummary(
  layers: readonly {label: string; front: readonly Scores[]}[],
  criteria: readonly string[]
): string {
  const span = (front: readonly Scores[], criterion: string): string =>
    `${criterion} from ${[Math.min, Math.max].map((pick) => criterionText(criterion, pick(...front.map((point) => point[criterion])))).join(" to ")}`;
  return layers
    .map(
      ({label, front}) =>
        `${label}: ${front.length} plans, ${criteria.map((criterion) => span(front, criterion)).join(", ")}.`
    )
    .join(" ");
}

export function frontScatter(
  {layers, domains, limits, chosen, knee}: FrontScene,
  x: Criterion,
  y: Criterion,
  width: number
): Chart {
  const limited = [x, y].some((criterion) => limits[criterion].some(Number.isFinite));
  const edge = (criterion: Criterion, side: 0 | 1): number =>
    Math.min(Math.max(limits[criterion][side], domains[criterion][0]), domains[criterion][1]);
  return {
    alt: `${y} against ${x}. ${frontSummary(layers, [x, y])}`,
    width,
    height: Math.min(380, Math.max(250, 0.8 * width)),
    x: scaleOf(x, domains),
    y: scaleOf(y, domains),
    opacity: {type: "identity"},
    marks: [
      limited
        ? Plot.rect([0], {
            x1: edge(x, 0),
            x2: edge(x, 1),
            y1: edge(y, 0),
            y2: edge(y, 1),
            fill: COLOR.blue,
            fillOpacity: 0.09
          })
        : null,
      layers.map(({front, color, ghost}) =>
        Plot.dot(front, {
          x,
          y,
          r: 3.2,
          symbol: (point) => (point[x] > domains[x][1] || point[y] > domains[y][1] ? "triangle" : "circle"),
          strokeWidth: 1.1,
          [ghost ? "stroke" : "fill"]: color,
          opacity: (point) => (within(point, limits) ? 0.85 : 0.15)
        })
      ),
      knee && Plot.dot([knee], {x, y, r: 5.5, symbol: "diamond2", stroke: COLOR.ink}),
      knee && Plot.text([knee], {...HALO, x, y, text: () => "knee", dx: 11, dy: -9, textAnchor: "start"}),
      chosen && Plot.dot([chosen], {x, y, r: 7, stroke: COLOR.red, strokeWidth: 2.5})
    ]
  };
}

/** The thesis's Figure 4.1: a line for each plan across three axes. Lines that cross are a trade-off. */
export function parallelCoordinates({layers, domains, limits, chosen}: FrontScene, width: number, height = 300): Chart {
  const axes = CRITERIA.map((criterion, x) => ({criterion, x, ...axisPosition(criterion, domains)}));
  const lines = (front: Front): {x: number; y: number; z: number; point: Criteria}[] =>
    front.flatMap((point, z) => axes.map(({criterion, x, of}) => ({x, y: of(point[criterion]), z, point})));
  const ticks = axes.flatMap(({criterion, x, at}) =>
    [0, 0.25, 0.5, 0.75, 1].map((y) => ({x, y, text: fixed(at(y), at(1) - at(0) < 8 ? 1 : 0), criterion}))
  );
  const brushes = axes.filter(({criterion}) => limits[criterion].some(Number.isFinite));
  const line = {x: "x", y: "y", z: "z"};
  return {
    alt: `Parallel coordinates. ${frontSummary(layers, CRITERIA)}`,
    width,
    height,
    marginRight: 46,
    x: {
      domain: [0, 2],
      ticks: [0, 1, 2],
      tickSize: 0,
      tickPadding: 12,
      tickFormat: (x: number) => ["Cost, min", "Loyalty", "Balance, min²"][x],
      label: null
    },
    y: {domain: [0, 1], ticks: [], label: "Lower is better on every axis", labelArrow: false},
    opacity: {type: "identity"},
    marks: [
      layers.map(({front, color, ghost}) => {
        const strength = Math.min(0.6, 4 / Math.sqrt(front.length + 1)) * (ghost ? 0.4 : 1);
        return Plot.line(lines(front), {
          ...line,
          stroke: color,
          strokeWidth: 1,
          opacity: ({point}) => (within(point, limits) ? strength : 0.04)
        });
      }),
      Plot.ruleX([0, 1, 2], {stroke: COLOR.muted}),
      Plot.ruleX(brushes, {
        x: "x",
        y1: ({criterion, of}) => of(limits[criterion as Criterion][0]),
        y2: ({criterion, of}) => of(limits[criterion as Criterion][1]),
        stroke: COLOR.blue,
        strokeWidth: 12,
        strokeOpacity: 0.3
      }),
      chosen && Plot.line(lines([chosen]), {...line, stroke: COLOR.red, strokeWidth: 3}),
      Plot.text(
        ticks.filter(({x}) => x < 2),
        {...HALO, x: "x", y: "y", text: "text", dx: -8, textAnchor: "end"}
      ),
      Plot.text(
        ticks.filter(({x}) => x === 2),
        {x: "x", y: "y", text: "text", dx: 8, textAnchor: "start"}
      )
    ]
  };
}
