import type {Given, Move} from "../draft/given.js";
import {TOLERANCE} from "../model/objectives.js";
import type {ScoredPlan} from "../search/archive.js";
import {stagesOf, type MoveName} from "./moves.js";

export interface LocalSearchGiven extends Given {
  readonly moves?: readonly (MoveName | Move)[];
  /** What the names "M1" to "M4" stand for, where it is not the thesis's move. */
  readonly named?: Partial<Record<MoveName, Move>>;
}

/**
 * Algorithm 11: works in turn on overtime, workload and loyalty. The last two pull against each other, so the plan
 * is offered to the run after each, and the draft ends on the best of these records, which are also returned.
 */
export function localSearch(given: LocalSearchGiven): ScoredPlan[] {
  const {draft, moves, named} = given;
  const stages = stagesOf(moves, named);
  const records: ScoredPlan[] = [];
  for (let round = 0; round < 15; round++) {
    const before = draft.objectives();
    for (const stage of stages) {
      for (const move of stage) draft.nested(() => move(given));
      draft.offer();
      records.push(draft.snapshot());
    }
    const after = draft.objectives();
    if (round > 0 && after.loyalty === before.loyalty && Math.abs(after.cost - before.cost) <= TOLERANCE) break;
  }
  if (records.length > 0) draft.load(draft.bestOf(records));
  return records;
}
