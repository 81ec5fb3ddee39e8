import {dayOf, nurseOf} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Visits} from "./visits.js";

/** The slot of a visit that is in no tour. */
export const OUT = -1;

/** Tours as rings of linked nodes: the visits, then one depot node per tour, which stands at its nurse's home. */
export class Rings {
  /** By node. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly place: Int32Array;
  readonly slot: Int32Array;
  readonly care: Float64Array;
  /** Travel minutes from each node to the next. */
  readonly leg: Float64Array;

  /** By slot. */
  readonly nurseOf: Int32Array;
  readonly dayOf: Int32Array;
  readonly shift: Float64Array;

  constructor(
    readonly week: Week,
    readonly visits: Visits
  ) {
    const slots = new Int32Array(week.nurses.length * week.days.length);
    this.nurseOf = slots.map((_, slot) => nurseOf(week, slot));
    this.dayOf = slots.map((_, slot) => dayOf(week, slot));
    this.shift = Float64Array.from(this.nurseOf, (nurse) => week.nurses[nurse].shiftMinutes);

    const nodes = new Int32Array(visits.count + slots.length);
    this.next = nodes.map((_, node) => node);
    this.previous = this.next.slice();
    this.slot = nodes.map((_, node) => Math.max(node - visits.count, OUT));
    this.place = this.slot.map((slot, node) =>
      slot === OUT ? visits.patient[node] + 1 : week.nurses[this.nurseOf[slot]].home
    );
    this.leg = new Float64Array(nodes.length);
    this.care = new Float64Array(nodes.length);
    this.care.set(visits.care);
  }

  depot(slot: number): number {
    return this.visits.count + slot;
  }

  isVisit(node: number): boolean {
    return node < this.visits.count;
  }

  /** The depot is at position 0. */
  nodeAt(slot: number, position: number): number {
    let node = this.depot(slot);
    for (let steps = position; steps > 0; steps--) node = this.next[node];
    return node;
  }

  travel(from: number, to: number): number {
    return this.week.travel[this.place[from] * this.week.placeCount + this.place[to]];
  }

  /** Threads a visit in after the anchor, and returns the drive that this adds. It keeps no total and no log. */
  thread(anchor: number, visit: number): number {
    const {next, previous, leg} = this;
    const after = next[anchor];
    const replaced = leg[anchor];
    next[anchor] = previous[after] = visit;
    previous[visit] = anchor;
    next[visit] = after;
    leg[anchor] = this.travel(anchor, visit);
    leg[visit] = this.travel(visit, after);
    this.slot[visit] = this.slot[anchor];
    return leg[anchor] + leg[visit] - replaced;
  }

  /** The reverse of `thread`. */
  unthread(visit: number): number {
    const {next, previous, leg} = this;
    const anchor = previous[visit];
    const replaced = leg[anchor] + leg[visit];
    next[anchor] = next[visit];
    previous[next[visit]] = anchor;
    leg[anchor] = this.travel(anchor, next[visit]);
    this.slot[visit] = OUT;
    return leg[anchor] - replaced;
  }
}
