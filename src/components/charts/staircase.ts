import * as Plot from "@observablehq/plot";
import {attainmentSurface, type Front} from "../../analysis/fronts.js";
import {costAt, groundBetween, staircase, type Corner, type Strip} from "../../analysis/staircase.js";
import type {Sweep} from "../../analysis/sweep.js";
import {range} from "../../solver/lists.js";
import type {Criteria} from "../../solver/search/dominance.js";
import {fixed, plural} from "../format.js";
import {frontSummary, type Ranges} from "./front.js";
import {AXIS, COLOR, rampColor} from "./palette.js";
import {HALO, withLegend, type Chart, type Key} from "./plot.js";

export interface StaircaseScene {
  readonly front: Front;
  /** The ghost. The ground between it and the front is shaded. */
  readonly previous?: Front;
  readonly sweep?: Sweep;
  readonly axes: Ranges;
  readonly costLabel: string;
}

const XY = {x: "loyalty", y: "cost"};
const LABEL_ROOM = 13;

/** Cost against loyalty: a front as a staircase with all that it dominates, and each plan as large as its balance. */
export function staircaseChart(scene: StaircaseScene, width: number, height: number): Chart {
  const {front, previous, sweep, axes, costLabel} = scene;
  const [[left, right], [floor, ceiling]] = [axes.loyalty, axes.cost];
  const corners = staircase(front);
  const ground = groundBetween(staircase(previous ?? []), corners, right);
  const family = (sweep?.family ?? []).map((member, index, all) => ({...member, color: rampColor(index, all.length)}));
  const inView = ({cost, loyalty}: Corner): boolean =>
    cost >= floor && cost <= ceiling && loyalty >= left && loyalty <= right;

  const stairs = (plans: Front, style: Plot.LineOptions): Plot.Markish =>
    Plot.line(outline(staircase(plans), axes, !sweep), {...XY, curve: "step-after", ...style});
  const shade = (strips: readonly Strip[], fill: string, fillOpacity: number): Plot.Markish =>
    Plot.rect(strips, {
      x1: "from",
      x2: "to",
      y1: ({before}) => Math.min(before, ceiling),
      y2: ({after}) => Math.min(after, ceiling),
      fill,
      fillOpacity,
      shapeRendering: "crispEdges"
    });
  const seeds = sweep?.seeds ?? [];
  const band = groundBetween(attainmentSurface(seeds, 1), attainmentSurface(seeds, seeds.length), right);
  const gained = previous ? ground.filter(({before, after}) => after < before) : [];
  const lost = ground.filter(({before, after}) => after > before);

  const onStairs = new Set(corners);
  const dots = {
    ...XY,
    r: ({balance}: Criteria) =>
      (width < 500 ? 0.75 : 1) * (3.2 + 5.3 * Math.sqrt(Math.min(1, balance / axes.balance[1]))),
    title: ({cost, loyalty, balance}: Criteria) => `Cost ${fixed(cost)}, loyalty ${loyalty}, balance ${fixed(balance)}`
  };
  const near = front.filter(inView);
  const far = front.filter((plan) => !inView(plan));
  const dearest = Math.max(...far.map(({cost}) => cost));
  const reach = dearest > ceiling ? `, up to ${fixed(dearest, 0)} min` : "";
  const others = near.filter((plan) => !onStairs.has(plan));
  const steps = near.filter((plan) => onStairs.has(plan));

  const keys: (Key | false | undefined)[] = [
    {label: "this run", color: COLOR.blue, symbol: "━"},
    previous && {label: "previous", color: COLOR.ink, symbol: "┅"},
    previous && {label: "gained", color: COLOR.green},
    previous && {label: "lost", color: COLOR.orange},
    {label: `size: balance, to ${fixed(axes.balance[1], 0)} min²`, color: COLOR.blue, symbol: "●"},
    ...family.map(({label, color}) => ({label, color, symbol: "━"})),
    sweep && {label: sweep.seedsLabel, color: COLOR.faint}
  ];
  const chart = withLegend(
    keys.filter((key) => !!key),
    {
      alt: altText(scene, far.length),
      width,
      marginBottom: width < 500 ? 40 : 48,
      marginRight: family.length > 0 && width >= 500 ? 60 : 14,
      x: {
        type: "sqrt",
        domain: axes.loyalty,
        clamp: true,
        label: AXIS.loyalty,
        labelArrow: false,
        ticks: loyaltyTicks(axes.loyalty, width),
        tickFormat: "d"
      },
      y: {domain: axes.cost, clamp: true, grid: true, label: costLabel, ticks: height / 70},
      r: {type: "identity"},
      color: {type: "identity"},
      marks: [
        shade(groundBetween([], corners, right), COLOR.blue, sweep ? 0.04 : 0.1),
        shade(band, COLOR.muted, 0.3),
        shade(gained, COLOR.green, sweep ? 0.16 : 0.42),
        shade(lost, COLOR.orange, sweep ? 0.16 : 0.36),
        family.map(({front: plans, color}) => stairs(plans, {stroke: color, strokeWidth: 2.2})),
        width >= 500 ? familyLabels(family, axes, height) : null,
        previous && stairs(previous, {stroke: COLOR.ink, strokeWidth: 1.5, strokeDasharray: "5 4"}),
        stairs(front, {stroke: COLOR.blue, strokeWidth: 3}),
        sweep ? null : Plot.dot(others, {...dots, stroke: COLOR.blue, strokeWidth: 1, strokeOpacity: 0.6}),
        Plot.dot(steps, {...dots, fill: COLOR.blue, fillOpacity: 0.8, stroke: COLOR.paper, strokeWidth: 1}),
        Plot.dot(far, {
          ...dots,
          r: 3.5,
          symbol: "triangle",
          rotate: ({cost, loyalty}) => (cost > ceiling ? 0 : cost < floor ? 180 : loyalty > right ? 90 : 270),
          fill: (plan) => (onStairs.has(plan) ? COLOR.blue : COLOR.muted)
        }),
        Plot.text(far.length > 0 ? [`▲ ${plural(far.length, "plan")} beyond the edge${reach}`] : [], {
          ...HALO,
          frameAnchor: "top-right",
          dx: -8,
          dy: 9,
          fill: COLOR.muted
        }),
        Plot.text(sweep && width < 500 ? [] : ["↙ better"], {
          frameAnchor: "bottom-left",
          dx: 6,
          dy: -6,
          fill: COLOR.muted
        })
      ]
    }
  );
  return {...chart, height};
}

