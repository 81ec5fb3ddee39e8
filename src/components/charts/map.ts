import * as Plot from "@observablehq/plot";
import {lowest} from "../../solver/lists.js";
import type {Tour} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import type {Week} from "../../solver/model/week.js";
import {geographyOf, type Position} from "./geography.js";
import {COLOR} from "./palette.js";
import {clipped, extent, HALO, pickable, type Chart} from "./plot.js";

export interface Route {
  readonly tour: Tour;
  readonly color: string;
  readonly label?: string;
  readonly faded?: boolean;
  readonly onPick?: () => void;
}

export interface MapView {
  readonly file: WeekFile;
  readonly week: Week;
  readonly routes: readonly Route[];
  /** Patients to ring. */
  readonly marked?: readonly number[];
  readonly onPatient?: (patient: number) => void;
  readonly alt: string;
  readonly height?: number;
}

interface Label extends Position {
  readonly text: string;
  readonly color: string;
  readonly strong?: boolean;
}

const MARGIN = 18;
const FEW_PATIENTS = 20;

/** The district with no tiles: homes, the depot, tours, place names and a scale bar. */
export function mapChart(
  {file, week, routes, marked = [], onPatient, alt, height: tallest = 460}: MapView,
  width: number
): Chart {
  const {places, names, unit} = geographyOf(file);
  const height = Math.min(tallest, width);
  const [xs, ys] = [
    extent(
      places.map(({x}) => x),
      0
    ),
    extent(
      places.map(({y}) => y),
      0
    )
  ].map(([low, high]) => ({middle: (low + high) / 2, span: high - low}));
  const perPixel = Math.max(xs.span / (width - 4 * MARGIN), ys.span / (height - 3 * MARGIN));
  const domain = (middle: number, pixels: number): number[] => [
    middle - (perPixel * pixels) / 2,
    middle + (perPixel * pixels) / 2
  ];
  const [xDomain, yDomain] = [domain(xs.middle, width), domain(ys.middle, height)];

  const [depot, ...positions] = places;
  const homes = positions.map((position, patient) => ({...position, patient, id: week.patients[patient].id}));
  const stopsOf = (tour: Tour): typeof homes => tour.map((service) => homes[week.services[service].patient]);
  const driven = routes.filter(({tour}) => tour.length > 0).sort((a, b) => Number(b.faded ?? 0) - Number(a.faded ?? 0));
  const lines = driven.flatMap((route, z) =>
    [depot, ...stopsOf(route.tour), depot].map(({x, y}) => ({x, y, z, route}))
  );
  const lit = driven.filter(({faded}) => !faded);
  const stops = lit.flatMap(({tour, color}) => stopsOf(tour).map((home) => ({...home, color})));

  const outermost = (tour: Tour): Position => lowest(stopsOf(tour), ({x, y}) => -Math.hypot(x - depot.x, y - depot.y));
  const named = homes.length <= FEW_PATIENTS ? homes : marked.length === 1 ? [homes[marked[0]]] : [];
  const labels = spreadOut(perPixel, xDomain, depot, [
    ...lit.flatMap(({tour, label, color}) =>
      label ? [{...outermost(tour), text: clipped(label), color, strong: true}] : []
    ),
    ...named.map(({x, y, id}) => ({x, y, text: clipped(id), color: COLOR.ink})),
    // Among many tours, only the larger places are named.
    ...names.slice(0, lit.length > 4 ? 7 : undefined).map(({x, y, name}) => ({x, y, text: name, color: COLOR.muted}))
  ]);
  const bar = 10 ** Math.round(Math.log10(60 * perPixel));
  const corner = {x: xDomain[0] + 4 * perPixel, y: yDomain[0] + 6 * perPixel};
  const scaleText =
    unit === "km" ? `${bar} km` : `${bar} min. Laid out from travel times: the week has no coordinates.`;
  const xy = {x: "x", y: "y"};
  const pick = (data: typeof homes): Plot.MarkOptions =>
    pickable(data, onPatient && (({patient}) => onPatient(patient)));

  return {
    alt,
    width,
    height,
    marginTop: 0,
    marginRight: 0,
    marginBottom: 0,
    marginLeft: 0,
    x: {axis: null, domain: xDomain},
    y: {axis: null, domain: yDomain},
    color: {type: "identity"},
    marks: [
      Plot.line(lines, {
        ...xy,
        z: "z",
        strokeWidth: 1.7,
        stroke: ({route}) => (route.faded ? COLOR.faint : route.color),
        ...pickable(lines, routes.some(({onPick}) => onPick) ? ({route}) => route.onPick?.() : undefined)
      }),
      Plot.dot(homes, {
        ...xy,
        r: 2.4,
        fill: routes.length + marked.length > 0 ? COLOR.faint : COLOR.blue,
        stroke: "transparent",
        strokeWidth: 6,
        title: "id",
        ...pick(homes)
      }),
      Plot.dot(stops, {...xy, r: 3.4, fill: "color", title: "id", ...pick(stops)}),
      Plot.dot(
        marked.map((patient) => homes[patient]),
        {...xy, r: 7, stroke: COLOR.red, strokeWidth: 2}
      ),
      Plot.dot([depot], {...xy, r: 6, symbol: "square", fill: COLOR.ink, stroke: COLOR.paper, title: () => "Depot"}),
      ...[false, true].map((strong) =>
        Plot.text(
          labels.filter((label) => Boolean(label.strong) === strong),
          {
            ...xy,
            ...HALO,
            text: "text",
            fill: "color",
            pointerEvents: "none",
            ...(strong ? {fontWeight: 700} : {fontSize: 11})
          }
        )
      ),
      Plot.link([corner], {x1: "x", y1: "y", x2: corner.x + bar, y2: "y", stroke: COLOR.muted}),
      Plot.text([corner], {...xy, text: () => scaleText, dy: -9, textAnchor: "start", fill: COLOR.muted, fontSize: 11})
    ]
  };
}

/** Puts each label above or below its place, whichever is free, and leaves it out if neither is. Earlier ones win. */
function spreadOut(perPixel: number, [left, right]: number[], depot: Position, labels: readonly Label[]): Label[] {
  const halfWidth = ({text}: Label): number => (3.3 * text.length + 2) * perPixel;
  // A blank label keeps the others off the depot.
  const placed: Label[] = [{...depot, text: " ", color: "none"}];
  for (const label of labels) {
    const x = Math.min(Math.max(label.x, left + halfWidth(label)), right - halfWidth(label));
    const collides = (y: number): boolean =>
      placed.some(
        (other) =>
          Math.abs(other.y - y) < 11.5 * perPixel && Math.abs(other.x - x) < halfWidth(other) + halfWidth(label)
      );
    const y = [12, -13].map((pixels) => label.y + pixels * perPixel).find((candidate) => !collides(candidate));
    if (y !== undefined) placed.push({...label, x, y});
  }
  return placed;
}
