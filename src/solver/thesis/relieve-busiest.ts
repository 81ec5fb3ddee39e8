import {range} from "../lists.js";
import {TOLERANCE, weightedScore, type Weights} from "../model/objectives.js";
import {slotOf} from "../model/plan.js";
import {cheapestMove, leaversOf} from "./cheapest-move.js";
import type {Draft} from "./draft.js";

/**
 * M1 and Algorithm 7 (ImproveU): moves one visit from the busiest nurse to another, trying the least busy first.
 * The move stays if u or f is no worse for it. Says whether one did.
 */
export function relieveBusiestNurse(draft: Draft, weights: Weights): boolean {
  const {week} = draft;
  const loads = draft.workloads();
  const nurses = range(loads.length).sort((a, b) => loads[a] - loads[b]);
  const busiest = nurses.pop();
  if (busiest === undefined) return false;
  const slots = week.days.map((_, day) => slotOf(week, busiest, day));
  const leavers = leaversOf(draft, slots);
  const before = draft.objectives();

  for (const nurse of nurses) {
    const move = cheapestMove(draft, leavers, [nurse]);
    if (!move) continue;
    const {visit, to} = move;
    const position = draft.remove(visit);
    draft.insert(visit.service, to);
    const after = draft.objectives();
    if (after.u <= before.u + TOLERANCE) return true;
    if (weightedScore(after, weights) <= weightedScore(before, weights) + TOLERANCE) return true;
    draft.remove({service: visit.service, slot: to.slot});
    draft.insert(visit.service, {slot: visit.slot, position});
  }
  return false;
}
