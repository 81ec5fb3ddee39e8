// How far a front is from a reference front. Every objective is minimised, and lower is better in every indicator.
import {range, sum} from "../solver/lists.js";
import {TOLERANCE} from "../solver/model/objectives.js";
import {hypervolume, type Point} from "./hypervolume.js";

/** For each point of the reference, how far the front's nearest point is from it. */
function gaps(front: readonly Point[], reference: readonly Point[], gap: (a: Point, z: Point) => number): number[] {
  return reference.map((z) => front.reduce((least, a) => Math.min(least, gap(a, z)), Infinity));
}

/**
 * IGD+ (Ishibuchi and others, 2015): the mean distance from each point of the reference to the nearest of the front,
 * counting only the objectives in which the front is worse.
 */
export function igdPlus(front: readonly Point[], reference: readonly Point[]): number {
  const shortfall = (a: Point, z: Point): number =>
    Math.sqrt(a.reduce((total, value, axis) => total + Math.max(0, value - z[axis]) ** 2, 0));
  return sum(gaps(front, reference, shortfall)) / reference.length;
}

/**
 * Epsilon (Zitzler and others, 2003): the least amount by which the front must improve, in every objective at once,
 * to cover the whole reference. The multiplicative kind is a factor, and needs values above 0.
 */
export function epsilon(front: readonly Point[], reference: readonly Point[], multiplicative = false): number {
  const excess = (a: Point, z: Point): number =>
    a.reduce((most, value, axis) => Math.max(most, multiplicative ? value / z[axis] : value - z[axis]), -Infinity);
  return gaps(front, reference, excess).reduce((most, gap) => Math.max(most, gap), -Infinity);
}

/** The items that no other dominates, in order of the first objective. Of equal ones, the first. */
export function paretoSet<T>(items: readonly T[], pointOf: (item: T) => Point): T[] {
  const covers = (a: Point, b: Point): boolean => a.every((value, axis) => value <= b[axis] + TOLERANCE);
  let kept: {item: T; point: Point}[] = [];
  for (const item of items) {
    const point = pointOf(item);
    if (kept.some((member) => covers(member.point, point))) continue;
    kept = [...kept.filter((member) => !covers(point, member.point)), {item, point}];
  }
  return kept.sort((a, b) => a.point[0] - b.point[0]).map(({item}) => item);
}

/** Puts each objective on a scale from 0, the best of these points, to 1, their worst. Where they agree, it only shifts. */
export function scaleOver(points: readonly Point[]): (point: Point) => Point {
  const [best, worst] = [Math.min, Math.max].map((pick) =>
    range(points[0].length).map((axis) => points.reduce((end, point) => pick(end, point[axis]), points[0][axis]))
  );
  const spans = worst.map((value, axis) => (value - best[axis] > TOLERANCE ? value - best[axis] : 1));
  return (point) => point.map((value, axis) => (value - best[axis]) / spans[axis]);
}

export const INDICATORS = ["igdPlus", "epsilon", "hypervolume"] as const;
export type Indicator = (typeof INDICATORS)[number];

/** Beyond the worst values, so that the extreme plans count too. */
const REFERENCE = 1.1;

/** All three on the reference's own scale. The hypervolume is a share of the reference's, so there higher is better. */
export function indicatorsAgainst(reference: readonly Point[]): (front: readonly Point[]) => Record<Indicator, number> {
  const scale = scaleOver(reference);
  const target = reference.map(scale);
  const corner = target[0].map(() => REFERENCE);
  const whole = hypervolume(target, corner);
  return (front) => {
    const points = front.map(scale);
    return {
      igdPlus: igdPlus(points, target),
      epsilon: epsilon(points, target),
      hypervolume: hypervolume(points, corner) / whole
    };
  };
}
