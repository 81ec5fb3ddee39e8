import {INSTANT} from "../../model/timetable.js";
import {OUT, type Rings} from "../rings.js";
import {NONE} from "../visits.js";

/** A trial's own visits may be put off this often. More, and they are waiting for themselves. */
const MOST_RETURNS = 2;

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
  /** Pairs: a node that has yet to push others, and how many links its own push has crossed. */
  private readonly queue: number[] = [];
  private queued = 0;
  private readonly loosened: number[] = [];

  constructor(private readonly rings: Rings) {
    const {week, nurseOf, slot} = rings;
    this.at = Float64Array.from(slot, (own) => (own === OUT ? 0 : week.nurses[nurseOf[own]].startMinute));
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
  enqueue(node: number, crossings = 0): void {
    this.queue[this.queued++] = node;
    this.queue[this.queued++] = crossings;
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
   * lateness reaches `mostLateness`, or once links prove to wait on each other. A trial names its new visits, since
   * any new circle runs through one of them.
   */
  push(mostLateness = Infinity, watched = NONE, alsoWatched = NONE): boolean {
    const {at, queue} = this;
    const {next, slot, care, leg, visits, week} = this.rings;
    const {partner, lag, count} = visits;
    let returns = 0;
    this.addedLateness = this.worstLateness = 0;
    for (let head = 0; head < this.queued;) {
      let node = queue[head++];
      const crossings = queue[head++];
      for (;;) {
        const other = node < count ? partner[node] : NONE;
        if (other !== NONE && slot[other] !== OUT && at[node] + lag[other] > at[other] + INSTANT) {
          this.putOff(other, at[node] + lag[other]);
          this.enqueue(other, crossings + 1);
        }
        const arrival = at[node] + care[node] + leg[node];
        node = next[node];
        if (node >= count || arrival <= at[node] + INSTANT) break;
        this.putOff(node, arrival);
        if (node === watched || node === alsoWatched) returns++;
      }
      if (this.addedLateness >= mostLateness || returns > MOST_RETURNS || crossings > week.links.length) {
        this.queued = 0;
        return false;
      }
    }
    this.queued = 0;
    return true;
  }

  private putOff(visit: number, until: number): void {
    const closes = this.rings.visits.closes[visit];
    if (until > closes) {
      this.addedLateness += until - Math.max(closes, this.at[visit]);
      if (until - closes > this.worstLateness) this.worstLateness = until - closes;
    }
    this.set(visit, until);
  }
}
