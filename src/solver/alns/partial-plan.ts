import {sum} from "../lists.js";
import {minutesBySlot, objectivesFrom} from "../model/objectives.js";
import {nurseOf, nursesByPatient, tourMinutes, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {plusOwnTerms} from "../search/own-terms.js";

/** A plan from which whole patients may be missing, with the minutes of each tour and of each nurse's week. */
export class PartialPlan {
  readonly tours: Tour[];
  readonly minutes: number[];
  readonly weekly: number[];

  constructor(
    readonly week: Week,
    plan: Plan
  ) {
    this.tours = [...plan];
    this.minutes = minutesBySlot(week, plan);
    this.weekly = week.nurses.map(() => 0);
    this.minutes.forEach((minutes, slot) => (this.weekly[nurseOf(week, slot)] += minutes));
  }

  setTour(slot: number, tour: Tour, minutes = tourMinutes(this.week, tour)): void {
    this.weekly[nurseOf(this.week, slot)] += minutes - this.minutes[slot];
    this.minutes[slot] = minutes;
    this.tours[slot] = tour;
  }

  remove(patients: readonly number[]): void {
    const leaving = new Set(patients);
    const leaves = (service: number): boolean => leaving.has(this.week.services[service].patient);
    this.tours.forEach((tour, slot) => {
      if (!tour.some(leaves)) return;
      const rest = tour.filter((service) => !leaves(service));
      this.setTour(slot, rest);
    });
  }

  /** To be called once every patient is back. */
  scored(): ScoredPlan {
    const {week, tours} = this;
    const loyalty = sum(nursesByPatient(week, tours).map(({size}) => Math.max(size - 1, 0)));
    const minutes = minutesBySlot(week, tours);
    return {plan: [...tours], objectives: plusOwnTerms(week, objectivesFrom(week, minutes, loyalty), tours, minutes)};
  }
}
