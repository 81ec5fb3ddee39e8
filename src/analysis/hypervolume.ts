export type Point = readonly number[];

/** The area or volume that the points dominate, up to the reference point. Exact, in two or three dimensions. */
export function hypervolume(points: readonly Point[], reference: Point): number {
  const inside = points.filter((point) => point.every((value, axis) => value < reference[axis]));
  inside.sort((a, b) => a[0] - b[0]);
  if (reference.length === 2) return area(inside, reference);
  if (reference.length !== 3) throw new RangeError("The hypervolume is computed in two or three dimensions only.");

  // Between two heights the cross-section is constant: it is the area dominated by the points below.
  const heights = [...new Set(inside.map((point) => point[2]))].sort((a, b) => a - b);
  return heights.reduce((volume, height, index) => {
    const below = inside.filter((point) => point[2] <= height);
    return volume + area(below, reference) * ((heights[index + 1] ?? reference[2]) - height);
  }, 0);
}

/** Sweeps from left to right. Each point that lowers the staircase adds one strip. */
function area(sorted: readonly Point[], [right, top]: Point): number {
  let total = 0;
  let floor = top;
  for (const point of sorted) {
    if (point[1] >= floor) continue;
    total += (right - point[0]) * (floor - point[1]);
    floor = point[1];
  }
  return total;
}
