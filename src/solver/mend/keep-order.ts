import {range} from "../lists.js";
import {excessOvertime, scorePlan, TOLERANCE, weightedScore, type Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {planTimetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import type {Mending} from "./mending.js";

/**
 * Gives their old order back to tours that have kept their visits. A new order is news to a nurse and her patients
 * too, so it stays only where it gains more than the price of a change.
 */
export function keepOrder(week: Week, weights: Weights, {previous, changePrice}: Mending, found: Plan): Plan {
  const shuffled = range(found.length).filter((slot) => {
    const [before, after] = [previous[slot], found[slot]];
    const sameVisits = before.length === after.length && after.every((service) => before.includes(service));
    return sameVisits && after.some((service, index) => service !== before[index]);
  });
  let [plan, objectives] = [found, scorePlan(week, found)];
  for (const slot of shuffled) {
    const restored = plan.with(slot, previous[slot]);
    if (week.links.length > 0 && planTimetable(week, restored).deadlocked.length > 0) continue;
    const scored = scorePlan(week, restored);
    const loss = weightedScore(scored, weights) - weightedScore(objectives, weights);
    if (loss > changePrice + TOLERANCE || excessOvertime(week, scored) > excessOvertime(week, objectives)) continue;
    [plan, objectives] = [restored, scored];
  }
  return plan;
}
