import type {Trial} from "./acceptance.js";
import type {ScoredPlan} from "./archive.js";
import type {Engine} from "./engine.js";

/** The line of the algorithm that has just run. An iteration ends on "accept" or "reject". */
export type Step = "construct" | "settle" | "pick" | "perturb" | "search" | "accept" | "reject";

export interface Loop {
  readonly engine: Engine;
  readonly keep: (found: readonly ScoredPlan[]) => void;
  readonly accept: (trial: Trial) => boolean;
}

/**
 * Iterated local search: the thesis's Algorithms 13, 15, 16 and 18 in one.
 * They differ only in `keep`, which holds a best plan or a pool, scored as planned or as simulated.
 * The loop has no end of its own: whoever draws its steps decides when to stop.
 */
export function* iteratedLocalSearch({engine, keep, accept}: Loop): Generator<Step, never> {
  engine.construct();
  yield "construct";
  keep(engine.localSearch());
  engine.commit();
  yield "settle";

  for (let iteration = 1; ; iteration++) {
    if (engine.pick(iteration)) yield "pick";
    const current = engine.score();

    engine.perturb(iteration);
    yield "perturb";
    keep(engine.localSearch());
    yield "search";

    if (accept({current, candidate: engine.score(), iteration, temperature: engine.temperature(iteration)})) {
      engine.commit();
      yield "accept";
    } else {
      engine.undo();
      yield "reject";
    }
  }
}
