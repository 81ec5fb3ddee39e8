import {TOLERANCE} from "../model/objectives.js";
import type {IndexSet} from "./index-set.js";
import type {LinkedTours} from "./linked-tours.js";
import type {Neighbours} from "./neighbours.js";
import {LONG_TOUR} from "./tuning.js";

/**
 * 2-opt: reverses a stretch of a long tour, since no ruin of a few stops can undo a crossing whose ends lie far apart.
 * It looks only beside the patients who have just moved, because the rest was looked at before.
 */
export function twoOpt(tours: LinkedTours, neighbours: Neighbours, moved: IndexSet): void {
  const {slot, size, visits} = tours;
  for (let item = 0; item < moved.size; item++) {
    const patient = moved.items[item];
    for (let visit = visits.first[patient]; visit < visits.first[patient + 1]; visit++) {
      if (size[slot[visit]] >= LONG_TOUR.visits) joinToNeighbour(tours, neighbours.nearest(patient), visit);
    }
  }
}

function joinToNeighbour(tours: LinkedTours, nearest: Int32Array, visit: number): void {
  const {slot, visits, leg, previous} = tours;
  const longerLeg = Math.max(leg[visit], leg[previous[visit]]);
  for (const patient of nearest) {
    // A new leg has to be shorter than the one that it replaces, and the neighbours only get further away.
    if (tours.travel(visit, visits.first[patient]) >= longerLeg) return;
    for (let other = visits.first[patient]; other < visits.first[patient + 1]; other++) {
      if (slot[other] !== slot[visit]) continue;
      if (uncross(tours, visit, other) || uncross(tours, previous[visit], previous[other])) return;
    }
  }
}

/** Replaces the legs that leave a and b by one between them and one between their successors, if that is shorter. */
function uncross(tours: LinkedTours, a: number, b: number): boolean {
  const {next, leg} = tours;
  if (tours.travel(a, b) + tours.travel(next[a], next[b]) >= leg[a] + leg[b] - TOLERANCE) return false;
  let node = next[a];
  while (node !== b && tours.isVisit(node)) node = next[node];
  const [before, last] = node === b && tours.isVisit(b) ? [a, b] : [b, a];

  // One-way streets: the stretch itself may take longer the other way round.
  const first = next[before];
  let change = tours.travel(before, last) + tours.travel(first, next[last]) - leg[before] - leg[last];
  for (node = first; node !== last; node = next[node]) change += tours.travel(next[node], node) - leg[node];
  if (change >= -TOLERANCE) return false;
  while (next[before] !== last) tours.moveAfter(before, next[first]);
  return true;
}
