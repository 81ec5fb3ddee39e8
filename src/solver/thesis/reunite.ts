import {nurseOf} from "../model/plan.js";
import type {Draft} from "./draft.js";

/** M2 and Algorithm 8 (ImproveL): a patient's visits go from the nurses who make few of them to those who make many. */
export function reuniteWithMainNurse(draft: Draft, patient: number): void {
  const visits = draft.nursesOf(patient);
  handOver(
    draft,
    patient,
    [...visits.keys()].sort((a, b) => visits.get(b)! - visits.get(a)! || a - b)
  );
}

/** M3 and Algorithm 9 (ImproveLU): a patient's visits go from the busier of her or his nurses to the less busy. */
export function reuniteWithIdlestNurse(draft: Draft, patient: number): void {
  const visits = draft.nursesOf(patient);
  const loads = draft.workloads();
  handOver(
    draft,
    patient,
    [...visits.keys()].sort((a, b) => loads[a] - loads[b] || a - b)
  );
}

/** From the last nurse up, moves each visit to the first nurse ahead of her who has room for it. */
function handOver(draft: Draft, patient: number, preferred: readonly number[]): void {
  for (let rank = preferred.length - 1; rank > 0; rank--) {
    for (const visit of draft.visitsTo(patient)) {
      if (nurseOf(draft.week, visit.slot) !== preferred[rank]) continue;
      const days = draft.daysFor(visit.service, visit.slot);
      for (const nurse of preferred.slice(0, rank)) {
        const to = draft.cheapestPlacement(visit.service, nurse, days);
        if (!to) continue;
        draft.move(visit, to);
        break;
      }
    }
  }
}
