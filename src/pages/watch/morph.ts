import {between, type Point} from "../../components/charts/sketch.js";

/** So many points, evenly along a straight line and short of its ends. */
function along(from: Point, to: Point, count: number): Point[] {
  return Array.from({length: count}, (_, index) => between(from, to, (index + 1) / (count + 1)));
}

/**
 * A tour part of the way from one list of places to another, each from home and back. The line lets go of a place
 * that it loses, as a rubber band would, and stretches out to one that it gains.
 */
export function morph(a: readonly number[], b: readonly number[], places: readonly Point[], share: number): Point[] {
  const line = [places[a[0]]];
  let [inA, inB] = [0, 0];
  while (inA < a.length - 1) {
    const nextA = a.findIndex((place, index) => index > inA && b.includes(place, inB + 1));
    const nextB = b.indexOf(a[nextA], inB + 1);
    const [from, to] = [places[a[inA]], places[a[nextA]]];
    const [lost, gained] = [a.slice(inA + 1, nextA), b.slice(inB + 1, nextB)].map((run) => run.map((at) => places[at]));
    const before = [...lost, ...along(lost.at(-1) ?? from, to, gained.length), to];
    const after = [...along(from, gained[0] ?? to, lost.length), ...gained, to];
    line.push(...before.map((point, index) => between(point, after[index], share)));
    [inA, inB] = [nextA, nextB];
  }
  return line;
}
