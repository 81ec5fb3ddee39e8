// The empirical attainment function (Grunert da Fonseca, Fonseca and Hall, 2001), in two objectives. A run attains a
// point if one of its plans is at least as good in both.

export interface Corner {
  readonly x: number;
  readonly y: number;
}

type Runs = readonly (readonly Corner[])[];

const ascending = (a: number, b: number): number => (a === b ? 0 : a - b);

/** Sweeps from left to right. At each x where a run improves: every run's lowest y so far, or Infinity. */
function columns(runs: Runs): {x: number; heights: number[]}[] {
  const points = runs.flatMap((front, run) => front.map(({x, y}) => ({x, y, run}))).sort((a, b) => a.x - b.x);
  const heights = runs.map(() => Infinity);
  const byX = new Map<number, number[]>();
  for (const {x, y, run} of points) {
    if (y >= heights[run]) continue;
    heights[run] = y;
    byX.set(x, [...heights]);
  }
  return [...byX].map(([x, heights]) => ({x, heights}));
}

/** The corners of the staircase that bounds what at least `count` of the runs attain. */
export function attainmentSurface(runs: Runs, count: number): Corner[] {
  const corners: Corner[] = [];
  for (const {x, heights} of columns(runs)) {
    const y = heights.sort(ascending)[count - 1];
    if (y < (corners.at(-1)?.y ?? Infinity)) corners.push({x, y});
  }
  return corners;
}

/** The part of a staircase below and left of `corner`, carried on to that height and that width. It draws as a line. */
export function outline(corners: readonly Corner[], corner: Corner): Corner[] {
  const steps = corners.filter(({x, y}) => x <= corner.x && y <= corner.y);
  return steps.length === 0 ? [] : [{x: steps[0].x, y: corner.y}, ...steps, {x: corner.x, y: steps.at(-1)!.y}];
}

/** A rectangle, which may reach to Infinity. */
export interface Patch {
  readonly x1: number;
  readonly x2: number;
  readonly y1: number;
  readonly y2: number;
  /** The share of the first runs that attain it, less the share of the second. */
  readonly difference: number;
}

/** Where two sets of runs attain differently (López-Ibáñez, Paquete and Stützle, 2010), out to `corner`. */
export function attainmentDifference(first: Runs, second: Runs, corner: Corner = {x: Infinity, y: Infinity}): Patch[] {
  const patches = new Map<string, Patch>();
  const inside = [...first, ...second].map((front) => front.filter(({x, y}) => x < corner.x && y < corner.y));
  columns(inside).forEach(({x, heights}, index, all) => {
    const x2 = all[index + 1]?.x ?? corner.x;
    const levels = [...new Set(heights)].filter(Number.isFinite).sort(ascending);
    levels.forEach((y1, level) => {
      const share = (some: number[]): number => some.filter((height) => height <= y1).length / (some.length || 1);
      const difference = share(heights.slice(0, first.length)) - share(heights.slice(first.length));
      if (difference === 0) return;
      // A patch that goes on unchanged from the last column grows, so that there are few to draw.
      const y2 = levels[level + 1] ?? corner.y;
      const endingAt = (edge: number): string => `${edge} ${y1} ${y2} ${difference}`;
      const x1 = patches.get(endingAt(x))?.x1 ?? x;
      patches.delete(endingAt(x));
      patches.set(endingAt(x2), {x1, x2, y1, y2, difference});
    });
  });
  return [...patches.values()];
}
