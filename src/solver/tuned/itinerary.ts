import {THESIS_WEIGHTS, type Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {bestOf} from "../search/best-plan.js";
import {geometricBlend} from "../search/cooling.js";
import type {Criterion} from "../search/dominance.js";
import type {EngineContext} from "../search/engine.js";
import {pickFromPool} from "../search/pool.js";
import {keepsPool} from "../settings.js";
import {TUNING} from "./tuning.js";

export interface Goal extends Weights {
  readonly balance: number;
}

/** One cooling, from some point of the schedule down to its cold end. */
export interface Descent {
  readonly iterations: number;
  /** 0 is the hottest. */
  readonly from: number;
  readonly goal: Goal;
  /** The plan to begin with, if not the one in hand. */
  readonly start?: Plan;
}

/** For each criterion, the ranges from which a descent draws its weights. Those of u and w stay 1 and 10. */
const LEANINGS: Record<Criterion, Record<"loyalty" | "balance", [number, number]>> = {
  cost: {loyalty: [0.02, 0.7], balance: [0.001, 0.1]},
  loyalty: {loyalty: [1.5, 20], balance: [0.001, 0.1]},
  balance: {loyalty: [0.2, 4], balance: [0.1, 5]}
};

/**
 * The descents of a run, without end. It cannot know when it will be stopped, so each full descent is longer than the
 * last. After each, a method with a pool makes short ones from the pool's plans, leaning towards one criterion.
 */
export function* itinerary({week, settings, archive, random, start}: EngineContext, patients: number): Generator<Descent, never> {
  const goal = {...settings.weights, balance: 0};
  for (let iterations = TUNING.firstCycle * Math.max(patients, 10); ; iterations *= TUNING.growth) {
    // A plan that the user brought is worth polishing before the heat melts it.
    if (start || (TUNING.refine > 0 && archive.plans.length > 0)) {
      yield {iterations: iterations * (start ? 1 : TUNING.refine), from: TUNING.refineFrom, goal, start: bestOf(week, goal, archive.plans).plan};
    }
    yield {iterations, from: 0, goal};
    for (let count = 0; keepsPool(settings.method) && count < TUNING.episodes; count++) {
      const {criterion, picked} = pickFromPool(archive.plans, settings.poolP, random);
      const {loyalty, balance} = LEANINGS[criterion];
      yield {
        iterations: (iterations * TUNING.episodeShare) / TUNING.episodes,
        from: TUNING.episodeFrom,
        goal: {...THESIS_WEIGHTS, loyalty: geometricBlend(...loyalty, random.next()), balance: geometricBlend(...balance, random.next())},
        start: picked.plan
      };
    }
  }
}
