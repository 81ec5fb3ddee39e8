import type * as Plot from "@observablehq/plot";
import {DEPOT} from "../../solver/model/week.js";
import {boxAround} from "./labels.js";
import {lettering} from "./map-lettering.js";
import {layOutMap, pathOf, type MapView, type Route} from "./map-view.js";
import {COLOR} from "./palette.js";
import type {Chart} from "./plot.js";
import {boxes, dots, framed, lines, sheet, type Point} from "./sketch.js";

/** The district with no tiles: homes, the depot and bases, tours, place names and a scale bar. */
export function mapChart(view: MapView, width: number): Chart {
  const {week, marked = [], alt} = view;
  const layout = layOutMap(view, width);
  const {places, height} = layout;
  const routes = view.routes.filter(({tour}) => tour.length > 0);
  const quiet = routes.filter(({color}) => !color).map((route) => pathOf(week, layout, route));
  const rings = marked.map((patient) => places[patient + 1]);
  const homes = places.slice(1, week.patients.length + 1);
  const bases = places.slice(week.patients.length + 1);
  // The more there is, the fainter each, so that a large week is a texture and not a blot.
  const crowd = Math.min(1, Math.sqrt((300 * Math.sqrt(view.camera?.k ?? 1)) / homes.length));
  const presence = Math.min(1, Math.sqrt(15 / quiet.length));

  const inFocus = ({color, ...route}: Route): Plot.Markish[] => {
    if (!color) return [];
    const path = pathOf(week, layout, route);
    return [
      lines([path.slice(0, -1)], color, {width: 2}),
      lines([path.slice(-2)], color, {width: 1.5, dash: "4 3"}),
      dots(path.slice(1, -1), color, 3)
    ];
  };
  const squares = (points: readonly Point[], size: number, color: string): Plot.Markish =>
    boxes(
      points.map((point) => boxAround(point, size)),
      color
    );

  return {
    ...sheet(width, height),
    alt,
    marks: [
      framed([
        // Legs to and from home would tie all the tours in one knot, so they recede further.
        lines(
          quiet.flatMap((path) => [path.slice(0, 2), path.slice(-2)]),
          COLOR.faint,
          {opacity: 0.35 * presence ** 2}
        ),
        lines(
          quiet.map((path) => path.slice(1, -1)),
          COLOR.faint,
          {width: 1.2, opacity: presence}
        ),
        dots(
          homes,
          routes.length + marked.length > 0 ? COLOR.faint : COLOR.blue,
          homes.length < 50 ? 3 : 0.5 + 1.8 * crowd
        ),
        ...routes.flatMap(inFocus),
        squares(bases, 9, COLOR.ink),
        squares(bases, 5, COLOR.paper),
        squares([places[DEPOT]], 13, COLOR.paper),
        squares([places[DEPOT]], 10, COLOR.ink),
        dots(rings, COLOR.green, marked.length === 1 ? 13 : 7, 0.3),
        dots(rings, COLOR.green, 3.2)
      ]),
      ...lettering({...view, routes}, layout)
    ]
  };
}
