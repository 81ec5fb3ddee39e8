import {emptyPlan, slotOf, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Draws} from "../random.js";

/**
 * Algorithm 6: day by day, hands out the tours, first to the nurse who already knows most of a tour's patients.
 * Ties fall at random, so the first day's tours do too.
 */
export function assignToursToNurses(week: Week, toursByDay: readonly (readonly Tour[])[], random: Draws): Plan {
  const plan: Tour[] = emptyPlan(week);
  const known = week.nurses.map(() => new Set<number>());
  toursByDay.forEach((tours, day) => {
    const nurses = random.shuffle([...week.onDuty[day]]);
    const matches = tours.flatMap((tour) => {
      const patients = [...new Set(tour.map((service) => week.services[service].patient))];
      return nurses.map((nurse) => {
        return {tour, nurse, patients, inCommon: patients.filter((patient) => known[nurse].has(patient)).length};
      });
    });
    const unassigned = new Set(tours);
    for (const {tour, nurse, patients} of matches.sort((a, b) => b.inCommon - a.inCommon)) {
      const slot = slotOf(week, nurse, day);
      if (plan[slot].length > 0 || !unassigned.delete(tour)) continue;
      plan[slot] = tour;
      for (const patient of patients) known[nurse].add(patient);
    }
  });
  return plan;
}
