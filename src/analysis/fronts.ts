import {lowest, sum} from "../solver/lists.js";
import {CRITERIA, dominates, type Criteria} from "../solver/search/dominance.js";
import {hypervolume} from "./hypervolume.js";

export type Front = readonly Criteria[];

/** The best and the worst value of each objective. Fronts that are compared must share one frame. */
export interface Frame {
  readonly best: Criteria;
  readonly worst: Criteria;
}

/** Beyond the worst values, so that the extreme plans count too. */
export const REFERENCE = 1.1;

export function frameOf(fronts: readonly Front[]): Frame {
  const points = fronts.flat();
  const extreme = (pick: (a: number, b: number) => number): Criteria => {
    const [cost, loyalty, balance] = CRITERIA.map((criterion) =>
      points.reduce((value, point) => pick(value, point[criterion]), points[0]?.[criterion] ?? 0)
    );
    return {cost, loyalty, balance};
  };
  return {best: extreme(Math.min), worst: extreme(Math.max)};
}

/** 0 at the frame's best value and 1 at its worst. */
function normalise(point: Criteria, {best, worst}: Frame): number[] {
  return CRITERIA.map((criterion) => (point[criterion] - best[criterion]) / (worst[criterion] - best[criterion] || 1));
}

/** The share of the frame, out to the reference point, that the front dominates. Higher is better. */
export function hypervolumeShare(front: Front, frame: Frame): number {
  const points = front.map((point) => normalise(point, frame));
  return hypervolume(points, [REFERENCE, REFERENCE, REFERENCE]) / REFERENCE ** 3;
}

/** The share of `other`'s plans that some plan of `front` dominates. */
export function dominatedShare(front: Front, other: Front): number {
  return other.filter((point) => front.some((rival) => dominates(rival, point))).length / Math.max(other.length, 1);
}

export function nonDominated<T extends Criteria>(points: readonly T[]): T[] {
  return points.filter((point) => !points.some((rival) => dominates(rival, point)));
}

/** The plan furthest below the plane through the normalised extremes: past it, each gain costs more than it brings. */
export function knee<T extends Criteria>(front: readonly T[]): T {
  const frame = frameOf([front]);
  return lowest(front, (point) => sum(normalise(point, frame)));
}

/** The plan whose worst weighted shortfall is smallest (Chebyshev). Unlike a weighted sum, it can reach every plan. */
export function preferred<T extends Criteria>(candidates: readonly T[], importance: Criteria, frame: Frame): T {
  return lowest(candidates, (point) => {
    const shortfalls = normalise(point, frame).map((value, axis) => value * importance[CRITERIA[axis]]);
    return Math.max(...shortfalls) + 1e-3 * sum(shortfalls);
  });
}

/**
 * The trade-off in cost and loyalty that at least `runs` of the fronts attain, as the corners of a staircase.
 * With half of the runs, it is the median attainment surface.
 */
export function attainmentSurface(fronts: readonly Front[], runs: number): {loyalty: number; cost: number}[] {
  const loyalties = [...new Set(fronts.flat().map(({loyalty}) => loyalty))].sort((a, b) => a - b);
  const corners: {loyalty: number; cost: number}[] = [];
  for (const loyalty of loyalties) {
    const costs = fronts.map((front) => Math.min(...front.filter((p) => p.loyalty <= loyalty).map((p) => p.cost)));
    const cost = costs.sort((a, b) => (a === b ? 0 : a - b))[runs - 1];
    if (cost < (corners.at(-1)?.cost ?? Infinity)) corners.push({loyalty, cost});
  }
  return corners;
}

/** Of a front in cost and loyalty, sorted by loyalty, the plans that some weighted sum picks: its lower convex hull. */
export function supported<T extends Criteria>(front: readonly T[]): T[] {
  const slope = (a: T, b: T): number => (b.cost - a.cost) / (b.loyalty - a.loyalty);
  const hull: T[] = [];
  for (const point of front) {
    while (hull.length > 1 && slope(hull.at(-2)!, hull.at(-1)!) > slope(hull.at(-1)!, point)) hull.pop();
    hull.push(point);
  }
  return hull;
}
