import {THESIS_WEIGHTS, type Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {bestOf} from "../search/best-plan.js";
import {geometricBlend} from "../search/cooling.js";
import type {Criterion} from "../search/dominance.js";
import type {EngineContext} from "../search/engine.js";
import {pickFromPool} from "../search/pool.js";
import {keepsPool} from "../settings.js";
import {DESCENTS} from "./tuning.js";

export interface Goal extends Weights {
  readonly balance: number;
}

/** One cooling, from some point of the schedule down to its cold end. */
export interface Descent {
  readonly iterations: number;
  /** 0 is the hottest. */
  readonly from: number;
  readonly goal: Goal;
  /** A factor on the temperature. With loyalty nearly free, there are no high walls to climb. */
  readonly warmth?: number;
  /** The plan to begin with, if not the one in hand. */
  readonly start?: Plan;
}

/** For each criterion, the ranges from which a descent draws its weights. Those of u and w stay 1 and 10. */
const LEANINGS: Record<Criterion, Record<"loyalty" | "balance", [number, number]>> = {
  cost: {loyalty: [0.02, 0.5], balance: [0.001, 0.1]},
  loyalty: {loyalty: [1.5, 20], balance: [0.001, 0.1]},
  balance: {loyalty: [0.05, 4], balance: [0.1, 5]}
};

/**
 * The descents of a run, without end. It cannot know when it will be stopped, so each full descent is longer than the
 * last. After each, a method with a pool makes short ones from the pool's plans, leaning towards one criterion.
 */
export function* itinerary({week, settings, archive, random, start}: EngineContext, patients: number): Generator<Descent, never> {
  const goal = {...settings.weights, balance: 0};
  const {polish, pool} = DESCENTS;
  const first = DESCENTS.firstLength * Math.max(patients, 10);
  for (let iterations = first; ; iterations *= DESCENTS.growth) {
    // A plan that the user brought gets as much time as the fresh starts do.
    if (start || iterations > first) {
      yield {iterations: iterations * (start ? 1 : polish.share), from: polish.from, goal, start: bestOf(week, goal, archive.plans).plan};
    }
    yield {iterations, from: 0, goal};
    if (!keepsPool(settings.method)) continue;

    // The cheapest plans split many patients, and look nothing like the best by f. They need a descent of their own.
    const cheap = {...THESIS_WEIGHTS, loyalty: geometricBlend(0.003, 0.06, random.next()), balance: 0};
    yield {iterations, from: 0, goal: cheap, warmth: DESCENTS.poolWarmth};
    for (let count = 0; count < pool.count; count++) {
      const {criterion, picked} = pickFromPool(archive.plans, settings.poolP, random);
      const {loyalty, balance} = LEANINGS[criterion];
      yield {
        iterations: (iterations * pool.share) / pool.count,
        from: pool.from,
        goal: {...THESIS_WEIGHTS, loyalty: geometricBlend(...loyalty, random.next()), balance: geometricBlend(...balance, random.next())},
        warmth: DESCENTS.poolWarmth,
        start: picked.plan
      };
    }
  }
}
