import type {Random} from "../random.js";
import type {LinkedTours} from "./linked-tours.js";
import type {Neighbours} from "./neighbours.js";

const RANKS = 10;

/**
 * 2-opt*: where two tours of one day pass close by, each takes over one of the other's ends.
 * It redraws the border between two long tours in one move, and leaves the ruin that follows to mend the joint.
 */
export function swapTails(tours: LinkedTours, neighbours: Neighbours, visit: number, random: Random): void {
  const other = visitInOtherTour(tours, neighbours, visit, random);
  if (other === undefined) return;
  const {next, previous} = tours;
  // Which end of each tour is handed over. The visit keeps its tour, and the other visit joins it there.
  const [myWay, myBack] = random.next() < 0.5 ? [next, previous] : [previous, next];
  const [theirWay, theirBack] = random.next() < 0.5 ? [next, previous] : [previous, next];
  const mine = stretch(tours, myWay[visit], myWay);
  const theirs = stretch(tours, other, theirWay);
  const {choices, slot} = tours;
  const mayGo = (visits: number[], to: number): boolean => visits.every((moved) => choices.permits(moved, slot[to]));
  if (!mayGo(mine, other) || !mayGo(theirs, visit)) return;
  const joint = theirBack[other];
  for (const moved of [...mine, ...theirs]) tours.remove(moved);
  attach(tours, visit, theirs, myBack === previous);
  attach(tours, joint, mine, theirBack === previous);
}

function visitInOtherTour(
  tours: LinkedTours,
  neighbours: Neighbours,
  visit: number,
  random: Random
): number | undefined {
  const {slot, dayOf, visits} = tours;
  const nearest = neighbours.nearest(visits.patient[visit]);
  for (let rank = random.below(RANKS / 2); rank < Math.min(RANKS, nearest.length); rank++) {
    for (let other = visits.first[nearest[rank]]; other < visits.first[nearest[rank] + 1]; other++) {
      if (slot[other] !== slot[visit] && dayOf[slot[other]] === dayOf[slot[visit]]) return other;
    }
  }
  return undefined;
}

/** The visits from this node to the depot, following these links. */
function stretch(tours: LinkedTours, from: number, links: Int32Array): number[] {
  const visits: number[] = [];
  for (let node = from; tours.isVisit(node); node = links[node]) visits.push(node);
  return visits;
}

/** Lays the visits out from the joint towards the depot: after the joint, or before it. */
function attach(tours: LinkedTours, joint: number, visits: readonly number[], after: boolean): void {
  let last = joint;
  for (const visit of visits) {
    tours.insertAfter(after ? last : tours.previous[last], visit);
    last = visit;
  }
}
