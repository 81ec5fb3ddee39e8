import {firstDay, listDays, openDays, type DaySet} from "../model/days.js";
import {objectivesFrom, workloads, type Objectives} from "../model/objectives.js";
import {dayOf, emptyPlan, nurseOf, slotOf, tourMinutes, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {cheapestInsertion, fitsShift, type Insertion} from "./insertion.js";

export interface Visit {
  readonly service: number;
  readonly slot: number;
}

export interface Placement extends Insertion {
  readonly slot: number;
}

/** A plan being edited. It keeps its tours' minutes and its loyalty up to date, so that no move rescores the week. */
export class Draft {
  readonly tours: Tour[];
  readonly minutes: Float64Array;
  loyalty = 0;
  /** For each service, the days on which it has a visit. */
  private readonly visitDays: DaySet[];
  /** For each patient, the visits that each of her or his nurses makes. */
  private readonly visitsByNurse: Map<number, number>[];
  /** The slot of each visit, at `service * days + day`. */
  private readonly visitSlots: Int32Array;

  constructor(
    readonly week: Week,
    plan: Plan = emptyPlan(week)
  ) {
    this.tours = [...plan];
    this.minutes = Float64Array.from(plan, (tour) => tourMinutes(week, tour));
    this.visitDays = week.services.map(() => 0);
    this.visitsByNurse = week.patients.map(() => new Map<number, number>());
    this.visitSlots = new Int32Array(week.services.length * week.days.length);
    plan.forEach((tour, slot) => tour.forEach((service) => this.count({service, slot}, +1)));
  }

  objectives(): Objectives {
    return objectivesFrom(this.week, this.minutes, this.loyalty);
  }

  workloads(): number[] {
    return workloads(this.week, this.minutes);
  }

  snapshot(): ScoredPlan {
    return {plan: [...this.tours], objectives: this.objectives()};
  }

  /** The patient's nurses, each with her number of visits. */
  nursesOf(patient: number): ReadonlyMap<number, number> {
    return this.visitsByNurse[patient];
  }

  visitsTo(patient: number): Visit[] {
    const visits: Visit[] = [];
    for (const service of this.week.patients[patient].services) {
      for (const day of listDays(this.visitDays[service])) {
        visits.push({service, slot: this.visitSlots[service * this.week.days.length + day]});
      }
    }
    return visits;
  }

  /** The days open to one more visit of the service, if the one in slot `leaving` were taken out first. */
  daysFor(service: number, leaving?: number): DaySet {
    const left = leaving === undefined ? 0 : 1 << dayOf(this.week, leaving);
    return openDays(this.week.services[service], this.visitDays[service] & ~left);
  }

  /** The cheapest place for a service in a nurse's tours on these days, among those that stay within the shift. */
  cheapestPlacement(service: number, nurse: number, days: DaySet): Placement | undefined {
    let best: Placement | undefined;
    for (let rest = days & this.week.nurses[nurse].days; rest; rest &= rest - 1) {
      const slot = slotOf(this.week, nurse, firstDay(rest));
      const {position, added} = cheapestInsertion(this.week, this.tours[slot], service);
      if (added < (best?.added ?? Infinity) && fitsShift(this.week, this.minutes[slot] + added)) {
        best = {slot, position, added};
      }
    }
    return best;
  }

  insert(service: number, {slot, position}: Omit<Placement, "added">): void {
    this.replaceTour(slot, this.tours[slot].toSpliced(position, 0, service));
    this.count({service, slot}, +1);
  }

  /** Returns the position that the visit had. */
  remove({service, slot}: Visit): number {
    const position = this.tours[slot].indexOf(service);
    this.replaceTour(slot, this.tours[slot].toSpliced(position, 1));
    this.count({service, slot}, -1);
    return position;
  }

  /** The thesis's one operator, "move". M1 to M4 differ in what they move, and where to. */
  move(visit: Visit, to: Placement): void {
    this.remove(visit);
    this.insert(visit.service, to);
  }

  private replaceTour(slot: number, tour: Tour): void {
    this.tours[slot] = tour;
    this.minutes[slot] = tourMinutes(this.week, tour);
  }

  private count({service, slot}: Visit, change: 1 | -1): void {
    this.visitDays[service] ^= 1 << dayOf(this.week, slot);
    this.visitSlots[service * this.week.days.length + dayOf(this.week, slot)] = slot;
    const nurses = this.visitsByNurse[this.week.services[service].patient];
    const nurse = nurseOf(this.week, slot);
    const visits = (nurses.get(nurse) ?? 0) + change;
    this.loyalty -= Math.max(nurses.size - 1, 0);
    if (visits === 0) nurses.delete(nurse);
    else nurses.set(nurse, visits);
    this.loyalty += Math.max(nurses.size - 1, 0);
  }
}
