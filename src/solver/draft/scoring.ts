import {sum} from "../lists.js";
import {figuresOf, objectivesFrom, objectivesOf, type Objectives} from "../model/objectives.js";
import {dayOf, type Plan} from "../model/plan.js";
import {planTimetable, type Timetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {plusOwnTerms} from "../search/own-terms.js";
import {NOWHERE, type Ledger} from "./ledger.js";

/** Nothing ties the times of one day to another's, so a day can be timed as a plan of its own. */
export function oneDay(week: Week, plan: Plan, day: number): number[][] {
  return plan.map((tour, slot) => (dayOf(week, slot) === day ? (tour as number[]) : []));
}

export function isStuck({deadlocked, outOfOrder}: Timetable): boolean {
  return deadlocked.length + outOfOrder.length > 0;
}

/** A ledger's objectives and times, worked out when first asked for after an edit. Only days that changed are timed again. */
export class Scoring {
  private scored?: {edits: number; objectives: Objectives};
  private readonly days: ({plan: Plan; timetable: Timetable} | undefined)[] = [];

  constructor(private readonly ledger: Ledger) {}

  objectives(): Objectives {
    const {edits} = this.ledger;
    if (this.scored?.edits !== edits) this.scored = {edits, objectives: Object.freeze(this.score())};
    return this.scored.objectives;
  }

  timetableOf(day: number): Timetable {
    const {week, plan} = this.ledger;
    const known = this.days[day];
    if (known?.plan.every((tour, slot) => tour === plan[slot] || dayOf(week, slot) !== day)) return known.timetable;
    const today = oneDay(week, plan, day);
    return (this.days[day] = {plan: today, timetable: planTimetable(week, today)}).timetable;
  }

  /** Whether visits wait on each other without end, so that the plan has no timetable. */
  stuck(): boolean {
    const {week} = this.ledger;
    return week.timed && week.days.some((_, day) => isStuck(this.timetableOf(day)));
  }

  private score(): Objectives {
    const {week, plan, minutes, nurseMinutes, loyalty, unplaced} = this.ledger;
    if (week.timed) {
      const days = week.days.map((_, day) => this.timetableOf(day));
      const tours = plan.map((_, slot) => days[dayOf(week, slot)].tours[slot]);
      return objectivesOf(figuresOf(week, plan.slice(), {...days[0], tours}));
    }
    const placed = unplaced === 0 ? week : {...week, careMinutes: careIn(this.ledger)};
    return plusOwnTerms(week, objectivesFrom(placed, minutes, loyalty, nurseMinutes), plan, minutes);
  }
}

function careIn({week, serviceOf, slotOf}: Ledger): number {
  return sum(serviceOf.map((service, visit) => (slotOf[visit] === NOWHERE ? 0 : week.services[service].minutes)));
}
