import {placesOf, type Place, type WeekFile} from "./week-file.js";

/** Road time against straight-line distance, fitted on 12 Italian road matrices (docs/method.md). */
export const ROAD = {startMinutes: 3.5, minutesPerKm: 1.45};

const EARTH_RADIUS_KM = 6371;

/** Cosine by its Taylor series, because Math.cos is not the same in every browser (see portable-math.ts). */
function cosine(radians: number): number {
  let term = 1;
  let total = 1;
  for (let n = 2; n <= 40; n += 2) total += term *= (-radians * radians) / (n * (n - 1));
  return total;
}

/** A place as a point in space, in km. Within a district the chord between two is as good as the arc. */
function pointOf({lat, lon, x, y}: Place): number[] {
  if (lat === undefined || lon === undefined) return [x ?? 0, y ?? 0, 0];
  const cos = (degrees: number): number => cosine((degrees * Math.PI) / 180);
  return [cos(lat) * cos(lon), cos(lat) * cos(lon - 90), cos(lat - 90)].map((share) => share * EARTH_RADIUS_KM);
}

/** Measures the straight line between any two of these places. */
export function straightKm(places: readonly Place[]): (from: number, to: number) => number {
  const points = places.map(pointOf);
  return (from, to) => {
    const x = points[from][0] - points[to][0];
    const y = points[from][1] - points[to][1];
    const z = points[from][2] - points[to][2];
    return Math.sqrt(x * x + y * y + z * z);
  };
}

/** An empty table of minutes between all places, and how to fill it, row after row. */
export function travelRows(file: WeekFile): {table: Float64Array; fillRow: (from: number) => void} {
  const places = placesOf(file);
  const count = places.length;
  const table = new Float64Array(count * count);
  const distance = straightKm(places);
  const estimate = (from: number): void => {
    for (let to = 0; to < count; to++) {
      table[from * count + to] = ROAD.startMinutes + ROAD.minutesPerKm * distance(from, to);
    }
  };
  const fillRow = (from: number): void => {
    if (file.travelMinutes) table.set(file.travelMinutes[from], from * count);
    else estimate(from);
    table[from * count + from] = 0;
  };
  return {table, fillRow};
}

/** Minutes between all places: as the week gives them, or else estimated from coordinates. */
export function travelTable(file: WeekFile): Float64Array {
  const {table, fillRow} = travelRows(file);
  placesOf(file).forEach((_, from) => fillRow(from));
  return table;
}
