import {range} from "../lists.js";
import type {DaySet} from "../model/days.js";
import {dayOf, emptyPlan, nurseOf, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import {Route} from "./route.js";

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
  readonly routes: readonly Route[];
  readonly nurseMinutes: Float64Array;
  readonly serviceOf: readonly number[];
  readonly slotOf: Int32Array;
  /** For each service, the days on which it has a visit. */
  readonly days: DaySet[];
  /** The visits that a nurse makes to a patient, at `patient * nurses + nurse`. */
  readonly visitsBy: Uint16Array;
  /** For each patient, how many nurses come. */
  readonly teamSizes: Uint16Array;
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
    this.routes = week.shifts.map(({nurse}) => new Route(week, week.nurses[nurse].home));
    this.nurseMinutes = new Float64Array(week.nurses.length);
    this.serviceOf = week.services.flatMap(({frequency}, service) => range(frequency).map(() => service));
    this.slotOf = new Int32Array(this.serviceOf.length).fill(NOWHERE);
    this.days = week.services.map(() => 0);
    this.visitsBy = new Uint16Array(week.patients.length * week.nurses.length);
    this.teamSizes = new Uint16Array(week.patients.length);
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
    const {week, minutes, teamSizes} = this;
    const nurse = nurseOf(week, slot);
    this.plan[slot] = tour;
    this.routes[slot].follow(tour);
    minutes[slot] = this.routes[slot].minutes;
    let total = 0;
    for (const hers of week.nurses[nurse].slots) total += minutes[hers];
    this.nurseMinutes[nurse] = total;
    this.days[service] ^= 1 << dayOf(week, slot);
    this.unplaced -= change;

    const {patient} = week.services[service];
    const visits = (this.visitsBy[patient * week.nurses.length + nurse] += change);
    const joinsOrLeaves = visits === (change > 0 ? 1 : 0);
    if (!joinsOrLeaves) return;
    this.loyalty -= Math.max(teamSizes[patient] - 1, 0);
    teamSizes[patient] += change;
    this.loyalty += Math.max(teamSizes[patient] - 1, 0);
  }
}
