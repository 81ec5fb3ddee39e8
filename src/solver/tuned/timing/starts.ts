import {INSTANT} from "../../model/timetable.js";
import {OUT, type Rings} from "../rings.js";
import {NONE} from "../visits.js";

/**
 * The start of every visit, as longest paths in a network: a visit holds up the next of its tour, and its partner.
 * Starts are only ever pushed later, and every change is logged, so that a trial or a whole iteration can be taken back.
 */
export class Starts {
  /** By node. A depot's is when its nurse leaves. */
  readonly at: Float64Array;
  /** What the last `push` added to the lateness, and the worst lateness that it met. */
  addedLateness = 0;
  worstLateness = 0;
  /** The nodes whose starts have been set, in order. The first `logged` count. */
  readonly changed: number[] = [];
  logged = 0;
  private readonly before: number[] = [];
  /** The nodes that have yet to push others, each once. */
  private readonly queue: number[] = [];
  private queued = 0;
  private readonly isQueued: Uint8Array;
  /** By node: the queued node whose push last put it off, and the `push` in which that was so, or it was such a node. */
  private readonly pusher: Int32Array;
  private readonly pushedIn: Float64Array;
  private readonly pushingIn: Float64Array;
  private pushes = 0;
  private readonly loosened: number[] = [];

  constructor(private readonly rings: Rings) {
    const {week, nurseOf, slot} = rings;
    this.at = Float64Array.from(slot, (own) => (own === OUT ? 0 : week.nurses[nurseOf[own]].startMinute));
    this.isQueued = new Uint8Array(slot.length);
    this.pusher = new Int32Array(slot.length);
    [this.pushedIn, this.pushingIn] = [0, 1].map(() => new Float64Array(slot.length));
  }

  /** When the nurse gets from this node to the next. */
  arrivalFrom(node: number): number {
    return this.at[node] + this.rings.care[node] + this.rings.leg[node];
  }

  set(node: number, start: number): void {
    this.changed[this.logged] = node;
    this.before[this.logged++] = this.at[node];
    this.at[node] = start;
  }

  rollBack(length: number): void {
    while (this.logged > length) this.at[this.changed[--this.logged]] = this.before[this.logged];
  }

  /** Has the next `push` look at whom this node holds up. */
  enqueue(node: number): void {
    if (this.isQueued[node]) return;
    this.isQueued[node] = 1;
    this.queue[this.queued++] = node;
  }

  /**
   * For a visit that may now start earlier: sends it, and all that it holds up without slack, back to their windows'
   * openings, for `push` to raise again. Lowering them step by step would not do, since partners hold each other up.
   */
  loosen(first: number): void {
    const {at, loosened} = this;
    const {next, previous, slot, visits} = this.rings;
    const {opens, partner, lag} = visits;
    let pending = 0;
    loosened[pending++] = first;
    while (pending > 0) {
      for (let visit = loosened[--pending]; visit < visits.count && at[visit] > opens[visit]; visit = next[visit]) {
        const holdsNext = at[next[visit]] <= this.arrivalFrom(visit) + 2 * INSTANT;
        const other = partner[visit];
        this.enqueue(previous[visit]);
        if (other !== NONE && slot[other] !== OUT) {
          if (at[other] <= at[visit] + lag[other] + 2 * INSTANT) loosened[pending++] = other;
          this.enqueue(other);
        }
        this.set(visit, opens[visit]);
        if (!holdsNext) break;
      }
    }
  }

  /**
   * Passes delays on from the queued nodes, until waiting absorbs them. Gives up, and returns false, once the added
   * lateness reaches `mostLateness`, or once links prove to wait on each other.
   */
  push(mostLateness = Infinity): boolean {
    const {queue, isQueued} = this;
    let settles = true;
    this.pushes++;
    this.addedLateness = this.worstLateness = 0;
    for (let head = 0; head < this.queued; head++) {
      isQueued[queue[head]] = 0;
      settles &&= this.pushFrom(queue[head]) && this.addedLateness < mostLateness;
    }
    this.queued = 0;
    return settles;
  }

  /** Down one tour for as long as the delay lasts. Partners on the way are put off, and queued. */
  private pushFrom(first: number): boolean {
    const {at} = this;
    const {next, slot, care, leg, visits} = this.rings;
    const {partner, lag, count} = visits;
    this.pushingIn[first] = this.pushes;
    for (let node = first; ;) {
      const other = node < count ? partner[node] : NONE;
      if (other !== NONE && slot[other] !== OUT && at[node] + lag[other] > at[other] + INSTANT) {
        if (this.holdsUp(other, first)) return false;
        this.putOff(other, at[node] + lag[other], first);
        this.enqueue(other);
      }
      const arrival = at[node] + care[node] + leg[node];
      node = next[node];
      if (node >= count || arrival <= at[node] + INSTANT) return true;
      if (this.holdsUp(node, first)) return false;
      this.putOff(node, arrival, first);
    }
  }

  /** Whether a node's delay came from this visit. If it now delays the visit in turn, it would go round for ever. */
  private holdsUp(visit: number, node: number): boolean {
    if (this.pushingIn[visit] !== this.pushes) return false;
    let cause = node;
    while (cause !== visit && this.pushedIn[cause] === this.pushes) cause = this.pusher[cause];
    return cause === visit;
  }

  private putOff(visit: number, until: number, pusher: number): void {
    const closes = this.rings.visits.closes[visit];
    if (until > closes) {
      this.addedLateness += until - Math.max(closes, this.at[visit]);
      if (until - closes > this.worstLateness) this.worstLateness = until - closes;
    }
    this.pusher[visit] = pusher;
    this.pushedIn[visit] = this.pushes;
    this.set(visit, until);
  }
}
