// A front seen in cost and loyalty alone: the cheapest plan that each level of loyalty allows.
import {sum} from "../solver/lists.js";
import type {Criteria} from "../solver/search/dominance.js";
import {frameOf, type Frame, type Front} from "./fronts.js";

export type Corner = Pick<Criteria, "cost" | "loyalty">;

/** The plans that none beats in both cost and loyalty, from the most loyal to the cheapest. */
export function staircase<T extends Corner>(front: readonly T[]): T[] {
  const corners: T[] = [];
  for (const plan of front.toSorted((a, b) => a.loyalty - b.loyalty || a.cost - b.cost)) {
    if (plan.cost < (corners.at(-1)?.cost ?? Infinity)) corners.push(plan);
  }
  return corners;
}

/** The height of a staircase. It is infinite where no plan is that loyal. */
export function costAt(corners: readonly Corner[], loyalty: number): number {
  return corners.findLast((corner) => corner.loyalty <= loyalty)?.cost ?? Infinity;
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
      before: costAt(before, from),
      after: costAt(after, from)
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
export function nearPlans<T extends Corner>(front: readonly T[]): T[] {
  const corners = staircase(front);
  if (corners.length === 0) return [];
  const [loyal, cheap] = [corners[0], corners.at(-1)!];
  const shoulder = Math.min(
    costAt(corners, loyal.loyalty + (cheap.loyalty - loyal.loyalty) / 8),
    corners[Math.ceil((corners.length - 1) / 4)].cost
  );
  const ceiling = cheap.cost + Math.max(FAR_HEIGHTS * (shoulder - cheap.cost), FAR_SHARE * cheap.cost);
  return front.filter(({cost}) => cost <= ceiling);
}

/**
 * The frame in which to compare hypervolumes. Its worst corner is that of the staircases' near plans, because one far
 * plan would make the box so large that every front fills it.
 */
export function nearFrame(fronts: readonly Front[]): Frame {
  return {best: frameOf(fronts).best, worst: frameOf(fronts.map((front) => staircase(nearPlans(front)))).worst};
}
