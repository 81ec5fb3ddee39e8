import type {Random} from "../../random.js";
import type {Guide} from "../guide.js";
import type {LinkedTours} from "../linked-tours.js";
import type {Neighbours} from "../neighbours.js";
import {noisePremium} from "../normal.js";
import {OUT} from "../rings.js";
import {TIMED} from "../tuning.js";
import {NONE} from "../visits.js";
import type {Times} from "./times.js";

/** A position for a visit, priced by looking at its own tour alone. */
export class Opening {
  anchor = 0;
  /** No less than this is added to the score. Delays that cross links can only add more. */
  price = 0;
  /** The part of the price that does not depend on the clock. */
  fixed = 0;
  detour = 0;
  /** Minutes by which the nurse gets home later. */
  stretch = 0;
  /** When the visit could start, and the latest start that makes nobody after it late. */
  start = 0;
  due = 0;
}

/** Finds the cheapest few openings for one visit. */
export class Openings {
  /** The first `size` count, cheapest first. */
  readonly found: Opening[];
  size = 0;
  /** What an opening must cost less than, to be listed. */
  bound = Infinity;
  private capacity = 1;
  private visit = 0;
  private opens = 0;
  private closes = 0;
  private inbound: Float64Array = new Float64Array(0);

  constructor(
    private readonly tours: LinkedTours,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.found = Array.from({length: TIMED.pairOpenings}, () => new Opening());
  }

  begin(visit: number, capacity: number, bound = Infinity): void {
    const {visits, slot} = this.tours;
    this.visit = visit;
    this.capacity = capacity;
    this.size = 0;
    this.bound = bound;
    this.inbound = this.neighbours.inbound(visits.patient[visit]);
    this.opens = visits.opens[visit];
    this.closes = visits.closes[visit];
    const partner = visits.partner[visit];
    if (partner === NONE || slot[partner] === OUT) return;
    // A partner who is already placed narrows the window from both sides.
    this.opens = Math.max(this.opens, this.times.starts.at[partner] + visits.lag[visit]);
    this.closes = Math.min(this.closes, this.times.latest[partner] - visits.lag[partner]);
  }

  /** Looks through one tour, where the visit costs `base`, and `rate` for each minute of its detour. */
  scan(slot: number, base: number, rate: number): void {
    const {tours, inbound, opens, closes} = this;
    const {next, place, leg, care} = tours;
    const {travel, placeCount} = tours.week;
    const {at} = this.times.starts;
    const {latest} = this.times;
    const perMinuteLate = this.guide.aim.lateness;
    const minutes = care[this.visit];
    const outbound = place[this.visit] * placeCount;
    const depot = tours.depot(slot);
    let node = depot;
    do {
      const after = next[node];
      const ready = at[node] + care[node];
      // Later positions only start later.
      if (base + perMinuteLate * (ready - closes) >= this.bound) return;
      if (base + perMinuteLate * (opens + minutes - latest[after]) < this.bound) {
        const there = inbound[place[node]];
        const onward = travel[outbound + place[after]];
        const detour = there + onward - leg[node];
        const fixed = base + rate * detour;
        if (fixed < this.bound) {
          const start = ready + there > opens ? ready + there : opens;
          const due = latest[after] - onward - minutes;
          const late = (start > closes ? start - closes : 0) + (start > due ? start - due : 0);
          if (fixed + perMinuteLate * late < this.bound) this.consider(node, fixed, late, detour, start, due, onward);
        }
      }
      node = after;
    } while (node !== depot);
  }

  private consider(
    anchor: number,
    fixed: number,
    late: number,
    detour: number,
    start: number,
    due: number,
    onward: number
  ): void {
    const {tours, guide, times, visit} = this;
    const slot = tours.slot[anchor];
    const home = start + tours.care[visit] + onward + times.rest[tours.next[anchor]];
    const stretch = Math.max(0, home - times.starts.at[tours.depot(slot)] - times.span[slot]);
    const variance = tours.variance[slot];
    // Without following the delays themselves: about half of the tour's noise comes before any one visit.
    const risk = variance > 0 ? noisePremium(Math.min(due, this.closes) - start, variance / 2) : 0;
    const sure = fixed + guide.aim.lateness * risk;
    const price = sure + guide.aim.lateness * late + guide.stretchPrice(slot, stretch, tours.visits.variance[visit]);
    if (price >= this.bound || (this.bound < Infinity && this.random.next() < TIMED.blinkRate)) return;
    const opening = this.makeRoom(price);
    opening.anchor = anchor;
    opening.fixed = sure;
    opening.detour = detour;
    opening.stretch = stretch;
    opening.start = start;
    opening.due = due;
  }

  /** An insertion sort that reuses the opening that falls off the end. */
  private makeRoom(price: number): Opening {
    const {found} = this;
    if (this.size < this.capacity) this.size++;
    let rank = this.size - 1;
    const opening = found[rank];
    for (; rank > 0 && found[rank - 1].price > price; rank--) found[rank] = found[rank - 1];
    found[rank] = opening;
    opening.price = price;
    if (this.size === this.capacity) this.bound = found[this.size - 1].price;
    return opening;
  }
}
