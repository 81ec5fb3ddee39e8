import type {Random} from "../../random.js";
import type {Insertion} from "../delays.js";
import type {Guide} from "../guide.js";
import type {LinkedTours} from "../linked-tours.js";
import type {Neighbours} from "../neighbours.js";
import type {Outlook} from "../outlook.js";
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
  /** The part that is for overtime. */
  overtime = 0;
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
  private draft = new Opening();
  private untilBlink = 1;
  private capacity = 1;
  /** A pair needs two tours, so no one tour may fill the list of either half. */
  private perTour = Infinity;
  private readonly insertion: Insertion = {visit: 0, anchor: 0, there: 0, onward: 0, opens: 0, closes: 0};
  private inbound: Float64Array = new Float64Array(0);

  constructor(
    private readonly tours: LinkedTours,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.found = Array.from({length: TIMED.congested.pair}, () => new Opening());
  }

  begin(visit: number, capacity: number, bound = Infinity): void {
    const {visits, slot} = this.tours;
    const {insertion} = this;
    insertion.visit = visit;
    this.capacity = capacity;
    this.size = 0;
    this.bound = bound;
    this.inbound = this.neighbours.inbound(visits.patient[visit]);
    insertion.opens = visits.opens[visit];
    insertion.closes = visits.closes[visit];
    const partner = visits.partner[visit];
    const inPair = partner !== NONE && slot[partner] === OUT;
    this.perTour = inPair ? Math.ceil(capacity / 3) : Infinity;
    if (partner === NONE || inPair) return;
    // A partner who is already placed narrows the window from both sides.
    insertion.opens = Math.max(insertion.opens, this.times.starts.at[partner] + visits.lag[visit]);
    insertion.closes = Math.min(insertion.closes, this.times.latest[partner] - visits.lag[partner]);
  }

  /** Looks through one tour, where the visit costs `base`, and `rate` for each minute of its detour. */
  scan(slot: number, base: number, rate: number): void {
    const {tours, inbound, insertion} = this;
    const {visit, opens, closes} = insertion;
    const {next, place, leg, care} = tours;
    const {travel, placeCount} = tours.week;
    const {latest, atStake, rest, starts} = this.times;
    const {at} = starts;
    const perMinuteLate = this.guide.aim.lateness;
    const minutes = care[visit];
    const outbound = place[visit] * placeCount;
    const depot = tours.depot(slot);
    const returns = at[depot] + tours.span[slot];
    const free = tours.variance[slot] > 0 ? 0 : Math.max(0, tours.shift[slot] - tours.span[slot]);
    let perMinuteOver = -1;
    let room = this.bound - base;
    for (let node = depot, after = next[depot]; ; node = after, after = next[node]) {
      const ready = at[node] + care[node];
      // Later positions only start later.
      if (perMinuteLate * (ready - closes) >= room) return;
      if (perMinuteLate * (opens + minutes - latest[after]) < room) {
        const there = inbound[place[node]];
        const onward = travel[outbound + place[after]];
        const detour = there + onward - leg[node];
        const start = ready + there > opens ? ready + there : opens;
        const due = latest[after] - onward - minutes;
        const late = (start > closes ? start - closes : 0) + (start > due ? atStake[after] * (start - due) : 0);
        const price = rate * detour + perMinuteLate * late;
        if (price < room) {
          const stretch = Math.max(0, start + minutes + onward + rest[after] - returns);
          if (stretch > free && perMinuteOver < 0) perMinuteOver = this.overtimeRate(slot, free);
          if (stretch <= free || price + perMinuteOver * (stretch - free) < room) {
            const {draft} = this;
            draft.anchor = insertion.anchor = node;
            insertion.there = there;
            insertion.onward = onward;
            draft.price = base + price;
            draft.fixed = base + rate * detour;
            draft.detour = detour;
            draft.stretch = stretch;
            draft.start = start;
            draft.due = due;
            this.considerDraft(slot);
            room = this.bound - base;
          }
        }
      }
      if (after === depot) return;
    }
  }

  /** About what a minute costs once the tour's free minutes are used up: enough to rule most positions out. */
  private overtimeRate(slot: number, free: number): number {
    const minutes = Math.max(1, this.tours.care[this.insertion.visit]);
    return this.guide.stretchPrice(slot, free + minutes, 0) / minutes;
  }

  /** Adds the prices of overtime and of risk, and lists the draft if it is still cheap enough. */
  private considerDraft(slot: number): void {
    const {tours, guide, draft, found} = this;
    draft.overtime = 0;
    if (tours.span[slot] + draft.stretch > tours.shift[slot] || tours.variance[slot] > 0) {
      draft.price += draft.overtime = guide.stretchPrice(
        slot,
        draft.stretch,
        tours.visits.variance[this.insertion.visit]
      );
    }
    // While a minute late is cheaper than a minute of work, the risk of one is not worth following.
    if (guide.outlook && draft.price < this.bound && guide.aim.lateness >= guide.evenRate()) {
      this.addRisk(guide.outlook);
    }
    if (draft.price >= this.bound || (this.bound < Infinity && this.blinks())) return;

    // An insertion sort. The opening that drops out is the next draft.
    let rank = this.size >= this.perTour ? this.rivalInTour(slot) : NONE;
    if (rank !== NONE && found[rank].price <= draft.price) return;
    if (rank === NONE) rank = this.size < this.capacity ? this.size++ : this.size - 1;
    this.draft = found[rank];
    for (; rank > 0 && found[rank - 1].price > draft.price; rank--) found[rank] = found[rank - 1];
    found[rank] = draft;
    if (this.size === this.capacity) this.bound = found[this.size - 1].price;
  }

  /** What the forecast says that the draft costs in its own tour, beyond what the timetable says. */
  private addRisk(outlook: Outlook): void {
    const {draft} = this;
    const {aim} = this.guide;
    outlook.tryOut(this.insertion, (this.bound - draft.fixed) / aim.lateness);
    const overtime = outlook.rehearsed ? aim.w * outlook.addedOverrun : draft.overtime;
    const risk = Math.max(0, draft.fixed + aim.lateness * outlook.addedLateness + overtime - draft.price);
    draft.fixed += risk;
    draft.price += risk;
  }

  /** The dearest opening of a tour that has its share of the list. */
  private rivalInTour(slot: number): number {
    let listed = 0;
    for (let rank = 0; rank < this.size; rank++) {
      if (this.tours.slot[this.found[rank].anchor] === slot && ++listed === this.perTour) return rank;
    }
    return NONE;
  }

  /** Now and then a good position is overlooked, so that the same ruin need not lead to the same plan. */
  private blinks(): boolean {
    if (--this.untilBlink > 0) return false;
    this.untilBlink = this.random.below(2 / TIMED.blinkRate);
    return true;
  }
}
