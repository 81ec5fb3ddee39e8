import type {Random} from "../../random.js";
import type {LinkedTours} from "../linked-tours.js";
import {OUT} from "../rings.js";
import {TIMED} from "../tuning.js";
import {NEVER, NONE} from "../visits.js";
import type {Placer} from "./placer.js";

/**
 * Puts a stretch of one tour in a new order, which is quick because no team has to be quoted. Half the time it is 2-opt
 * by the clock: the stretch is driven the other way round, and only visits with a window or a link look for a new place.
 */
export function reorder(tours: LinkedTours, placer: Placer, slot: number, random: Random): void {
  const {next, visits} = tours;
  const size = tours.size[slot];
  const length = Math.min(size, 2 + random.below(Math.min(size, TIMED.longestReorder)));
  const anchor = tours.nodeAt(slot, random.below(size - length + 1));
  const reverses = random.next() < 0.5;
  const timed: number[] = [];
  const free: number[] = [];
  for (let visit = next[anchor]; timed.length + free.length < length; visit = next[visit]) {
    (visits.closes[visit] < NEVER || visits.partner[visit] !== NONE ? timed : free).push(visit);
  }
  for (const visit of timed) tours.remove(visit);
  for (const visit of free) {
    if (reverses) tours.moveAfter(anchor, visit);
    else tours.remove(visit);
  }
  if (!tours.settles()) return;
  for (const visit of [...random.shuffle(timed), ...random.shuffle(free)]) {
    if (tours.slot[visit] !== OUT) continue;
    if (visits.partner[visit] === NONE) placer.placeIn(visit, slot);
    else placer.place(visit);
  }
}
