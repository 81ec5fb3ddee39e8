import {lowest, sum} from "../solver/lists.js";
import {CRITERIA, dominates, type Criteria} from "../solver/search/dominance.js";

export type Front = readonly Criteria[];

/** The best and the worst value of each objective. Fronts that are compared must share one frame. */
export interface Frame {
  readonly best: Criteria;
  readonly worst: Criteria;
}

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

/** The share of `other`'s plans that some plan of `front` dominates. */
export function dominatedShare(front: Front, other: Front): number {
  return other.filter((point) => front.some((rival) => dominates(rival, point))).length / Math.max(other.length, 1);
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
