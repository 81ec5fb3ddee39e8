import * as Plot from "@observablehq/plot";
import {lowest} from "../../solver/lists.js";
import {DEPOT} from "../../solver/model/week.js";
import {geographyOf} from "./geography.js";
import {boxAround, Labeller} from "./labels.js";
import {layOutMap, pathOf, stopsOf, WHOLE, type MapLayout, type MapView, type Route} from "./map-view.js";
import {COLOR} from "./palette.js";
import {clipped, HALO} from "./plot.js";
import {distance, dots, edges, lines, textWidth, words, type Point, type Words} from "./sketch.js";

/** With no more homes than this in sight, each is named. */
const FEW_HOMES = 30;
const FEW_TOURS = 16;
const BADGE = 17;
/** The zoom buttons, in the top right corner. */
const BUTTONS = {width: 40, height: 148};

/** Everything that is written on the map, the most needed first. */
export function lettering(view: MapView, layout: MapLayout): Plot.Markish[] {
  const {file, week, routes, marked = []} = view;
  const {places, width, height} = layout;
  const room = new Labeller(width, height);
  const inSight = ({x, y}: Point): boolean => x >= 0 && y >= 0 && x <= width && y <= height;
  const write = (all: readonly Words[], fontSize: number, style: Plot.TextOptions, gap?: number): Plot.Markish => {
    const placed = all.filter(inSight).flatMap(({text, ...point}) => {
      const centre = room.beside(point, text, fontSize, gap) ?? room.beside(point, text, fontSize, BADGE / 2 + 2);
      return centre ? [{text, ...centre}] : [];
    });
    return words(placed, {...HALO, fontSize, ...style});
  };
  const homeOf = (patient: number): Words => ({...places[patient + 1], text: clipped(week.patients[patient].id)});
  const labelOf = (route: Route): Words[] => {
    const [home, ...stops] = pathOf(week, layout, route);
    const outermost = lowest(stops.filter(inSight), (stop) => -distance(stop, home));
    return route.label && outermost ? [{...outermost, text: clipped(route.label)}] : [];
  };

  const lit = routes.filter(({color}) => color);
  const starts = [...new Set([DEPOT, ...lit.map(({home = DEPOT}) => home)])].map((place) => ({
    ...places[place],
    text: place === DEPOT ? "Depot" : clipped(file.bases![place - week.patients.length - 1].id)
  }));
  if (view.camera) room.keepClear({x: width - BUTTONS.width, y: 0, ...BUTTONS});
  for (const start of starts) room.keepClear(boxAround(start, 12));
  const seen = week.patients.flatMap((_, patient) => (inSight(places[patient + 1]) ? [patient] : []));
  const chosen = marked.length === 1 ? marked : [];

  return [
    ...scaleBar(view, layout, room),
    ...inset(view, layout, room),
    ...routes.filter(({numbered}) => numbered).flatMap((route) => badges(view, layout, route, room, inSight)),
    write(chosen.map(homeOf), 12, {fill: COLOR.green, fontWeight: 700}, 12),
    ...lit.map((route) => write(labelOf(route), 13, {fill: route.color, fontWeight: 700})),
    write(starts, 11, {}, 7),
    write(seen.length <= FEW_HOMES ? seen.filter((patient) => !chosen.includes(patient)).map(homeOf) : [], 11, {}),
    write(routes.length <= FEW_TOURS ? routes.filter(({color}) => !color).flatMap(labelOf) : [], 11, {
      fill: COLOR.muted,
      fontWeight: 700
    }),
    write(
      // Only the larger places are named until the reader comes closer.
      layout.names
        .filter(inSight)
        .slice(0, width / 60)
        .map(({name, x, y}) => ({text: name, x, y})),
      11,
      {fill: COLOR.muted, fontStyle: "italic"}
    )
  ];
}

/** A number on each stop. Where stops crowd, the number steps aside, on a line to its home. */
function badges(
  {week, marked}: MapView,
  {places}: MapLayout,
  {tour, color = COLOR.blue, stopsBefore = 0}: Route,
  room: Labeller,
  inSight: (point: Point) => boolean
): Plot.Markish[] {
  const placed = stopsOf(week, tour).flatMap((place, index) => {
    const centre = inSight(places[place]) && room.near(places[place], BADGE);
    return centre
      ? [{...centre, text: String(stopsBefore + index + 1), home: places[place], ringed: marked?.includes(place - 1)}]
      : [];
  });
  return [
    lines(
      placed.map((badge) => [badge, badge.home]),
      COLOR.muted,
      {width: 0.7}
    ),
    dots(placed, COLOR.paper, BADGE / 2 + 0.5),
    dots(placed, color, BADGE / 2 - 0.7),
    dots(
      placed.filter(({ringed}) => ringed),
      COLOR.green,
      BADGE / 2 - 0.7
    ),
    words(placed, {fill: COLOR.paper, fontSize: 11, fontWeight: 700})
  ];
}

/** Once zoomed in: the whole district in a corner, with the part that is in sight. */
function inset(view: MapView, {width, height}: MapLayout, room: Labeller): Plot.Markish[] {
  if (!view.camera || view.camera.k < 1.3) return [];
  const {k, x, y} = view.camera;
  const shrink = 0.17;
  const box = {x: 5, y: 5, width: shrink * width, height: shrink * height};
  const small = (point: Point): Point => ({x: box.x + shrink * point.x, y: box.y + shrink * point.y});
  const sight = {...small({x: -x / k, y: -y / k}), width: box.width / k, height: box.height / k};
  room.keepClear(box);
  return [
    Plot.rect([box], {...edges, fill: COLOR.paper, stroke: COLOR.line, rx: 4}),
    dots(layOutMap({...view, camera: WHOLE}, width).places.map(small), COLOR.faint, 0.8),
    Plot.rect([sight], {...edges, stroke: COLOR.ink})
  ];
}

function scaleBar({file}: MapView, {height, unitsPerPixel}: MapLayout, room: Labeller): Plot.Markish[] {
  const power = 10 ** Math.floor(Math.log10(90 * unitsPerPixel));
  const length = Number((power * [5, 2, 1].find((factor) => factor * power <= 90 * unitsPerPixel)!).toPrecision(1));
  const text = geographyOf(file).unit === "km" ? `${length} km` : `${length} min, laid out from travel times`;
  const [x, y] = [6, height - 6];
  room.keepClear({x: 0, y: y - 20, width: x + Math.max(textWidth(text, 11), length / unitsPerPixel), height: 26});
  return [
    lines([[x, x + length / unitsPerPixel].map((end) => ({x: end, y}))], COLOR.muted),
    words([{text, x, y: y - 10}], {...HALO, textAnchor: "start", fill: COLOR.muted, fontSize: 11})
  ];
}
