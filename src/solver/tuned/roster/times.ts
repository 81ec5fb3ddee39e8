import {INSTANT, startOf} from "../../model/start.js";
import {IndexSet} from "../index-set.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import {Worklist} from "./worklist.js";

/**
 * Keeps every stop's earliest and latest start. Tours and ties are all of one kind, "this starts at least so long after
 * that", so the earliest starts are longest paths. A change is passed on only as far as it moves anything.
 */
export class Times {
  /** The stops that the last `settle` put off, and when each would have started before. */
  readonly delayed: IndexSet;
  readonly former: Float64Array;
  private readonly work: Worklist;
  /** Stops that may start earlier, and that may start later, now that others have gone. */
  private readonly freed: IndexSet;
  private readonly eased: IndexSet;

  constructor(private readonly roster: Roster) {
    const {count} = roster.stops;
    this.delayed = new IndexSet(count);
    this.former = new Float64Array(count);
    this.work = new Worklist(count);
    this.freed = new IndexSet(count);
    this.eased = new IndexSet(count);
  }

  /** What the stops that it is tied to allow, wherever it goes. */
  tiedFrom(stop: number): number {
    const {slot, earliest} = this.roster;
    const {begin, other, lag} = this.roster.stops.before;
    let time = -Infinity;
    for (let tie = begin[stop]; tie < begin[stop + 1]; tie++) {
      if (slot[other[tie]] !== NONE) time = Math.max(time, earliest[other[tie]] + lag[tie]);
    }
    return time;
  }

  tiedUntil(stop: number, latest = this.roster.latest): number {
    const {slot} = this.roster;
    const {begin, other, lag} = this.roster.stops.after;
    let time = Infinity;
    for (let tie = begin[stop]; tie < begin[stop + 1]; tie++) {
      if (slot[other[tie]] !== NONE) time = Math.min(time, latest[other[tie]] - lag[tie]);
    }
    return time;
  }

  /** Times one or two stops that have just been linked. False if they would wait on themselves without end. */
  settle(stop: number, second = NONE): boolean {
    const {earliest} = this.roster;
    this.delayed.clear();
    if (second !== NONE) earliest[second] = this.roster.release[second];
    earliest[stop] = this.startOf(stop);
    if (second !== NONE) {
      earliest[second] = this.startOf(second);
      earliest[stop] = this.startOf(stop);
      this.work.add(second);
    }
    this.work.add(stop);
    return this.push(Infinity, stop, second);
  }

  /** Takes back what the last `settle` did to other stops. */
  unsettle(): void {
    const {items, size} = this.delayed;
    for (let at = 0; at < size; at++) this.roster.earliest[items[at]] = this.former[items[at]];
  }

  /** Lets the last `settle` stand, and brings the latest starts up to date. */
  confirm(stop: number, second = NONE): void {
    const {roster} = this;
    const {earliest, latest} = roster;
    const {items, size} = this.delayed;
    for (let at = 0; at < size; at++) {
      latest[items[at]] = Math.max(latest[items[at]], earliest[items[at]]);
      roster.touchedSlots.add(roster.slot[items[at]]);
    }
    if (second !== NONE) latest[second] = Infinity;
    latest[stop] = this.latestOf(stop);
    this.work.add(stop);
    if (second !== NONE) {
      latest[second] = this.latestOf(second);
      this.work.add(second);
    }
    this.pull(latest);
  }

  /** Notes that a stop is about to go, or that its neighbours or bounds have changed. `retime` must follow. */
  loosen(stop: number): void {
    const {roster, freed, eased} = this;
    const {after, before} = roster.stops;
    freed.add(stop);
    eased.add(stop);
    if (roster.next[stop] !== NONE) freed.add(roster.next[stop]);
    if (roster.previous[stop] !== NONE) eased.add(roster.previous[stop]);
    for (let tie = after.begin[stop]; tie < after.begin[stop + 1]; tie++) freed.add(after.other[tie]);
    for (let tie = before.begin[stop]; tie < before.begin[stop + 1]; tie++) eased.add(before.other[tie]);
  }

  /** Times afresh all that was loosened, and all that it held up. False if some stops wait on each other without end. */
  retime(): boolean {
    const {roster, freed, eased} = this;
    const {slot, earliest, latest, release} = roster;
    this.followDelays();
    this.delayed.clear();
    for (let at = 0; at < freed.size; at++) {
      const stop = freed.items[at];
      if (slot[stop] === NONE) continue;
      if (latest[stop] <= earliest[stop] + INSTANT) eased.add(stop);
      earliest[stop] = release[stop];
      roster.touchedSlots.add(slot[stop]);
    }
    for (let at = 0; at < freed.size; at++) {
      const stop = freed.items[at];
      if (slot[stop] === NONE) continue;
      earliest[stop] = this.startOf(stop);
      this.work.add(stop);
    }
    const settled = this.push(40 * freed.size + 400);
    freed.clear();
    for (let at = 0; at < this.delayed.size; at++) {
      const stop = this.delayed.items[at];
      roster.touchedSlots.add(slot[stop]);
      if (latest[stop] < earliest[stop]) eased.add(stop);
    }
    if (settled) this.ease();
    eased.clear();
    return settled;
  }

