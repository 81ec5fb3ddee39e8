import type {Draft, Place} from "../../solver/draft/draft.js";
import type {Given} from "../../solver/draft/given.js";
import type {Nurse, Visit} from "../../solver/draft/handles.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import type {EngineContext} from "../../solver/search/engine.js";
import {ThesisEngine} from "../../solver/thesis/engine.js";
import {MOVES} from "../../solver/thesis/moves.js";
import type {Doubt} from "./doubts.js";

/** The thesis engine with some of its doubts settled the other way. With none, it takes that engine's path. */
export class TrialEngine extends ThesisEngine {
  constructor(context: EngineContext, doubts: readonly Doubt[]) {
    const M1 = ({draft}: Given): void => {
      for (let moves = 0; moves < 50; moves++) if (!relieve(draft, doubts)) break;
    };
    // As one move, a whole round is recorded only at its end.
    const round = (given: Given): void => [MOVES.M4, M1, MOVES.M2, MOVES.M3].forEach((move) => move(given));
    super(
      {...context, own: doubts.includes("late") ? {moves: [round]} : {parts: {M1}}},
      {splitFrom: doubts.includes("three") ? 3 : 2, removesFirst: doubts.includes("fewest") ? "fewest" : "most"}
    );
  }
}

/** One step of M1. Says whether to take another. */
function relieve(draft: Draft, doubts: readonly Doubt[]): boolean {
  const nurses = draft.nurses.toSorted((a, b) => a.workload - b.workload);
  const visits = nurses.pop()!.tours.flatMap((tour) => tour.visits);
  const before = draft.objectives();
  const change = (key: "u" | "f"): number => draft.objectives()[key] - before[key];

  for (const nurse of nurses) {
    const move = cheapest(draft, visits, nurse, doubts);
    if (!move) continue;
    const {tour, position} = move.visit;
    draft.move(move.visit, move.to.tour, move.to.position);
    const [u, f] = [change("u"), change("f")];
    if ((doubts.includes("both") ? Math.max(u, f) : Math.min(u, f)) <= TOLERANCE) {
      if (doubts.includes("f-falls")) return f < -TOLERANCE;
      return !doubts.includes("u-falls") || u < -TOLERANCE;
    }
    draft.move(move.visit, tour!, position);
  }
  return false;
}

function cheapest(
  draft: Draft,
  visits: Visit[],
  nurse: Nurse,
  doubts: readonly Doubt[]
): {visit: Visit; to: Place} | undefined {
  const {tours} = nurse;
  let best: {visit: Visit; to: Place; change: number} | undefined;
  for (const visit of visits) {
    const to = draft.cheapestPlace(
      visit,
      doubts.includes("same-day") ? tours.filter(({day}) => day === visit.tour!.day) : tours
    );
    if (!to) continue;
    const change = to.added - (doubts.includes("receiver") ? 0 : draft.saving(visit));
    if (!best || change < best.change) best = {visit, to, change};
  }
  return best;
}
