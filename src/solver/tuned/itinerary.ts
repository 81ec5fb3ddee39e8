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
  /** The weights, when this share of the descent is done. */
  readonly goal: (share: number) => Goal;
  /** A factor on the temperature. */
  readonly warmth?: number;
  /** The plan to begin with, if not the one in hand. */
  readonly start?: Plan;
}

type Span = readonly [number, number];

/** The weights of loyalty and balance slide over these spans, so that one descent passes along a stretch of the front. */
function sliding(loyalty: Span, balance: Span): Descent["goal"] {
  return (share) => ({
    ...THESIS_WEIGHTS,
    loyalty: geometricBlend(...loyalty, share),
    balance: geometricBlend(...balance, share)
  });
}

const LEVELLING: Span = [0.03, 20];
const LEANINGS: Record<Criterion, Descent["goal"]> = {
  cost: sliding([0.02, 0.002], [0.001, 1]),
  loyalty: sliding([20, 3], [0.001, 3]),
  balance: sliding([0.1, 1], [1, 30])
};

/**
 * The descents of a run, without end. It cannot know when it will be stopped, so each full descent is longer than the
 * last, and between two of them the best plan is polished.
 */
export function* itinerary(context: EngineContext, patients: number): Generator<Descent, never> {
  const {week, settings, archive, start} = context;
  const goal = (): Goal => ({...settings.weights, balance: 0});
  const best = (): Plan => bestOf(week, settings.weights, archive.plans).plan;
  const {polish, growth, firstLength} = DESCENTS;
  for (let iterations = firstLength * Math.max(patients, 10); ; iterations *= growth) {
    // A plan that the user brought gets as much time as the fresh starts do.
    if (start) yield {iterations, from: polish.from, goal, start: best()};
    yield {iterations, from: 0, goal};
    yield {iterations: iterations * polish.share, from: polish.from, goal, start: best()};
    if (keepsPool(settings.method)) yield* alongTheFront(context, iterations, best);
  }
}

function* alongTheFront(
  {settings, archive, random}: EngineContext,
  length: number,
  best: () => Plan
): Generator<Descent> {
  const {warmth, shortShare, shortFrom} = DESCENTS.pool;
  const short = {iterations: length * shortShare, from: shortFrom, warmth};
  yield {...short, iterations: 2 * short.iterations, goal: sliding([1, 1], LEVELLING), start: best()};

  // Cheaper plans split many patients, and look nothing like the best by f. Splitting is easy and reuniting is hard, so
  // the middle of the front is reached first, and the cheap end from there.
  const middle = geometricBlend(0.05, 0.3, random.next());
  yield {iterations: length * 0.7, from: 0.2, warmth, goal: sliding([2 * middle, middle], [1e-4, 0.1])};
  yield {iterations: length * 0.8, from: 0, warmth, goal: sliding([0.015, 0.005], [1e-4, 0.1])};

  for (let count = 0; count < DESCENTS.pool.picks; count++) {
    const {criterion, picked} = pickFromPool(archive.plans, settings.poolP, random);
    yield {...short, goal: LEANINGS[criterion], start: picked.plan};
  }
}