/**
 * The part of a staircase that is within the axes. The scales clamp, which puts a far plan on the edge, but would also
 * draw far steps along it. `wall` carries the first step up to the top.
 */
function outline(corners: readonly Corner[], axes: Ranges, wall: boolean): Corner[] {
  const [[left, right], [floor, ceiling]] = [axes.loyalty, axes.cost];
  const entry = {loyalty: left, cost: costAt(corners, left)};
  const steps = [entry, ...corners.filter(({loyalty}) => loyalty > left && loyalty <= right)].filter(
    ({cost}) => cost <= ceiling
  );
  if (steps.length === 0) return [];
  const fromTop = steps[0] !== entry && (wall || steps[0] !== corners[0]);
  const path = [...(fromTop ? [{...steps[0], cost: ceiling}] : []), ...steps, {...steps.at(-1)!, loyalty: right}];
  const exit = path.findIndex(({cost}) => cost < floor);
  return exit < 0 ? path : path.slice(0, exit + 1);
}

/** Round numbers, the roundest first, as long as they keep their distance on a square-root scale. */
function loyaltyTicks([left, right]: Ranges["loyalty"], width: number): number[] {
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

/** Names each front at its right end, where there is room. The key names them all. */
function familyLabels(
  family: readonly {label: string; front: Front; color: string}[],
  {cost: [floor, ceiling]}: Ranges,
  height: number
): Plot.Markish {
  const ends = family
    .map((member) => ({...member, cost: Math.min(...member.front.map(({cost}) => cost))}))
    .filter(({cost}) => cost >= floor && cost <= ceiling);
  const room = (LABEL_ROOM * (ceiling - floor)) / (height - 110);
  const clear = ends.filter((end) => ends.every((other) => other === end || Math.abs(other.cost - end.cost) > room));
  return Plot.text(clear, {
    y: "cost",
    text: "label",
    frameAnchor: "right",
    dx: 5,
    textAnchor: "start",
    fontWeight: 700
  });
}

function altText({front, previous, sweep}: StaircaseScene, far: number): string {
  const layers = [
    {label: "This run", front},
    ...(previous ? [{label: "Previous run", front: previous}] : []),
    ...(sweep?.family ?? []).filter((member) => member.front.length > 0)
  ];
  const edge = far > 0 ? ` At the edge: ${plural(far, "plan")}.` : "";
  return `The staircase of cost against loyalty. ${frontSummary(layers, ["loyalty", "cost"])}${edge}`;
}
