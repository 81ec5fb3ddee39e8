import type {Draft} from "../draft/draft.js";
import type {Given} from "../draft/given.js";
import type {Nurse, Patient} from "../draft/handles.js";

/** Both moves work on the patients who have at least `splitFrom` nurses. */
type Reuniting = Pick<Given, "draft"> & {readonly splitFrom?: number};

/** M2 and Algorithm 8 (ImproveL): a patient's visits go from the nurses who make few of them to those who make many. */
export function reuniteWithMainNurse({draft, splitFrom = 2}: Reuniting): void {
  for (const patient of draft.patients.filter(({nurseCount}) => nurseCount >= splitFrom)) {
    const mostVisitsFirst = patient.nurses.sort((a, b) => patient.visitsBy(b) - patient.visitsBy(a));
    handOver(draft, patient, mostVisitsFirst);
  }
}

/** M3 and Algorithm 9 (ImproveLU): a patient's visits go from the busier of her or his nurses to the less busy. */
export function reuniteWithIdlestNurse({draft, splitFrom = 2}: Reuniting): void {
  for (const patient of draft.patients.filter(({nurseCount}) => nurseCount >= splitFrom)) {
    const idlestFirst = patient.nurses.sort((a, b) => a.workload - b.workload);
    handOver(draft, patient, idlestFirst);
  }
}

/** From the last nurse up, moves each visit to the first nurse ahead of her who has room for it. */
function handOver(draft: Draft, patient: Patient, preferred: readonly Nurse[]): void {
  for (let rank = preferred.length - 1; rank > 0; rank--) {
    for (const visit of patient.visits) {
      if (visit.tour?.nurse !== preferred[rank]) continue;
      for (const nurse of preferred.slice(0, rank)) {
        const to = draft.cheapestPlace(visit, nurse.tours);
        if (!to) continue;
        draft.move(visit, to.tour, to.position);
        break;
      }
    }
  }
}
