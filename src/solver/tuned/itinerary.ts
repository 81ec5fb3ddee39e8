import type {Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {bestOf} from "../search/best-plan.js";
import type {EngineContext} from "../search/engine.js";
import {keepsPool} from "../settings.js";
import type {Descent, Goal, Position} from "./descent.js";
import {FrontItinerary} from "./front-itinerary.js";
import {DESCENTS, DESCENTS_OF_A_DAY, TIMED} from "./tuning.js";

/**
 * The descents of a run, without end. It cannot know when it will be stopped, so each full descent is longer than the
 * last, and between two of them the best plan is polished.
 */
export function* itinerary(context: EngineContext, position: Position, patients: number): Generator<Descent, never> {
  const {week, settings, archive, start} = context;
  const goal = (): Goal => ({...settings.weights, balance: 0});
  const best = (): Plan => bestOf(week, settings.weights, archive.plans).plan;
  const front = keepsPool(settings.method) && new FrontItinerary(context, position);
  const {polish, growth, firstLength} = week.timed && week.days.length === 1 && !front ? DESCENTS_OF_A_DAY : DESCENTS;
  for (let iterations = firstLength * Math.max(patients, 10); ; iterations *= growth) {
    // A plan that the user brought gets as much time as the fresh starts do.
    if (start) yield {iterations, from: polish.from, goal, start: best()};
    yield {iterations, from: -extraHeat(bestOf(week, settings.weights, archive.plans).objectives), goal};
    yield {iterations: iterations * polish.share, from: polish.from, goal, start: best()};
    if (front) yield* front.round(iterations);
  }
}

/** Where lateness is as common as driving, a move puts far more than a drive at stake, and the usual heat melts nothing. */
function extraHeat({lateness, travel}: Objectives): number {
  return lateness > 0 ? (TIMED.mostExtraHeat * lateness) / (lateness + travel) : 0;
}
