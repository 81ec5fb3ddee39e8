import {range, sum} from "../lists.js";
import {
  excessOverLimits,
  excessOvertime,
  figuresOf,
  objectivesOf,
  TOLERANCE,
  weightedScore,
  type Weights
} from "../model/objectives.js";
import {dayOf, nurseOf, type Tour} from "../model/plan.js";
import {withOwnTerms} from "../model/terms/index.js";
import {planTimetable, type Timetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {addedAt, cheapestInsertion, type Insertion} from "./insertion.js";
import {NOWHERE, type Ledger} from "./ledger.js";
import {isStuck, oneDay, type Scoring} from "./scoring.js";

/** What a day would come to with a visit at some position. */
interface Outlook extends Insertion {
  /** Minutes past the hard limit on overtime, or Infinity if the day has no timetable. */
  readonly excess: number;
  price(): number;
}

/** Where in a tour a visit belongs, and whether it fits. Where a week has times, the model's timetable and terms are asked. */
export class Placing {
  /** A reader's terms are about whole weeks, and are not asked about one day. */
  private readonly plainWeek: Week;

  constructor(
    private readonly ledger: Ledger,
    private readonly scoring: Scoring,
    private readonly weights: Weights
  ) {
    this.plainWeek = withOwnTerms(ledger.week, []);
  }

  /** The position that adds fewest minutes or, in a week with times, least to the score of its day. */
  best(visit: number, slot: number): Insertion {
    const {week, serviceOf} = this.ledger;
    const tour = this.without(visit, slot);
    if (!week.timed) return cheapestInsertion(week, tour, serviceOf[visit], this.home(slot));
    const outlooks = range(tour.length + 1).map((position) => this.outlook(visit, slot, position));
    const least = Math.min(...outlooks.map(({excess}) => excess));
    const priced = outlooks.filter(({excess}) => excess <= least + TOLERANCE).map((at) => ({...at, price: at.price()}));
    return priced.reduce((best, next) => (next.price < best.price ? next : best));
  }

  /** Whether the visit's best position in the tour leaves a timetable, and takes the plan no further past a hard limit. */
  fits(visit: number, slot: number): boolean {
    return this.fitsDay(visit, slot) && (this.ledger.week.limits.length === 0 || this.fitsLimits(visit, slot));
  }

  private fitsDay(visit: number, slot: number): boolean {
    const {week, minutes, serviceOf, plan} = this.ledger;
    if (week.maxOvertimeMinutes < Infinity) {
      const {added} = cheapestInsertion(week, plan[slot], serviceOf[visit], this.home(slot));
      if (excessOvertime(week, {w: minutes[slot] + added - week.shifts[slot].minutes}) > 0) return false;
    } else if (week.version < 3 && !week.services[serviceOf[visit]].link) return true;
    if (!week.timed) return true;
    const now = this.excessOf(this.scoring.timetableOf(dayOf(week, slot)));
    return range(plan[slot].length + 1).some((at) => this.outlook(visit, slot, at).excess <= now + TOLERANCE);
  }

  private fitsLimits(visit: number, slot: number): boolean {
    const {ledger, scoring} = this;
    const excess = (): number => excessOverLimits(ledger.week, scoring.objectives());
    const before = excess();
    return ledger.nested(() => {
      ledger.put(visit, slot, this.best(visit, slot).position);
      const after = excess();
      ledger.rewind();
      return after <= before + TOLERANCE;
    });
  }

  private outlook(visit: number, slot: number, position: number): Outlook {
    const {plan, serviceOf, slotOf} = this.ledger;
    const {plainWeek: week, weights} = this;
    const rest = this.without(visit, slot);
    const trial = oneDay(week, plan, dayOf(week, slot));
    const from = slotOf[visit];
    if (from !== NOWHERE && dayOf(week, from) === dayOf(week, slot)) trial[from] = [...this.without(visit, from)];
    trial[slot] = rest.toSpliced(position, 0, serviceOf[visit]);

    const timetable = planTimetable(week, trial);
    const added = addedAt(week, rest, serviceOf[visit], position, this.home(slot));
    // One day cannot tell who is busiest, so her minutes are priced as if she were.
    const workload = (weights.u * added) / week.nurses[nurseOf(week, slot)].dayCount;
    const price = (): number =>
      weightedScore({...objectivesOf(figuresOf(week, trial, timetable)), u: 0}, weights) + workload + TOLERANCE * added;
    return {position, added, price, excess: this.excessOf(timetable)};
  }

  private excessOf(timetable: Timetable): number {
    if (isStuck(timetable)) return Infinity;
    return sum(timetable.tours.map(({overtime}) => excessOvertime(this.plainWeek, {w: overtime})));
  }

  private without(visit: number, slot: number): Tour {
    const {plan, slotOf} = this.ledger;
    return slotOf[visit] === slot ? plan[slot].toSpliced(this.ledger.positionOf(visit), 1) : plan[slot];
  }

  private home(slot: number): number {
    const {week} = this.ledger;
    return week.nurses[nurseOf(week, slot)].home;
  }
}
