import {hasDay} from "../model/days.js";
import {DEPOT, type Week} from "../model/week.js";

/**
 * Travel that a stop at each place is sure to cause on this day: the shortest way in, plus the least that is left of
 * any way out once its end has been charged for coming in. No leg is charged more than its length.
 *
 * The matrix can take 200 MB, so both passes read it along its rows.
 */
export function stopTolls({services, travel, placeCount}: Week, day: number): Float64Array {
  const possible = services.filter(({days}) => hasDay(days, day)).map(({place}) => place);
  const places = Int32Array.from(new Set([DEPOT, ...possible])).sort();
  const rowOf = (from: number): Float64Array => travel.subarray(from * placeCount, (from + 1) * placeCount);

  const inward = new Float64Array(placeCount).fill(Infinity);
  for (const from of places) lowerTo(inward, rowOf(from), places, from);
  inward[DEPOT] = 0;

  const tolls = new Float64Array(placeCount);
  for (const from of places.subarray(1)) tolls[from] = inward[from] + leastLeft(inward, rowOf(from), places, from);
  return tolls;
}

function lowerTo(inward: Float64Array, row: Float64Array, places: Int32Array, from: number): void {
  for (let index = 0; index < places.length; index++) {
    const to = places[index];
    if (row[to] < inward[to] && to !== from) inward[to] = row[to];
  }
}

function leastLeft(inward: Float64Array, row: Float64Array, places: Int32Array, from: number): number {
  let least = Infinity;
  for (let index = 0; index < places.length; index++) {
    const to = places[index];
    if (row[to] - inward[to] < least && to !== from) least = row[to] - inward[to];
  }
  return least;
}
