// A front seen in two objectives: by default, the cheapest plan that each level of loyalty allows.
import {sum} from "../solver/lists.js";
import type {Criteria} from "../solver/search/dominance.js";
import {frameOf, type Frame, type Front} from "./fronts.js";

export type Scores = Readonly<Record<string, number>>;
export type Corner = Pick<Criteria, "cost" | "loyalty">;

/** The names of the objectives on two axes. */
export interface Plane {
  readonly x: string;
  readonly y: string;
}

export const COST_BY_LOYALTY: Plane = {x: "loyalty", y: "cost"};

/** The plans that none beats in both objectives, from left to right. */
export function staircase<T extends Scores>(front: readonly T[], {x, y} = COST_BY_LOYALTY): T[] {
  const corners: T[] = [];
  for (const plan of front.toSorted((a, b) => a[x] - b[x] || a[y] - b[y])) {
    if (plan[y] < (corners.at(-1)?.[y] ?? Infinity)) corners.push(plan);
  }
  return corners;
}

/** The height of a staircase. It is infinite left of its first plan. */
export function heightAt(corners: readonly Scores[], at: number, {x, y} = COST_BY_LOYALTY): number {
  return corners.findLast((corner) => corner[x] <= at)?.[y] ?? Infinity;
}

/** A stretch of loyalty over which two staircases are both level. */
export interface Strip {
  readonly from: number;
  readonly to: number;
  readonly before: number;
  readonly after: number;
}

/** The ground between two staircases, out to the loyalty `end`. Where `after` is the lower, it was gained. */
export function groundBetween(before: readonly Corner[], after: readonly Corner[], end: number): Strip[] {
  const edges = [...new Set([...before, ...after].map(({loyalty}) => loyalty))].filter((edge) => edge < end);
  return edges
    .sort((a, b) => a - b)
    .map((from, index) => ({
      from,
      to: edges[index + 1] ?? end,
      before: heightAt(before, from),
      after: heightAt(after, from)
    }));
}

/** The mean change of cost at equal loyalty, over the levels that both fronts reach. Below 0, ground was gained. */
export function meanShift(before: Front, after: Front): number {
  const [old, fresh] = [before, after].map((front) => staircase(nearPlans(front)));
  const end = Math.max(old.at(-1)!.loyalty, fresh.at(-1)!.loyalty) + 1;
  const shared = groundBetween(old, fresh, end).filter((strip) => Number.isFinite(strip.before + strip.after));
  return sum(shared.map((strip) => (strip.after - strip.before) * (strip.to - strip.from))) / (end - shared[0].from);
}

/** A plan is far if it stands this many times as high above the cheapest as the staircase's shoulder does… */
const FAR_HEIGHTS = 4;
/** …and at least this share above it. */
const FAR_SHARE = 0.05;

/**
 * Leaves out the far plans: those that buy the last bit of loyalty or balance at a cost out of all proportion.
 * The shoulder is the staircase without its steepest part, which is an eighth of its width or a quarter of its corners.
 */
export function nearPlans<T extends Scores>(front: readonly T[], plane = COST_BY_LOYALTY): T[] {
  const {x, y} = plane;
  const corners = staircase(front, plane);
  if (corners.length === 0) return [];
  const [first, last] = [corners[0], corners.at(-1)!];
  const shoulder = Math.min(
    heightAt(corners, first[x] + (last[x] - first[x]) / 8, plane),
    corners[Math.ceil((corners.length - 1) / 4)][y]
  );
  const ceiling = last[y] + Math.max(FAR_HEIGHTS * (shoulder - last[y]), FAR_SHARE * last[y]);
  return front.filter((plan) => plan[y] <= ceiling);
}

/**
 * The frame in which to compare hypervolumes. Its worst corner is that of the staircases' near plans, because one far
 * plan would make the box so large that every front fills it.
 */
export function nearFrame(fronts: readonly Front[]): Frame {
  return {best: frameOf(fronts).best, worst: frameOf(fronts.map((front) => staircase(nearPlans(front)))).worst};
}
