import type {Draft, Place} from "../draft/draft.js";
import type {Given} from "../draft/given.js";
import type {Patient, Visit} from "../draft/handles.js";
import {lowest, range} from "../lists.js";
import type {Draws} from "../random.js";

export interface PerturbGiven extends Omit<Given, "week"> {
  /** The share of the patients to take out, and the geometric p with which the top of the ranking is favoured. */
  readonly strength?: number;
  readonly removalP?: number;
  /** Whether that top is the patients with most nurses, or with fewest. */
  readonly removesFirst?: "most" | "fewest";
  /** The run's own rule for choosing so many patients, if it has one. */
  readonly choose?: (draft: Draft, count: number) => Patient[];
}

/** Algorithm 12: takes out some patients, mostly those with many nurses, and puts them back. Returns who they were. */
export function perturb(given: PerturbGiven): Patient[] {
  const {draft, random, strength = 0.2, removalP = 0.05, removesFirst = "most", choose} = given;
  const count = removalCount(draft, strength);
  let patients = choose?.(draft, count);
  if (!patients) {
    const ranking = worstServedFirst(draft, random);
    patients = drawPatients(removesFirst === "most" ? ranking : ranking.reverse(), count, removalP, random);
  }
  reinsertPatients(draft, patients);
  return patients;
}

/** A share of the patients, and at least one unless the strength is 0. */
export function removalCount(draft: Draft, strength: number): number {
  const patients = draft.patients.filter(({nurseCount}) => nurseCount > 0).length;
  return Math.min(patients, strength > 0 ? Math.max(1, Math.round(strength * patients)) : 0);
}

/** Line 1: those with most nurses first, and equals in random order. */
export function worstServedFirst(draft: Draft, random: Draws): Patient[] {
  const patients = random.shuffle(draft.patients.filter(({nurseCount}) => nurseCount > 0));
  return patients.sort((a, b) => b.nurseCount - a.nurseCount);
}

/** Line 2: geometric draws from the ranking, without replacement. */
export function drawPatients<T>(ranking: readonly T[], count: number, p: number, random: Draws): T[] {
  const left = [...ranking];
  return range(count).flatMap(() => left.splice(random.geometric(p, left.length), 1));
}

/** Lines 3 to 5: takes out all the visits of these patients, then puts each where it costs least. */
export function reinsertPatients(draft: Draft, patients: readonly Patient[]): void {
  const visits = patients.flatMap((patient) => patient.visits);
  for (const visit of visits) draft.remove(visit);
  for (const visit of visits) {
    const {tour, position} = draft.cheapestPlace(visit) ?? leastOvertime(draft, visit);
    draft.insert(visit, tour, position);
  }
}

/** A visit is never dropped: with no room anywhere, it goes where the tour ends up shortest, so w grows least. */
function leastOvertime(draft: Draft, visit: Visit): Place {
  const byDay = draft.toursFor(visit).sort((a, b) => a.day - b.day);
  const places = byDay.map((tour) => draft.placeIn(visit, tour));
  return lowest(places, ({tour, added}) => tour.minutes + added);
}
