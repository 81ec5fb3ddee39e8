import type {Draft, Placement, Visit} from "./draft.js";
import {removalSaving} from "./insertion.js";
import {dayOf, nurseOf} from "../model/plan.js";

export interface Move {
  readonly visit: Visit;
  readonly to: Placement;
}

/** Of all ways to move a visit from these tours to another tour of these nurses, the one that adds fewest minutes. */
export function cheapestMove(draft: Draft, slots: readonly number[], nurses: readonly number[]): Move | undefined {
  const {week} = draft;
  let best: Move | undefined;
  let lowestChange = Infinity;
  for (const slot of slots) {
    const tour = draft.tours[slot];
    for (let position = 0; position < tour.length; position++) {
      const service = tour[position];
      const saved = removalSaving(week, tour, position);
      const days = draft.daysFor(service, slot);
      for (const nurse of nurses) {
        const ownTour = nurse === nurseOf(week, slot) ? 1 << dayOf(week, slot) : 0;
        const to = draft.cheapestPlacement(service, nurse, days & ~ownTour);
        if (to && to.added - saved < lowestChange) {
          best = {visit: {service, slot}, to};
          lowestChange = to.added - saved;
        }
      }
    }
  }
  return best;
}
