import {lowest, range} from "../lists.js";
import {listDays} from "../model/days.js";
import {slotOf} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Random} from "../random.js";
import type {Draft, Placement} from "./draft.js";
import {cheapestInsertion} from "./insertion.js";

export function patientsWithVisits(week: Week): number[] {
  return range(week.patients.length).filter((patient) => week.patients[patient].services.length > 0);
}

/** A share of the patients, and at least one unless the strength is 0. */
export function removalCount(week: Week, strength: number): number {
  const patients = patientsWithVisits(week).length;
  return Math.min(patients, strength > 0 ? Math.max(1, Math.round(strength * patients)) : 0);
}

/** Algorithm 12, line 1: those with most nurses first, and equals in random order. */
export function worstServedFirst(draft: Draft, random: Random): number[] {
  const patients = random.shuffle(patientsWithVisits(draft.week));
  return patients.sort((a, b) => draft.nursesOf(b).size - draft.nursesOf(a).size);
}

/** Algorithm 12, line 2: geometric draws from the ranking, without replacement. */
export function drawPatients(ranking: readonly number[], count: number, p: number, random: Random): number[] {
  const left = [...ranking];
  return range(count).flatMap(() => left.splice(random.geometric(p, left.length), 1));
}

/** Algorithm 12, lines 3 to 5: takes out all the visits of these patients, then puts each where it costs least. */
export function reinsertPatients(draft: Draft, patients: readonly number[]): void {
  const {week} = draft;
  for (const patient of patients) for (const visit of draft.visitsTo(patient)) draft.remove(visit);
  for (const service of patients.flatMap((patient) => week.patients[patient].services)) {
    for (let visit = 0; visit < week.services[service].frequency; visit++) {
      draft.insert(service, cheapestWithRoom(draft, service) ?? leastOvertime(draft, service));
    }
  }
}

function cheapestWithRoom(draft: Draft, service: number): Placement | undefined {
  const days = draft.daysFor(service);
  let best: Placement | undefined;
  for (let nurse = 0; nurse < draft.week.nurses.length; nurse++) {
    const option = draft.cheapestPlacement(service, nurse, days);
    if (option && option.added < (best?.added ?? Infinity)) best = option;
  }
  return best;
}

/** A visit is never dropped: with no room anywhere, it goes where the tour ends up shortest, so w grows least. */
function leastOvertime(draft: Draft, service: number): Placement {
  const {week} = draft;
  const options = listDays(draft.daysFor(service))
    .flatMap((day) => week.onDuty[day].map((nurse) => slotOf(week, nurse, day)))
    .map((slot) => ({slot, ...cheapestInsertion(week, draft.tours[slot], service)}));
  return lowest(options, ({slot, added}) => draft.minutes[slot] + added);
}
