import type {DaySet} from "../model/days.js";
import {dayOf, nurseOf} from "../model/plan.js";
import type {Draft, Placement, Visit} from "./draft.js";
import {removalSaving} from "./insertion.js";

/** A visit that might leave its tour: the minutes that this would save, and the days on which it could land. */
export interface Leaver extends Visit {
  readonly saved: number;
  readonly days: DaySet;
}

export interface Move {
  readonly visit: Visit;
  readonly to: Placement;
}

export function leaversOf(draft: Draft, slots: readonly number[]): Leaver[] {
  const leavers: Leaver[] = [];
  for (const slot of slots) {
    const tour = draft.tours[slot];
    for (let position = 0; position < tour.length; position++) {
      const service = tour[position];
      const saved = removalSaving(draft.week, tour, position);
      leavers.push({service, slot, saved, days: draft.daysFor(service, slot)});
    }
  }
  return leavers;
}

/** Of all ways to move one of these visits to another tour of these nurses, the one that adds fewest minutes. */
export function cheapestMove(draft: Draft, leavers: readonly Leaver[], nurses: readonly number[]): Move | undefined {
  const {week} = draft;
  let best: Move | undefined;
  let lowestChange = Infinity;
  for (const visit of leavers) {
    const {service, slot, saved, days} = visit;
    for (const nurse of nurses) {
      const ownTour = nurse === nurseOf(week, slot) ? 1 << dayOf(week, slot) : 0;
      const to = draft.cheapestPlacement(service, nurse, days & ~ownTour);
      if (to && to.added - saved < lowestChange) {
        best = {visit, to};
        lowestChange = to.added - saved;
      }
    }
  }
  return best;
}
