import {excessOverLimits, scorePlan, TOLERANCE, weightedScore, type Weights} from "../model/objectives.js";
import type {Plan, Tour} from "../model/plan.js";
import {planTimetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {LoneTour} from "./lone-tour.js";
import type {Mending} from "./mending.js";

type Restored = readonly [slot: number, tour: Tour];

/** The tours that the search has reordered, in their old order, with any new visits fitted in. */
function inOldOrder(week: Week, previous: Plan, found: Plan): Restored[] {
  const {tours} = planTimetable(week, found);
  return found.flatMap((tour, slot): Restored[] => {
    const stayed = previous[slot].filter((service) => tour.includes(service));
    if (tour.filter((service) => stayed.includes(service)).every((service, at) => service === stayed[at])) return [];
    const lone = new LoneTour(week, tours, slot, tour);
    const newcomers = tour.filter((service) => !stayed.includes(service));
    const restored = newcomers.reduce<Tour>((rest, service) => lone.with(rest, service), stayed);
    // Below the week's worst, overtime does not show in the score, but the nurse would feel it.
    return lone.strain(restored).overtime > tours[slot].overtime + 1 ? [] : [[slot, restored]];
  });
}

/**
 * Gives tours their old order back. A new order moves a nurse's patients by hours, so it stays only where it gains
 * more than the price of a change, or saves her overtime.
 */
export function keepOrder(week: Week, weights: Weights, {previous, changePrice}: Mending, found: Plan): Plan {
  // In a roster the search has paid for every new time already.
  if (week.version >= 3) return found;
  let [plan, objectives] = [found, scorePlan(week, found)];
  // Scoring a large week is slow, and most tours cost nothing to restore: so they are tried together, and then by halves.
  const restore = (tours: readonly Restored[]): void => {
    const trial = [...plan];
    for (const [slot, tour] of tours) trial[slot] = tour;
    const scored = scorePlan(week, trial);
    const fine =
      weightedScore(scored, weights) <= weightedScore(objectives, weights) + changePrice + TOLERANCE &&
      excessOverLimits(week, scored) <= excessOverLimits(week, objectives) &&
      (week.links.length === 0 || planTimetable(week, trial).deadlocked.length === 0);
    if (fine) [plan, objectives] = [trial, scored];
    else if (tours.length > 1) [tours.slice(0, tours.length >> 1), tours.slice(tours.length >> 1)].forEach(restore);
  };
  if (changePrice > 0) restore(inOldOrder(week, previous, found));
  return plan;
}
