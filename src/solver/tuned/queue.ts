import type {Random} from "../random.js";
import type {IndexSet} from "./index-set.js";
import type {Rings} from "./rings.js";
import {RECREATE, TIMED} from "./tuning.js";

/** Chooses the order in which removed patients go back: at random, the hardest to fit first, or by the clock. */
export class Queue {
  /** Sort keys, by patient. */
  private readonly largestFirst: Float64Array;
  private readonly byTime: readonly Float64Array[];

  constructor(
    {week, visits}: Rings,
    private readonly random: Random
  ) {
    const {first, opens} = visits;
    const keys = (key: (patient: number) => number): Float64Array =>
      Float64Array.from(week.patients, (_, patient) => key(patient));
    this.largestFirst = keys((patient) => first[patient] - first[patient + 1]);
    this.byTime = week.timed ? [1, -1].map((way) => keys((patient) => way * (opens[first[patient]] ?? 0))) : [];
  }

  order(patients: IndexSet): void {
    const {random, byTime} = this;
    const {items, size} = patients;
    for (let item = size - 1; item > 0; item--) {
      const other = random.below(item + 1);
      const patient = items[item];
      items[item] = items[other];
      items[other] = patient;
    }
    if (byTime.length > 0 && random.next() < TIMED.byTimeShare) sortBy(patients, random.pick(byTime));
    else if (random.next() < RECREATE.largestFirstShare) sortBy(patients, this.largestFirst);
  }
}

/** An insertion sort, which works in place and leaves ties in their random order. */
function sortBy({items, size}: IndexSet, key: Float64Array): void {
  for (let item = 1; item < size; item++) {
    const patient = items[item];
    let at = item;
    for (; at > 0 && key[items[at - 1]] > key[patient]; at--) items[at] = items[at - 1];
    items[at] = patient;
  }
}
