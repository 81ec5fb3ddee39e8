import {range} from "../../solver/lists.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {dayOf, slotOf} from "../../solver/model/plan.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import type {EngineContext} from "../../solver/search/engine.js";
import {cheapestMove, leaversOf, type Leaver} from "../../solver/thesis/cheapest-move.js";
import type {Draft} from "../../solver/thesis/draft.js";
import {ThesisEngine} from "../../solver/thesis/engine.js";
import {localSearch} from "../../solver/thesis/local-search.js";
import type {Doubt} from "./doubts.js";

/** The thesis engine with some of its doubts settled the other way. With none, it takes that engine's path. */
export class TrialEngine extends ThesisEngine {
  constructor(
    context: EngineContext,
    private readonly doubts: readonly Doubt[]
  ) {
    super(context, {
      splitFrom: doubts.includes("three") ? 3 : 2,
      removesFirst: doubts.includes("fewest") ? "fewest" : "most"
    });
  }

  protected override improve(draft: Draft): ScoredPlan[] {
    const records = localSearch(draft, this.context.settings.weights, this.reading, () => this.relieve(draft));
    return this.doubts.includes("late") ? records.filter((_, index) => index % 2 === 1) : records;
  }

  /** One step of M1. Says whether to take another. */
  private relieve(draft: Draft): boolean {
    const {doubts} = this;
    const loads = draft.workloads();
    const [busiest, ...others] = range(loads.length)
      .sort((a, b) => loads[a] - loads[b])
      .reverse();
    const leavers = leaversOf(
      draft,
      draft.week.days.map((_, day) => slotOf(draft.week, busiest, day))
    ).map((leaver) => this.view(leaver));
    const before = draft.objectives();
    const change = (key: "u" | "f"): number => draft.objectives()[key] - before[key];

    for (const nurse of others.reverse()) {
      const move = cheapestMove(draft, leavers, [nurse]);
      if (!move) continue;
      const position = draft.tours[move.visit.slot].indexOf(move.visit.service);
      draft.move(move.visit, move.to);
      const [u, f] = [change("u"), change("f")];
      if ((doubts.includes("both") ? Math.max(u, f) : Math.min(u, f)) <= TOLERANCE) {
        if (doubts.includes("f-falls")) return f < -TOLERANCE;
        return !doubts.includes("u-falls") || u < -TOLERANCE;
      }
      draft.move({...move.visit, slot: move.to.slot}, {...move.to, slot: move.visit.slot, position});
    }
    return false;
  }

  private view({service, slot, saved, days}: Leaver): Leaver {
    return {
      service,
      slot,
      saved: this.doubts.includes("receiver") ? 0 : saved,
      days: this.doubts.includes("same-day") ? days & (1 << dayOf(this.context.week, slot)) : days
    };
  }
}
