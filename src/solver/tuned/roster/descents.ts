import {visitCount} from "../../model/week.js";
import {bestOf} from "../../search/best-plan.js";
import type {EngineContext} from "../../search/engine.js";
import {keepsPool} from "../../settings.js";
import type {Descent, Goal} from "../descent.js";
import {FrontItinerary} from "../front-itinerary.js";
import {DESCENTS} from "./tuning.js";

/** A scout must get far from the first plan, whose times are steady, or the front lacks its loose end. */
const SCOUTING = 10;

/** Ever longer descents, since a run cannot know when it will be stopped. Each melts the best plan so far. */
export function* descents(context: EngineContext): Generator<Descent, never> {
  const {week, settings, archive, mending, start} = context;
  const {firstLength, growth, polish} = DESCENTS;
  const goal = (): Goal => ({balance: 0, ...settings.weights});
  const fromBest = (iterations: number, from: number): Descent => ({
    iterations,
    from,
    goal,
    start: bestOf(week, settings.weights, archive.plans, mending).plan
  });
  if (mending) {
    for (let length = DESCENTS.mending.firstIterations; ; length *= growth) {
      yield fromBest(length, DESCENTS.mending.from);
    }
  }
  let iterations = firstLength * Math.max(visitCount(week), 50);
  if (start) yield fromBest(iterations, polish.from);
  yield {iterations, from: 0, goal};
  if (keepsPool(settings.method)) {
    const front = new FrontItinerary(context);
    yield* front.scout(SCOUTING * iterations);
    for (; ; iterations *= growth) yield* front.round(iterations, 0);
  }
  for (;;) {
    // A plan that the user brought gets as much time as the fresh starts do.
    yield fromBest(iterations * (start ? 1 : polish.share), polish.from);
    yield fromBest((iterations *= growth), 0);
  }
}
