import {visitCount} from "../../model/week.js";
import {bestOf} from "../../search/best-plan.js";
import type {EngineContext} from "../../search/engine.js";
import {keepsPool} from "../../settings.js";
import type {Descent, Goal} from "../descent.js";
import {FrontItinerary} from "../front-itinerary.js";
import {DESCENTS} from "./tuning.js";

/** A scout must get far from the first plan, whose times are steady, or the front lacks its loose end. */
const SCOUTING = 10;

/** Ever longer descents, since a run cannot know when it will be stopped. Each warms the best plan through again. */
export function* descents(context: EngineContext): Generator<Descent, never> {
  const {week, settings, archive, mending} = context;
  const goal = (): Goal => ({balance: 0, ...settings.weights});
  let iterations = DESCENTS.firstLength * Math.max(visitCount(week), 50);
  yield {iterations, from: 0, goal};
  if (keepsPool(settings.method)) {
    const front = new FrontItinerary(context);
    yield* front.scout(SCOUTING * iterations);
    for (; ; iterations *= DESCENTS.growth) yield* front.round(iterations, 0);
  }
  for (;;) {
    iterations *= DESCENTS.growth;
    yield {
      iterations,
      from: DESCENTS.reheatFrom,
      goal,
      start: bestOf(week, settings.weights, archive.plans, mending).plan
    };
  }
}
