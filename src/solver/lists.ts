/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) indexes.push(index);
  return indexes;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** `sum` for hot loops, which an iterator would slow. */
export function sumOf(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** The highest value, or 0 if none is above that. */
export function highest(values: ArrayLike<number>): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) if (values[index] > most) most = values[index];
  return most;
}

/** The first item with the lowest key. The list must not be empty. */
export function lowest<T>(items: readonly T[], key: (item: T) => number): T {
  let best = items[0];
  let bestKey = Infinity;
  for (const item of items) {
    const itemKey = key(item);
    if (itemKey < bestKey) [best, bestKey] = [item, itemKey];
  }
  return best;
}

export function groupBy<T, K>(items: readonly T[], key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(item);
  }
  return groups;
}
