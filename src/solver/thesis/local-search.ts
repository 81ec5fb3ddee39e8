import {range} from "../lists.js";
import {TOLERANCE, type Objectives, type Weights} from "../model/objectives.js";
import type {ScoredPlan} from "../search/archive.js";
import type {Draft} from "./draft.js";
import {READING} from "./reading.js";
import {relieveBusiestNurse} from "./relieve-busiest.js";
import {reuniteWithIdlestNurse, reuniteWithMainNurse} from "./reunite.js";
import {shortenLongestTour} from "./shorten-longest.js";

const MAX_ROUNDS = 15;
const MAX_WORKLOAD_MOVES = 50;

/**
 * Algorithm 11: works in turn on overtime, workload and loyalty. The last two pull against each other, so the
 * plan is recorded after each, and the caller chooses among the records.
 */
export function localSearch(
  draft: Draft,
  weights: Weights,
  {splitFrom} = READING.ours,
  relieve = relieveBusiestNurse
): ScoredPlan[] {
  const isSplit = (patient: number): boolean => draft.nursesOf(patient).size >= splitFrom;
  const patients = range(draft.week.patients.length);
  const records: ScoredPlan[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = draft.objectives();
    if (before.w > TOLERANCE) shortenLongestTour(draft);

    for (let moves = 0; moves < MAX_WORKLOAD_MOVES; moves++) if (!relieve(draft, weights)) break;
    records.push(draft.snapshot());

    for (const patient of patients.filter(isSplit)) reuniteWithMainNurse(draft, patient);
    for (const patient of patients.filter(isSplit)) reuniteWithIdlestNurse(draft, patient);
    records.push(draft.snapshot());

    if (round > 0 && sameResult(before, draft.objectives())) break;
  }
  return records;
}

function sameResult(a: Objectives, b: Objectives): boolean {
  return a.loyalty === b.loyalty && Math.abs(a.cost - b.cost) <= TOLERANCE;
}
