import {range} from "../lists.js";
import type {DaySet} from "../model/days.js";
import {dayOf, emptyPlan, nurseOf, slotMinutes, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";

/** The slot of a visit that is in no tour. */
export const NOWHERE = -1;

/**
 * The numbers behind a draft: where each visit is, the running totals, and a journal by which to go back.
 * A visit is a number that stays with it. The ledger asks no questions: the draft sees to the rules.
 */
export class Ledger {
  /** Tours are replaced and never changed, so a shallow copy of this is a plan. */
  readonly plan: Tour[];
  /** By slot, the visits in the order of the tour. */
  readonly order: number[][];
  readonly minutes: Float64Array;
  readonly serviceOf: readonly number[];
  readonly slotOf: Int32Array;
  /** For each service, the days on which it has a visit. */
  readonly days: DaySet[];
  /** For each patient, the visits that each of her or his nurses makes. */
  readonly teams: Map<number, number>[];
  loyalty = 0;
  unplaced: number;
  /** Counts the edits, so that whatever is worked out from the plan can tell when it is stale. */
  edits = 0;
  /** Visit, slot and position, before each edit. */
  private readonly journal: number[] = [];
  /** How much of the journal `rewind` leaves, innermost last. */
  private readonly marks = [0];

  constructor(readonly week: Week) {
    this.plan = emptyPlan(week);
    this.order = emptyPlan(week);
    this.minutes = new Float64Array(this.plan.length);
    this.serviceOf = week.services.flatMap(({frequency}, service) => range(frequency).map(() => service));
    this.slotOf = new Int32Array(this.serviceOf.length).fill(NOWHERE);
    this.days = week.services.map(() => 0);
    this.teams = week.patients.map(() => new Map<number, number>());
    this.unplaced = this.serviceOf.length;
  }

  positionOf(visit: number): number {
    const slot = this.slotOf[visit];
    return slot === NOWHERE ? -1 : this.order[slot].indexOf(visit);
  }

  /** The one edit there is. `position` counts in the tour as it is once the visit has left. */
  put(visit: number, slot: number, position = 0): void {
    const was = this.positionOf(visit);
    this.journal.push(visit, this.slotOf[visit], was);
    this.relocate(visit, was, slot, position);
  }

  mark(): void {
    if (this.marks.length === 1) this.journal.length = 0;
    this.marks[this.marks.length - 1] = this.journal.length;
  }

  /** Goes back to the last mark. */
  rewind(): void {
    const {journal, marks} = this;
    while (journal.length > marks[marks.length - 1]) {
      const [position, slot, visit] = [journal.pop()!, journal.pop()!, journal.pop()!];
      this.relocate(visit, this.positionOf(visit), slot, position);
    }
  }

  /** Marks that `edit` sets are its own, so that the caller can still go back past them. */
  nested<T>(edit: () => T): T {
    this.marks.push(this.journal.length);
    try {
      return edit();
    } finally {
      this.marks.pop();
    }
  }

  private relocate(visit: number, was: number, slot: number, position: number): void {
    const from = this.slotOf[visit];
    const service = this.serviceOf[visit];
    if (from !== NOWHERE) {
      this.order[from].splice(was, 1);
      this.count(service, from, this.plan[from].toSpliced(was, 1), -1);
    }
    if (slot !== NOWHERE) {
      this.order[slot].splice(position, 0, visit);
      this.count(service, slot, this.plan[slot].toSpliced(position, 0, service), +1);
    }
    this.slotOf[visit] = slot;
    this.edits++;
  }

  private count(service: number, slot: number, tour: Tour, change: 1 | -1): void {
    const {week} = this;
    this.plan[slot] = tour;
    // Summed afresh, so that no rounding builds up and equal plans have equal scores.
    this.minutes[slot] = slotMinutes(week, this.plan, slot);
    this.days[service] ^= 1 << dayOf(week, slot);
    this.unplaced -= change;

    const team = this.teams[week.services[service].patient];
    const nurse = nurseOf(week, slot);
    const visits = (team.get(nurse) ?? 0) + change;
    this.loyalty -= Math.max(team.size - 1, 0);
    if (visits === 0) team.delete(nurse);
    else team.set(nurse, visits);
    this.loyalty += Math.max(team.size - 1, 0);
  }
}
