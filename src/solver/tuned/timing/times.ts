import {INSTANT} from "../../model/timetable.js";
import {IndexSet} from "../index-set.js";
import {OUT, type Rings} from "../rings.js";
import {NEVER, NONE} from "../visits.js";
import {Starts} from "./starts.js";

/**
 * Keeps the working plan's timetable up to date. The tours tell it of each edit, and `update` redoes only the starts
 * that the edits can have moved, and the sums of their tours.
 */
export class Times {
  readonly starts: Starts;
  /** By node: the latest arrival that adds no lateness in its own tour. */
  readonly latest: Float64Array;
  /** By node: how many visits of its tour are later for each minute past that. */
  readonly atStake: Float64Array;
  /** By node: the minutes from its start until the nurse is home, if she never waits. */
  readonly rest: Float64Array;
  /** By slot: from leaving to returning, the lateness of all its visits, and that of the worst. */
  readonly span: Float64Array;
  readonly lateness: Float64Array;
  readonly worst: Float64Array;
  /** Whether links wait on each other without end. Then no time means anything, and the edits must be undone. */
  deadlocked = false;
  /** The tours whose times have changed, for one follower, who clears it. */
  readonly news: IndexSet;

  /** Visits that an edit has given another predecessor, or has left without their partner. */
  private readonly disturbed: IndexSet;
  private readonly entered: IndexSet;
  private readonly stale: IndexSet;
  /** The tours changed since the last commit, and how much of the log of starts has been summed. */
  private readonly edited: IndexSet;
  private summed = 0;

  constructor(private readonly rings: Rings) {
    const [nodes, slots] = [rings.slot.length, rings.nurseOf.length];
    this.starts = new Starts(rings);
    this.latest = new Float64Array(nodes).fill(NEVER);
    [this.atStake, this.rest] = [0, 1].map(() => new Float64Array(nodes));
    [this.span, this.lateness, this.worst] = [0, 1, 2].map(() => new Float64Array(slots));
    [this.disturbed, this.entered] = [0, 1].map(() => new IndexSet(nodes));
    [this.stale, this.edited, this.news] = [0, 1, 2].map(() => new IndexSet(slots));
  }

  /** The visit has just been linked in. */
  enter(visit: number): void {
    const {previous, next, slot, visits} = this.rings;
    this.starts.set(visit, Math.max(visits.opens[visit], this.starts.arrivalFrom(previous[visit])));
    this.entered.add(visit);
    this.disturbed.add(next[visit]);
    this.stale.add(slot[visit]);
  }

  /** The visit is about to be unlinked. */
  leave(visit: number): void {
    const {next, slot, visits} = this.rings;
    this.disturbed.add(next[visit]);
    if (visits.partner[visit] !== NONE) this.disturbed.add(visits.partner[visit]);
    this.stale.add(slot[visit]);
  }

  update(): void {
    const {starts, disturbed, entered, stale} = this;
    if (stale.size === 0) return;
    const {previous, slot, visits} = this.rings;
    for (let item = 0; item < disturbed.size; item++) {
      const visit = disturbed.items[item];
      if (visit >= visits.count || slot[visit] === OUT) continue;
      starts.enqueue(previous[visit]);
      if (starts.arrivalFrom(previous[visit]) <= starts.at[visit] + INSTANT) starts.loosen(visit);
    }
    for (let item = 0; item < entered.size; item++) {
      const visit = entered.items[item];
      if (slot[visit] === OUT) continue;
      starts.enqueue(visit);
      const other = visits.partner[visit];
      if (other !== NONE && slot[other] !== OUT) starts.enqueue(other);
    }
    disturbed.clear();
    entered.clear();
    if (!starts.push()) this.deadlocked = true;

    for (; this.summed < starts.logged; this.summed++) {
      const changed = slot[starts.changed[this.summed]];
      if (changed !== OUT) stale.add(changed);
    }
    for (let item = 0; item < stale.size; item++) {
      this.sum(stale.items[item]);
      this.edited.add(stale.items[item]);
    }
    stale.clear();
  }

  commit(): void {
    this.update();
    this.starts.logged = this.summed = 0;
    this.edited.clear();
  }

  /** To be called once the tours are back as they were at the last commit. */
  undo(): void {
    const {edited} = this;
    this.starts.rollBack((this.summed = 0));
    this.deadlocked = false;
    for (let item = 0; item < edited.size; item++) this.sum(edited.items[item]);
    for (const set of [edited, this.stale, this.disturbed, this.entered]) set.clear();
  }

  /** Walks a tour from its end to its beginning. */
  private sum(slot: number): void {
    const {latest, atStake, rest} = this;
    const {at} = this.starts;
    const {previous, care, leg, visits} = this.rings;
    const {closes} = visits;
    const depot = visits.count + slot;
    let due = NEVER;
    let stake = 0;
    let left = 0;
    let lateness = 0;
    let worst = 0;
    for (let visit = previous[depot]; visit !== depot; visit = previous[visit]) {
      const takes = care[visit] + leg[visit];
      const late = at[visit] - closes[visit];
      if (late > 0) {
        lateness += late;
        if (late > worst) worst = late;
      }
      const limit = late > 0 ? at[visit] : closes[visit];
      due -= takes;
      if (limit < due + INSTANT) stake = limit > due - INSTANT ? stake + 1 : 1;
      if (limit < due) due = limit;
      latest[visit] = due;
      atStake[visit] = stake;
      rest[visit] = left += takes;
    }
    this.span[slot] = this.starts.arrivalFrom(previous[depot]) - at[depot];
    this.lateness[slot] = lateness;
    this.worst[slot] = worst;
    this.news.add(slot);
  }
}
