import {TOWN, VILLAGES} from "../../io/generator/ferrara.js";
import {hasDegrees, hasKilometres} from "../../io/week-faults.js";
import {lowest, range} from "../../solver/lists.js";
import {placesOf, type Place, type WeekFile} from "../../solver/model/week-file.js";
import {extent} from "./plot.js";
import type {Box, Point} from "./sketch.js";

/** Where to draw the depot, the patients and the bases, in km, or in minutes if the week has no coordinates. */
export interface Geography {
  readonly places: readonly Point[];
  readonly names: readonly (Point & {name: string})[];
  readonly unit: "km" | "min";
}

const KM_PER_DEGREE = 111.2;
const known = new WeakMap<WeekFile, Geography>();

export function geographyOf(week: WeekFile): Geography {
  if (!known.has(week)) known.set(week, survey(week));
  return known.get(week)!;
}

/** Fits places into a box of pixels, with north up and one scale for both axes. */
export function projection(
  places: readonly Point[],
  box: Box
): {pixel: (position: Point) => Point; unitsPerPixel: number} {
  const [[west, east], [south, north]] = [places.map(({x}) => x), places.map(({y}) => y)].map((all) => extent(all, 0));
  const unitsPerPixel = Math.max((east - west) / box.width, (north - south) / box.height);
  const pixel = ({x, y}: Point): Point => ({
    x: box.x + box.width / 2 + (x - (west + east) / 2) / unitsPerPixel,
    y: box.y + box.height / 2 - (y - (south + north) / 2) / unitsPerPixel
  });
  return {pixel, unitsPerPixel};
}

function survey(week: WeekFile): Geography {
  const places = placesOf(week);
  if (places.every(hasDegrees)) {
    const squeeze = Math.cos((week.depot.lat! * Math.PI) / 180);
    const project = ({lat, lon}: Place): Point => ({x: lon! * squeeze * KM_PER_DEGREE, y: lat! * KM_PER_DEGREE});
    const positions = places.map(project);
    const names = [TOWN, ...VILLAGES]
      .map((settlement) => ({name: settlement.name, ...project(settlement)}))
      .filter(({x, y}) => positions.some((place) => Math.hypot(place.x - x, place.y - y) < 1.5));
    return {places: positions, names, unit: "km"};
  }
  if (places.every(hasKilometres)) return {places: places as Point[], names: [], unit: "km"};
  return {places: layOut(week.travelMinutes!), names: [], unit: "min"};
}

/** FastMap (Faloutsos and Lin): each axis runs between two places that lie far apart, and explains what the last left. */
function layOut(minutes: readonly (readonly number[])[]): Point[] {
  const places = range(minutes.length);
  const axis = (squared: (a: number, b: number) => number): number[] => {
    const furthestFrom = (from: number): number => lowest(places, (place) => -squared(from, place));
    const start = furthestFrom(0);
    const end = furthestFrom(start);
    const span = squared(start, end);
    return places.map((place) =>
      span > 0 ? (squared(start, place) + span - squared(end, place)) / (2 * Math.sqrt(span)) : 0
    );
  };
  const squared = (a: number, b: number): number => (a === b ? 0 : ((minutes[a][b] + minutes[b][a]) / 2) ** 2);
  const xs = axis(squared);
  const ys = axis((a, b) => Math.max(0, squared(a, b) - (xs[a] - xs[b]) ** 2));
  return places.map((place) => ({x: xs[place], y: ys[place]}));
}
