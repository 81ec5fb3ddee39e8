import type {Week} from "../model/week.js";

const ASCENT_STEPS = 60;

/** Floyd and Warshall. With the triangle inequality restored, skipping a stop can only shorten a tour. */
export function shortestPaths({travel, placeCount}: Week): Float64Array {
  const paths = travel.slice();
  for (let via = 0; via < placeCount; via++) {
    for (let from = 0; from < placeCount; from++) {
      const toVia = paths[from * placeCount + via];
      for (let to = 0; to < placeCount; to++) {
        const through = toVia + paths[via * placeCount + to];
        if (through < paths[from * placeCount + to]) paths[from * placeCount + to] = through;
      }
    }
  }
  return paths;
}

/**
 * Held and Karp's lower bound on a round trip through `count` stops, given symmetric distances. Every tour is a 1-tree,
 * so the lightest 1-tree is a bound, whatever toll each stop adds to its edges. Tolls rise where the tree branches.
 */
export function roundTripBound(count: number, distance: (a: number, b: number) => number): number {
  if (count < 3) return count === 2 ? 2 * distance(0, 1) : 0;
  const tolls = new Float64Array(count);
  let best = 0;
  for (let step = 0; step < ASCENT_STEPS; step++) {
    const {weight, degrees} = lightestOneTree(count, (a, b) => distance(a, b) + tolls[a] + tolls[b]);
    best = Math.max(best, weight - 2 * tolls.reduce((total, toll) => total + toll, 0));
    const stride = (0.15 * best * (ASCENT_STEPS - step)) / ASCENT_STEPS / count;
    degrees.forEach((degree, stop) => (tolls[stop] += stride * (degree - 2)));
  }
  return best;
}

/** Prim's spanning tree of all stops but the first, plus the first stop's two lightest edges. */
function lightestOneTree(count: number, edge: (a: number, b: number) => number): {weight: number; degrees: Int32Array} {
  const degrees = new Int32Array(count);
  let weight = 0;
  const join = (a: number, b: number): void => {
    weight += edge(a, b);
    degrees[a]++;
    degrees[b]++;
  };

  const others = Array.from({length: count - 1}, (_, index) => index + 1);
  const outside = others.slice(1);
  const nearest = new Int32Array(count);
  const reach = new Float64Array(count).fill(Infinity);
  for (let newest = 1; outside.length > 0;) {
    let closest = 0;
    for (let index = 0; index < outside.length; index++) {
      const stop = outside[index];
      const length = edge(newest, stop);
      if (length < reach[stop]) {
        reach[stop] = length;
        nearest[stop] = newest;
      }
      if (reach[stop] < reach[outside[closest]]) closest = index;
    }
    [newest] = outside.splice(closest, 1);
    join(nearest[newest], newest);
  }
  for (const stop of others.sort((a, b) => edge(0, a) - edge(0, b)).slice(0, 2)) join(0, stop);
  return {weight, degrees};
}
