import type {Random} from "../random.js";
import type {LinkedTours} from "./linked-tours.js";
import type {Neighbours} from "./neighbours.js";
import type {Offers} from "./quote.js";
import {LONG_TOUR, RECREATE} from "./tuning.js";

/**
 * The cheapest detour to one patient from each tour, found on demand and remembered until the next patient.
 * All of the patient's services in a tour share that detour: they are one stop.
 */
export class Detours implements Offers {
  detour = 0;
  stretch = 0;
  readonly penalty = 0;
  /** By slot: the node after which the stop goes. */
  readonly anchor: Int32Array;
  noise = 0;
  private readonly minutes: Float64Array;
  private readonly foundAt: Float64Array;
  private stamp = 0;
  private patient = 0;
  private inbound: Float64Array = new Float64Array(0);
  private untilBlink = 1;

  constructor(
    private readonly tours: LinkedTours,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.anchor = new Int32Array(tours.minutes.length);
    this.minutes = new Float64Array(tours.minutes.length);
    this.foundAt = new Float64Array(tours.minutes.length);
  }

  turnTo(patient: number): void {
    this.stamp++;
    this.patient = patient;
    this.inbound = this.neighbours.inbound(patient);
  }

  ask(visit: number, slot: number, _rate: number, joinsStop: boolean): void {
    this.detour = joinsStop ? 0 : this.from(slot);
    this.stretch = this.detour + this.tours.care[visit];
  }

  private from(slot: number): number {
    if (this.foundAt[slot] !== this.stamp) {
      this.foundAt[slot] = this.stamp;
      if (this.tours.size[slot] < LONG_TOUR.scanNearbyFrom || !this.scanNearby(slot)) this.scanAll(slot);
      if (this.noise > 0) this.minutes[slot] += this.noise * this.random.next();
    }
    return this.minutes[slot];
  }

  private scanAll(slot: number): void {
    const {next, place, leg, week} = this.tours;
    const {inbound} = this;
    const {travel} = week;
    const outbound = (this.patient + 1) * week.placeCount;
    const depot = this.tours.depot(slot);
    const overlooked = this.blink(slot);
    let best = Infinity;
    let anchor = depot;
    let node = depot;
    let position = 0;
    do {
      const after = next[node];
      const detour = inbound[place[node]] + travel[outbound + place[after]] - leg[node];
      if (detour < best && position !== overlooked) {
        best = detour;
        anchor = node;
      }
      node = after;
      position++;
    } while (node !== depot);
    this.minutes[slot] = best;
    this.anchor[slot] = anchor;
  }

  /** Now and then one position is overlooked, so that the same ruin need not lead to the same plan. */
  private blink(slot: number): number {
    const size = this.tours.size[slot];
    if (size === 0 || (this.untilBlink -= size) > 0) return -1;
    this.untilBlink = this.random.below(2 / RECREATE.blinkRate);
    return this.random.below(size + 1);
  }

  /** In a long tour, looks only beside the depot, the patient and the patient's neighbours. False if none is in it. */
  private scanNearby(slot: number): boolean {
    const {first} = this.tours.visits;
    const nearest = this.neighbours.nearest(this.patient);
    this.minutes[slot] = Infinity;
    let seen = 0;
    for (let rank = -1; rank < nearest.length && seen < LONG_TOUR.nearbyStops; rank++) {
      const other = rank < 0 ? this.patient : nearest[rank];
      for (let visit = first[other]; visit < first[other + 1]; visit++) {
        if (this.tours.slot[visit] !== slot) continue;
        if (seen++ > 0 && this.random.next() < RECREATE.blinkRate) continue;
        this.tryBeside(visit, slot);
      }
    }
    this.tryBeside(this.tours.depot(slot), slot);
    return seen > 0;
  }

  private tryBeside(node: number, slot: number): void {
    this.tryAfter(node, slot);
    this.tryAfter(this.tours.previous[node], slot);
  }

  private tryAfter(node: number, slot: number): void {
    const {next, place, leg, week} = this.tours;
    const outbound = week.travel[(this.patient + 1) * week.placeCount + place[next[node]]];
    const detour = this.inbound[place[node]] + outbound - leg[node];
    if (detour < this.minutes[slot]) {
      this.minutes[slot] = detour;
      this.anchor[slot] = node;
    }
  }
}