  /** Fills `starts` with the latest starts of these tours that cost nothing, and bring nobody home later. */
  startLate(slots: readonly number[], starts: Float64Array): void {
    const {roster} = this;
    const {previous, earliest, gap, stops} = roster;
    const {begin} = stops.before;
    for (const slot of slots) {
      let stop = stops.returning(slot);
      let time = (starts[stop] = earliest[stop]);
      while ((stop = previous[stop]) !== NONE) {
        time = starts[stop] = Math.max(earliest[stop], Math.min(this.boundOf(stop), time - gap[stop]));
        if (begin[stop] < begin[stop + 1]) this.work.add(stop);
      }
    }
    this.pull(starts);
  }

  private startOf(stop: number): number {
    const {previous, earliest, gap, release} = this.roster;
    const arrival = previous[stop] === NONE ? 0 : earliest[previous[stop]] + gap[previous[stop]];
    return startOf(arrival, release[stop], this.tiedFrom(stop));
  }

  private boundOf(stop: number): number {
    return Math.min(this.roster.due[stop], this.roster.steadyBy[stop]);
  }

  private latestOf(stop: number): number {
    const {next, earliest, latest, gap} = this.roster;
    const leaveBy = next[stop] === NONE ? Infinity : latest[next[stop]] - gap[stop];
    return Math.max(earliest[stop], Math.min(this.boundOf(stop), leaveBy, this.tiedUntil(stop)));
  }

  /** Passes delays on. A delay that keeps coming back to a new stop has gone round a circle. */
  private push(mostSteps: number, stop = NONE, second = NONE): boolean {
    const {work, delayed, former} = this;
    const {next, slot, earliest, gap} = this.roster;
    const {begin, other, lag} = this.roster.stops.after;
    let returns = 0;
    const delay = (later: number, until: number): void => {
      if (later === stop || later === second) returns++;
      else if (!delayed.has(later)) former[later] = earliest[later];
      if (later !== stop && later !== second) delayed.add(later);
      earliest[later] = until;
    };
    for (let steps = 0; work.size > 0;) {
      for (let at = work.take(); returns <= 3 && steps++ < mostSteps; at = next[at]) {
        for (let tie = begin[at]; tie < begin[at + 1]; tie++) {
          const later = other[tie];
          if (slot[later] === NONE || earliest[at] + lag[tie] <= earliest[later] + INSTANT) continue;
          delay(later, earliest[at] + lag[tie]);
          work.add(later);
        }
        if (next[at] === NONE || earliest[at] + gap[at] <= earliest[next[at]] + INSTANT) break;
        delay(next[at], earliest[at] + gap[at]);
      }
      if (work.size === 0) return returns <= 3 && steps <= mostSteps;
    }
    return true;
  }

  /** Passes deadlines back. None goes below the earliest start, so this always ends. */
  private pull(latest: Float64Array): void {
    const {work} = this;
    const {previous, slot, earliest, gap} = this.roster;
    const {begin, other, lag} = this.roster.stops.before;
    while (work.size > 0) {
      for (let at = work.take(); ;) {
        for (let tie = begin[at]; tie < begin[at + 1]; tie++) {
          const earlier = other[tie];
          if (slot[earlier] === NONE) continue;
          const by = Math.max(earliest[earlier], latest[at] - lag[tie]);
          if (by >= latest[earlier] - INSTANT) continue;
          latest[earlier] = by;
          work.add(earlier);
        }
        const earlier = previous[at];
        if (earlier === NONE) break;
        const by = Math.max(earliest[earlier], latest[at] - gap[earlier]);
        if (by >= latest[earlier] - INSTANT) break;
        latest[(at = earlier)] = by;
      }
    }
  }

  /** Adds to the freed stops those that start the moment that they allow. */
  private followDelays(): void {
    const {freed} = this;
    const {next, slot, earliest, gap} = this.roster;
    const {begin, other, lag} = this.roster.stops.after;
    const isHeld = (later: number, until: number): boolean => earliest[later] <= until + 2 * INSTANT;
    for (let at = 0; at < freed.size; at++) {
      const stop = freed.items[at];
      if (slot[stop] === NONE) continue;
      if (next[stop] !== NONE && isHeld(next[stop], earliest[stop] + gap[stop])) freed.add(next[stop]);
      for (let tie = begin[stop]; tie < begin[stop + 1]; tie++) {
        if (isHeld(other[tie], earliest[stop] + lag[tie])) freed.add(other[tie]);
      }
    }
  }

  private ease(): void {
    const {eased} = this;
    const {previous, slot, latest, gap} = this.roster;
    const {begin, other, lag} = this.roster.stops.before;
    const isHurried = (earlier: number, by: number): boolean => latest[earlier] >= by - 2 * INSTANT;
    for (let at = 0; at < eased.size; at++) {
      const stop = eased.items[at];
      if (slot[stop] === NONE) continue;
      if (previous[stop] !== NONE && isHurried(previous[stop], latest[stop] - gap[previous[stop]])) {
        eased.add(previous[stop]);
      }
      for (let tie = begin[stop]; tie < begin[stop + 1]; tie++) {
        if (isHurried(other[tie], latest[stop] - lag[tie])) eased.add(other[tie]);
      }
    }
    for (let at = 0; at < eased.size; at++) latest[eased.items[at]] = Infinity;
    for (let at = 0; at < eased.size; at++) {
      const stop = eased.items[at];
      if (slot[stop] === NONE) continue;
      latest[stop] = this.latestOf(stop);
      this.work.add(stop);
    }
    this.pull(latest);
  }
}
