import {tourMinutes, type Tour} from "../model/plan.js";
import {DEPOT, travelMinutes, type Week} from "../model/week.js";
import {fitsShift} from "../draft/insertion.js";

/** The tour that ends with service `last` is joined to the one that begins with `first`. */
export interface Merge {
  readonly last: number;
  readonly first: number;
  readonly saving: number;
}

/** What driving straight from i to j saves over going back to the depot: s_ij = d_i0 + d_0j − d_ij. */
export function saving(week: Week, last: number, first: number): number {
  const from = week.services[last].place;
  const to = week.services[first].place;
  return travelMinutes(week, from, DEPOT) + travelMinutes(week, DEPOT, to) - travelMinutes(week, from, to);
}

/** A saving depends on its two services alone, so one sort stands for the thesis's sort after every merge. */
function* bySaving(week: Week, services: readonly number[]): Generator<Merge> {
  const count = services.length;
  const savings = new Float64Array(count * count).map((_, pair) =>
    saving(week, services[Math.floor(pair / count)], services[pair % count])
  );
  const pairs = new Uint32Array(savings.length).map((_, pair) => pair).sort((a, b) => savings[b] - savings[a] || a - b);
  for (const pair of pairs) {
    if (savings[pair] < 0) return;
    yield {last: services[Math.floor(pair / count)], first: services[pair % count], saving: savings[pair]};
  }
}

/**
 * Algorithms 2 and 3: Clarke and Wright's savings method, modified so that no merge passes the shift.
 * It begins with a tour for every service and joins them, largest saving first.
 */
export function clarkeAndWright(
  week: Week,
  services: readonly number[],
  onMerge?: (merge: Merge, tours: Tour[]) => void
): number[][] {
  const endingWith = new Map(services.map((service) => [service, [service]]));
  const beginningWith = new Map(endingWith);
  for (const merge of bySaving(week, services)) {
    const head = endingWith.get(merge.last);
    const tail = beginningWith.get(merge.first);
    if (!head || !tail || head === tail) continue;
    const joined = [...head, ...tail];
    if (!fitsShift(week, tourMinutes(week, joined))) continue;
    endingWith.delete(merge.last);
    beginningWith.delete(merge.first);
    beginningWith.set(joined[0], joined);
    endingWith.set(joined.at(-1)!, joined);
    onMerge?.(merge, [...beginningWith.values()]);
  }
  return [...beginningWith.values()];
}
