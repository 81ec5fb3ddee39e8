import type {Draft, Place} from "../draft/draft.js";
import type {Nurse, Visit} from "../draft/handles.js";

/** Of all ways to move one of these visits to another tour of these nurses that has room, the one that adds fewest minutes. */
export function cheapestMove(
  draft: Draft,
  visits: readonly Visit[],
  nurses: readonly Nurse[]
): {visit: Visit; to: Place} | undefined {
  const toursByNurse = nurses.map((nurse) => nurse.tours);
  let best: {visit: Visit; to: Place} | undefined;
  let lowestChange = Infinity;
  for (const visit of visits) {
    for (const tours of toursByNurse) {
      const to = draft.cheapestPlace(visit, tours);
      if (!to) continue;
      const change = to.added - draft.saving(visit);
      if (change < lowestChange) {
        best = {visit, to};
        lowestChange = change;
      }
    }
  }
  return best;
}
