import {dayOf, nurseOf, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Visits} from "./visits.js";

/** The slot of a visit that is in no tour. */
export const OUT = -1;

/**
 * The working plan as rings of linked nodes: the visits, then one depot node per tour. An edit takes constant time,
 * keeps every total up to date, and goes in a log, so that a rejected iteration is undone and nothing is copied.
 */
export class LinkedTours {
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly place: Int32Array;
  readonly slot: Int32Array;
  /** Travel minutes from each node to the next. */
  readonly leg: Float64Array;

  /** By slot. */
  readonly minutes: Float64Array;
  readonly variance: Float64Array;
  readonly size: Int32Array;
  readonly nurseOf: Int32Array;
  readonly dayOf: Int32Array;

  readonly nurseMinutes: Float64Array;
  /** Each patient's number of nurses. */
  readonly teamSize: Int32Array;
  loyalty = 0;

  private readonly visitsByNurse: Uint16Array;
  /** Pairs: a visit, and the node that it followed before the edit, or OUT. */
  private readonly log: number[] = [];
  private logged = 0;
  /** Tours as lists, kept until they change, so that snapshots share them. */
  private readonly listed: (Tour | undefined)[];

  constructor(
    readonly week: Week,
    readonly visits: Visits
  ) {
    const slots = week.nurses.length * week.days.length;
    const nodes = new Int32Array(visits.count + slots);
    this.next = nodes.map((_, node) => node);
    this.previous = this.next.slice();
    this.place = nodes.map((_, node) => (node < visits.count ? visits.patient[node] + 1 : 0));
    this.slot = nodes.map((_, node) => Math.max(node - visits.count, OUT));
    this.leg = new Float64Array(nodes.length);
    this.minutes = new Float64Array(slots);
    this.variance = new Float64Array(slots);
    this.size = new Int32Array(slots);
    this.nurseOf = this.size.map((_, slot) => nurseOf(week, slot));
    this.dayOf = this.size.map((_, slot) => dayOf(week, slot));
    this.nurseMinutes = new Float64Array(week.nurses.length);
    this.teamSize = new Int32Array(week.patients.length);
    this.visitsByNurse = new Uint16Array(week.patients.length * week.nurses.length);
    this.listed = Array.from(this.size, () => undefined);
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

  insertAfter(anchor: number, visit: number): void {
    this.record(visit, OUT);
    this.link(anchor, visit);
  }

  remove(visit: number): void {
    this.record(visit, this.previous[visit]);
    this.unlink(visit);
  }

  moveAfter(anchor: number, visit: number): void {
    this.remove(visit);
    this.insertAfter(anchor, visit);
  }

  commit(): void {
    this.logged = 0;
  }

  undo(): void {
    while (this.logged > 0) {
      const anchor = this.log[--this.logged];
      const visit = this.log[--this.logged];
      if (anchor === OUT) this.unlink(visit);
      else this.link(anchor, visit);
    }
  }

  load(plan: Plan): void {
    for (let visit = 0; visit < this.visits.count; visit++) if (this.slot[visit] !== OUT) this.unlink(visit);
    const unused = this.visits.firstOfService.slice();
    plan.forEach((tour, slot) => {
      for (const service of tour) this.link(this.previous[this.depot(slot)], unused[service]++);
    });
    this.commit();
  }

  plan(): Plan {
    return this.listed.map((tour, slot) => tour ?? (this.listed[slot] = this.list(slot)));
  }

  /** Adds every tour up afresh, before rounding errors in the running totals can gather. */
  resum(): void {
    this.minutes.fill(0);
    this.nurseMinutes.fill(0);
    for (let node = 0; node < this.slot.length; node++) {
      const minutes = this.leg[node] + (this.isVisit(node) ? this.visits.care[node] : 0);
      this.minutes[this.slot[node]] += minutes;
      this.nurseMinutes[this.nurseOf[this.slot[node]]] += minutes;
    }
  }

  private list(slot: number): Tour {
    const tour: number[] = [];
    for (let node = this.next[this.depot(slot)]; this.isVisit(node); node = this.next[node]) {
      tour.push(this.visits.service[node]);
    }
    return tour;
  }

  private record(visit: number, anchor: number): void {
    this.log[this.logged++] = visit;
    this.log[this.logged++] = anchor;
  }

  private link(anchor: number, visit: number): void {
    const {next, previous, leg} = this;
    const after = next[anchor];
    const replaced = leg[anchor];
    next[anchor] = previous[after] = visit;
    previous[visit] = anchor;
    next[visit] = after;
    leg[anchor] = this.travel(anchor, visit);
    leg[visit] = this.travel(visit, after);
    this.slot[visit] = this.slot[anchor];
    this.account(visit, leg[anchor] + leg[visit] - replaced, +1);
  }

  private unlink(visit: number): void {
    const {next, previous, leg} = this;
    const anchor = previous[visit];
    const replaced = leg[anchor] + leg[visit];
    next[anchor] = next[visit];
    previous[next[visit]] = anchor;
    leg[anchor] = this.travel(anchor, next[visit]);
    this.account(visit, leg[anchor] - replaced, -1);
    this.slot[visit] = OUT;
  }

  private account(visit: number, travelChange: number, sign: 1 | -1): void {
    const slot = this.slot[visit];
    const nurse = this.nurseOf[slot];
    const patient = this.visits.patient[visit];
    const change = travelChange + sign * this.visits.care[visit];
    this.minutes[slot] += change;
    this.nurseMinutes[nurse] += change;
    this.variance[slot] += sign * this.visits.variance[visit];
    this.size[slot] += sign;
    this.listed[slot] = undefined;

    const shared = (this.visitsByNurse[patient * this.nurseMinutes.length + nurse] += sign);
    const joinsOrLeaves = shared === (sign > 0 ? 1 : 0);
    if (!joinsOrLeaves) return;
    const team = (this.teamSize[patient] += sign);
    if (team > (sign > 0 ? 1 : 0)) this.loyalty += sign;
  }
}
