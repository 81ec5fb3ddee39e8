import * as Plot from "@observablehq/plot";
import type {Patch} from "../../analysis/attainment.js";
import {heightAt, staircase, type Plane, type Scores} from "../../analysis/staircase.js";
import type {Sweep} from "../../analysis/sweep.js";
import {attainmentDifference, attainmentSurface} from "../../library/fronts.js";
import {range} from "../../solver/lists.js";
import {fixed, plural, termLabel, termRows} from "../format.js";
import {frontSummary} from "./front.js";
import {COLOR, rampColor} from "./palette.js";
import {HALO, pickable, withLegend, type Chart, type Key} from "./plot.js";

export interface Axes extends Readonly<Record<"x" | "y", readonly [number, number]>> {
  /** That of the largest dot. */
  readonly balance: number;
}

type Plans = readonly Scores[];

export interface StaircaseScene {
  readonly plane: Plane;
  readonly axes: Axes;
  readonly yLabel: string;
  readonly front: Plans;
  /** The ghost. The ground between it and the front is shaded. */
  readonly previous?: Plans;
  readonly behind: readonly {readonly label: string; readonly front: Plans}[];
  readonly sweep?: Sweep;
  /** In place of the marks for the front and its ghost. It is given the picture's worst corner. */
  readonly marks?: (upTo: Scores) => Plot.Markish;
  readonly onPick?: (index: number) => void;
}

const PATCH = {x1: "x1", x2: "x2", y1: "y1", y2: "y2", shapeRendering: "crispEdges", clip: true};
const BEHIND_COLORS = [COLOR.purple, COLOR.red, COLOR.muted];
const LABEL_ROOM = 14;

/** A front as a staircase with all that it dominates, and each plan as large as its balance. */
export function staircaseChart(scene: StaircaseScene, width: number, height: number): Chart {
  const {plane, axes, front, previous, sweep} = scene;
  const {x, y} = plane;
  const upTo = {[x]: axes.x[1], [y]: axes.y[1]};
  const stairs = (plans: Plans, style: Plot.LineOptions): Plot.Markish =>
    Plot.line(attainmentSurface([plans], {upTo}), {x, y, curve: "step-after", clip: true, ...style});
  const shade = (ahead: Plans, of: Plans, fill: string, fillOpacity: number): Plot.Markish => {
    const leads = ({difference}: Patch): boolean => difference > 0;
    return Plot.rect(attainmentDifference([ahead], [of], {upTo}).filter(leads), {...PATCH, fill, fillOpacity});
  };
  const seeds = (share: number): Plans => attainmentSurface(sweep?.seeds ?? [], {share, objectives: [x, y]});
  const family = (sweep?.family ?? []).map((member, index, all) => ({...member, color: rampColor(index, all.length)}));
  const behind = scene.behind.map((member, index) => ({...member, color: BEHIND_COLORS[index % BEHIND_COLORS.length]}));
  const dots = {x, y, r: (plan: Scores) => plan.balance ?? 0, clip: true};
  const ownMarks = (): Plot.Markish => [
    shade(front, [], COLOR.blue, sweep ? 0.04 : 0.1),
    previous && shade(front, previous, COLOR.green, sweep ? 0.16 : 0.42),
    previous && shade(previous, front, COLOR.orange, sweep ? 0.16 : 0.36),
    previous && stairs(previous, {stroke: COLOR.ink, strokeWidth: 1.5, strokeDasharray: "5 4"}),
    stairs(front, {stroke: COLOR.blue, strokeWidth: 3}),
    sweep ? null : Plot.dot(front, {...dots, stroke: COLOR.blue, strokeWidth: 1, strokeOpacity: 0.6}),
    Plot.dot(staircase(front, plane), {
      ...dots,
      fill: COLOR.blue,
      fillOpacity: 0.8,
      stroke: COLOR.paper,
      strokeWidth: 1
    })
  ];

  const keys: (Key | false | undefined)[] = [
    {label: "this run", color: COLOR.blue, symbol: "━"},
    previous && {label: "previous", color: COLOR.ink, symbol: "┅"},
    previous && {label: "gained", color: COLOR.green},
    previous && {label: "lost", color: COLOR.orange},
    ...[...behind, ...family].map(({label, color}) => ({label, color, symbol: "━"})),
    sweep && {label: sweep.seedsLabel, color: COLOR.faint},
    {label: `size: balance, to ${fixed(axes.balance, 0)} min²`, color: COLOR.blue, symbol: "●"}
  ];
  const layers = [{label: "This run", front}, {label: "Previous run", front: previous ?? []}, ...behind, ...family];
  const isNarrow = width < 500;
  const chart = withLegend(
    keys.filter((key) => !!key),
    {
      alt: `The staircase of ${y} against ${x}. ${frontSummary(
        layers.filter((layer) => layer.front.length > 0),
        [x, y]
      )}`,
      width,
      marginBottom: isNarrow ? 40 : 48,
      marginRight: family.length > 0 && !isNarrow ? 72 : 14,
      x: {
        domain: axes.x,
        label: `${termLabel(x)} (lower is better)`,
        labelArrow: false,
        ticks: width / 110,
        ...(x === "loyalty" && {type: "sqrt", ticks: loyaltyTicks(axes.x, width), tickFormat: "d"})
      },
      y: {domain: axes.y, grid: true, label: scene.yLabel, ticks: height / 70},
      r: {domain: [0, axes.balance], range: isNarrow ? [2.4, 6.4] : [3.2, 8.5], clamp: true},
      color: {type: "identity"},
      marks: [
        shade(seeds(0), seeds(1), COLOR.muted, 0.3),
        [...behind, ...family].map((member) => stairs(member.front, {stroke: member.color, strokeWidth: 2.2})),
        isNarrow ? null : familyLabels(family, scene, height),
        (scene.marks ?? ownMarks)(upTo),
        sweep && isNarrow
          ? null
          : Plot.text(["↙ better"], {frameAnchor: "bottom-left", dx: 6, dy: -6, fill: COLOR.muted}),
        answeringDots(scene)
      ]
    }
  );
  return {...chart, height};
}

