import type {Draft} from "../draft/draft.js";
import type {Given} from "../draft/given.js";
import {TOLERANCE} from "../model/objectives.js";
import {cheapestMove} from "./cheapest-move.js";

/** M1 and Algorithm 7 (ImproveU): takes visits from whoever is busiest, up to 50 times or until no move stays. */
export function relieveBusiestNurse({draft}: Pick<Given, "draft">): void {
  for (let moves = 0; moves < 50; moves++) if (!giveOneAway(draft)) break;
}

/** Moves one visit from the busiest nurse to another, trying the least busy first. It stays if u or f is no worse. */
export function giveOneAway(draft: Draft): boolean {
  const nurses = draft.nurses.toSorted((a, b) => a.workload - b.workload);
  const visits = nurses.pop()?.visits ?? [];
  const before = {u: draft.objectives().u, f: draft.score()};

  for (const nurse of nurses) {
    const move = cheapestMove(draft, visits, [nurse]);
    if (!move) continue;
    const {visit, to} = move;
    const {tour, position} = visit;
    draft.move(visit, to.tour, to.position);
    if (draft.objectives().u <= before.u + TOLERANCE || draft.score() <= before.f + TOLERANCE) return true;
    draft.move(visit, tour!, position);
  }
  return false;
}
