import {highest} from "../../lists.js";
import type {Guide} from "../guide.js";
import {IndexSet} from "../index-set.js";
import type {LinkedTours} from "../linked-tours.js";
import {OUT} from "../rings.js";
import {NONE} from "../visits.js";
import type {Times} from "./times.js";

/** Tries a visit, or both of a pair, in the timetable, follows the delay wherever it leads, and takes it all back. */
export class Trial {
  /** The plan's worst lateness before the trial. */
  private maxLateness = 0;
  private readonly reached: IndexSet;

  constructor(
    private readonly tours: LinkedTours,
    private readonly times: Times,
    private readonly guide: Guide
  ) {
    this.reached = new IndexSet(times.span.length);
  }

  /** To be called whenever the plan has changed. */
  prepare(): void {
    this.guide.refresh();
    this.maxLateness = this.guide.aim.maxLateness > 0 ? highest(this.times.worst) : Infinity;
  }

  /** The price of the added lateness and overtime. Infinity if it reaches `bound`, or if links would deadlock. */
  price(bound: number, visit: number, anchor: number, partner = NONE, partnerAnchor = NONE): number {
    const {tours} = this;
    const {starts} = this.times;
    const {aim} = this.guide;
    const mark = starts.logged;
    tours.thread(anchor, visit);
    if (partner !== NONE) tours.thread(partnerAnchor, partner);
    const late = this.begin(visit);
    const partnerLate = partner === NONE ? 0 : this.begin(partner);

    let price = Infinity;
    if (starts.push(aim.lateness > 0 ? bound / aim.lateness - late - partnerLate : Infinity)) {
      const worst = Math.max(late, partnerLate, starts.worstLateness);
      price = aim.lateness * (late + partnerLate + starts.addedLateness) + this.overtimePrice(mark, visit);
      if (worst > this.maxLateness) price += aim.maxLateness * (worst - this.maxLateness);
    }
    starts.rollBack(mark);
    if (partner !== NONE) tours.unthread(partner);
    tours.unthread(visit);
    return price < bound ? price : Infinity;
  }

  /** Gives a new visit its own earliest start, and returns how late that is. */
  private begin(visit: number): number {
    const {visits, previous, slot} = this.tours;
    const {starts} = this.times;
    const partner = visits.partner[visit];
    let start = Math.max(visits.opens[visit], starts.arrivalFrom(previous[visit]));
    if (partner !== NONE && slot[partner] !== OUT) {
      const ready = Math.max(visits.opens[partner], starts.arrivalFrom(previous[partner]));
      start = Math.max(start, ready + visits.lag[visit]);
    }
    starts.set(visit, start);
    starts.enqueue(visit);
    return Math.max(0, start - visits.closes[visit]);
  }

  private overtimePrice(mark: number, visit: number): number {
    const {tours, times, guide, reached} = this;
    const {starts} = times;
    if (!guide.mindsOvertime) return 0;
    let price = 0;
    reached.clear();
    for (let entry = mark; entry < starts.logged; entry++) {
      const slot = tours.slot[starts.changed[entry]];
      if (reached.has(slot)) continue;
      reached.add(slot);
      const depot = tours.depot(slot);
      const stretch = starts.arrivalFrom(tours.previous[depot]) - starts.at[depot] - times.span[slot];
      price += guide.stretchPrice(slot, stretch, slot === tours.slot[visit] ? tours.visits.variance[visit] : 0);
    }
    return price;
  }
}