/** Every plan answers the pointer. One that lies beyond the axes stands at their edge, as a triangle. */
function answeringDots({front, plane: {x, y}, axes, onPick}: StaircaseScene): Plot.Markish {
  const within = (value: number, [low, high]: Axes["x"]): number => Math.min(high, Math.max(low, value));
  const dots = front.map((plan, index) => ({plan, index, x: within(plan[x], axes.x), y: within(plan[y], axes.y)}));
  const far = dots.filter((dot) => dot.x !== dot.plan[x] || dot.y !== dot.plan[y]);
  const rotate = (dot: (typeof dots)[0]): number =>
    dot.plan[y] > dot.y ? 0 : dot.plan[y] < dot.y ? 180 : dot.plan[x] > dot.x ? 90 : 270;
  const title = ({plan}: (typeof dots)[0]): string => {
    const rows = termRows(
      [...new Set([y, x, "balance"])].filter((name) => name in plan),
      [plan]
    );
    return [...rows.map((row) => row.join(": ")), ...(onPick ? ["Click to open the plan"] : [])].join("\n");
  };
  const at = {x: "x", y: "y", maxRadius: 10};
  return [
    Plot.dot(far, {...at, r: 3.5, symbol: "triangle", rotate, fill: COLOR.muted}),
    Plot.text(far.length > 0 ? [`▲ ${plural(far.length, "plan")} beyond the edge`] : [], {
      ...HALO,
      frameAnchor: "top-right",
      dx: -8,
      dy: 14,
      fill: COLOR.muted
    }),
    Plot.dot(dots, {
      ...at,
      r: 10,
      fill: "transparent",
      className: "targets",
      ...pickable(dots, onPick && (({index}) => onPick(index)))
    }),
    Plot.dot(dots, Plot.pointer({...at, r: 9, stroke: COLOR.ink, strokeWidth: 2})),
    Plot.tip(dots, Plot.pointer({...at, title, fill: COLOR.paper, fontSize: 12}))
  ];
}

/** Round numbers, the roundest first, as long as they keep their distance on a square-root scale. */
function loyaltyTicks([left, right]: Axes["x"], width: number): number[] {
  const pixel = (tick: number): number => (width * Math.sqrt(tick)) / (Math.sqrt(right) - Math.sqrt(left));
  const round = [0, 10, 50, 20, 30, 15, 70, 40, 25, 60, 80, 12].flatMap((tick) =>
    [100, 10, 1, 0.1].map((by) => tick * by)
  );
  const ticks: number[] = [];
  for (const tick of [...round, ...range(Math.ceil(right - left)).map((step) => Math.ceil(left) + step)]) {
    const isNarrow = right - left < 25;
    const fits = Number.isInteger(tick) && tick >= left && tick <= right && (isNarrow || round.includes(tick));
    if (fits && ticks.every((other) => Math.abs(pixel(other) - pixel(tick)) >= 44)) ticks.push(tick);
  }
  return ticks;
}

/** Names each line where it leaves the picture, after a dash of its colour. Names that would overlap move up, in order. */
function familyLabels(
  family: readonly {label: string; front: Plans; color: string}[],
  {
    plane,
    axes: {
      x,
      y: [floor, ceiling]
    }
  }: StaircaseScene,
  height: number
): Plot.Markish {
  const room = (LABEL_ROOM * (ceiling - floor)) / (height - 120);
  const ends = family
    .map((member) => ({...member, y: heightAt(staircase(member.front, plane), x[1], plane)}))
    .filter(({y}) => y >= floor && y <= ceiling)
    .sort((a, b) => a.y - b.y);
  ends.forEach((end, index) => (end.y = Math.max(end.y, (ends[index - 1]?.y ?? -Infinity) + room)));
  const beside = {y: "y", frameAnchor: "right", textAnchor: "start", fontWeight: 700} as const;
  return [
    Plot.text(ends, {...beside, dx: 3, text: () => "━", fill: "color"}),
    Plot.text(ends, {...beside, dx: 17, text: "label"})
  ];
}
