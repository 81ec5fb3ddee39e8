import type {Mending} from "../mend/mending.js";
import type {Plan, Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import {Choices} from "./choices.js";
import type {IndexSet} from "./index-set.js";
import {OUT, Rings} from "./rings.js";
import {Times} from "./timing/times.js";
import {NONE, type Visits} from "./visits.js";

/**
 * The working plan. An edit takes constant time, keeps every total up to date, and goes in a log, so that a rejected
 * iteration is undone and nothing is copied.
 */
export class LinkedTours extends Rings {
  readonly choices: Choices;
  /** Absent from a week with no windows or links, unless it is being mended, which goes visit by visit. */
  readonly times: Times | undefined;

  /** By slot. */
  readonly minutes: Float64Array;
  /** From leaving to returning: the minutes, and any waiting. */
  readonly span: Float64Array;
  readonly variance: Float64Array;
  readonly size: Int32Array;

  readonly nurseMinutes: Float64Array;
  /** Each patient's number of nurses. */
  readonly teamSize: Int32Array;
  loyalty = 0;
  /** The tours that have been edited, for a follower who has no timetable to tell it. */
  news: IndexSet | undefined;

  private readonly visitsByNurse: Uint16Array;
  /** Pairs: a visit, and the node that it followed before the edit, or OUT. */
  private readonly log: number[] = [];
  private logged = 0;
  /** Tours as lists, kept until they change, so that snapshots share them. */
  private readonly listed: (Tour | undefined)[];

  constructor(week: Week, visits: Visits, mending?: Mending) {
    super(week, visits);
    const slots = this.nurseOf.length;
    this.choices = new Choices(this, mending);
    this.times = week.timed || mending ? new Times(this) : undefined;
    this.minutes = new Float64Array(slots);
    this.span = this.times?.span ?? this.minutes;
    this.variance = new Float64Array(slots);
    this.size = new Int32Array(slots);
    this.nurseMinutes = new Float64Array(week.nurses.length);
    this.teamSize = new Int32Array(week.patients.length);
    this.visitsByNurse = new Uint16Array(week.patients.length * week.nurses.length);
    this.listed = Array.from(this.size, () => undefined);
  }

  serves(nurse: number, patient: number): boolean {
    return this.visitsByNurse[patient * this.nurseMinutes.length + nurse] > 0;
  }

  addNursesOf(patient: number, nurses: IndexSet): void {
    const {slot, nurseOf, visits} = this;
    for (let visit = visits.first[patient]; visit < visits.first[patient + 1]; visit++) {
      if (slot[visit] !== OUT) nurses.add(nurseOf[slot[visit]]);
    }
  }

  insertAfter(anchor: number, visit: number): void {
    this.record(visit, OUT);
    this.link(anchor, visit);
    this.times?.enter(visit);
  }

  remove(visit: number): void {
    this.record(visit, this.previous[visit]);
    this.times?.leave(visit);
    this.unlink(visit);
  }

  moveAfter(anchor: number, visit: number): void {
    this.remove(visit);
    this.insertAfter(anchor, visit);
  }

  /** Brings the times up to date. False if links wait on each other, and the edits have to be undone. */
  settles(): boolean {
    this.times?.update();
    return !this.times?.deadlocked;
  }

  commit(): void {
    this.logged = 0;
    this.times?.commit();
  }

  undo(): void {
    while (this.logged > 0) {
      const anchor = this.log[--this.logged];
      const visit = this.log[--this.logged];
      if (anchor === OUT) this.unlink(visit);
      else this.link(anchor, visit);
    }
    this.times?.undo();
  }

  /** The plan may lack visits. Those that are pinned stay pinned. */
  load(plan: Plan): void {
    for (let visit = 0; visit < this.visits.count; visit++) if (this.slot[visit] !== OUT) this.remove(visit);
    this.commit();
    plan.forEach((tour, slot) => {
      for (const service of tour) this.insertAfter(this.previous[this.depot(slot)], this.visitFor(service, slot));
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
      if (this.slot[node] === OUT) continue;
      const minutes = this.leg[node] + this.care[node];
      this.minutes[this.slot[node]] += minutes;
      this.nurseMinutes[this.nurseOf[this.slot[node]]] += minutes;
    }
  }

  /** Which of a service's missing visits belongs in this slot: the one that is tied to its day, or any that is not tied. */
  private visitFor(service: number, slot: number): number {
    const first = this.visits.firstOfService[service];
    let free = NONE;
    for (let visit = first + this.week.services[service].frequency - 1; visit >= first; visit--) {
      const tied = this.choices.tiedSlot(visit);
      if (tied === OUT) free = visit;
      else if (this.dayOf[tied] === this.dayOf[slot]) return visit;
    }
    return free;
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
    this.account(visit, this.slot[anchor], this.thread(anchor, visit), +1);
  }

  private unlink(visit: number): void {
    this.account(visit, this.slot[visit], this.unthread(visit), -1);
  }

  private account(visit: number, slot: number, travelChange: number, sign: 1 | -1): void {
    const nurse = this.nurseOf[slot];
    const patient = this.visits.patient[visit];
    const change = travelChange + sign * this.visits.care[visit];
    this.minutes[slot] += change;
    this.nurseMinutes[nurse] += change;
    this.variance[slot] += sign * this.visits.variance[visit];
    this.size[slot] += sign;
    this.listed[slot] = undefined;
    this.news?.add(slot);

    const shared = (this.visitsByNurse[patient * this.nurseMinutes.length + nurse] += sign);
    const joinsOrLeaves = shared === (sign > 0 ? 1 : 0);
    if (!joinsOrLeaves) return;
    const team = (this.teamSize[patient] += sign);
    if (team > (sign > 0 ? 1 : 0)) this.loyalty += sign;
  }
}
