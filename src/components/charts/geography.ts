import {TOWN, VILLAGES} from "../../io/generator/ferrara.js";
import {hasDegrees, hasKilometres} from "../../io/week-faults.js";
import {lowest, range} from "../../solver/lists.js";
import type {Place, WeekFile} from "../../solver/model/week-file.js";

export interface Position {
  readonly x: number;
  readonly y: number;
}

/** Where to draw the depot and the patients, in km, or in minutes if the week has no coordinates. */
export interface Geography {
  readonly places: readonly Position[];
  readonly names: readonly (Position & {name: string})[];
  readonly unit: "km" | "min";
}

const KM_PER_DEGREE = 111.2;
const known = new WeakMap<WeekFile, Geography>();

export function geographyOf(week: WeekFile): Geography {
  if (!known.has(week)) known.set(week, survey(week));
  return known.get(week)!;
}

function survey(week: WeekFile): Geography {
  const places = [week.depot, ...week.patients];
  if (places.every(hasDegrees)) {
    const squeeze = Math.cos((week.depot.lat! * Math.PI) / 180);
    const project = ({lat, lon}: Place): Position => ({x: lon! * squeeze * KM_PER_DEGREE, y: lat! * KM_PER_DEGREE});
    const positions = places.map(project);
    const names = [TOWN, ...VILLAGES]
      .map((settlement) => ({name: settlement.name, ...project(settlement)}))
      .filter(({x, y}) => positions.some((place) => Math.hypot(place.x - x, place.y - y) < 1.5));
    return {places: positions, names, unit: "km"};
  }
  if (places.every(hasKilometres)) return {places: places as Position[], names: [], unit: "km"};
  return {places: layOut(week.travelMinutes!), names: [], unit: "min"};
}

/** FastMap (Faloutsos and Lin): each axis runs between two places that lie far apart, and explains what the last left. */
function layOut(minutes: readonly (readonly number[])[]): Position[] {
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
