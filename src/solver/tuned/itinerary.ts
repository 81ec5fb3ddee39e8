import type {Plan} from "../model/plan.js";
import {bestOf} from "../search/best-plan.js";
import type {EngineContext} from "../search/engine.js";
import {keepsPool} from "../settings.js";
import type {Descent, Goal} from "./descent.js";
import {FrontItinerary} from "./front-itinerary.js";
import {mannerOf} from "./manner.js";
import {TIMED} from "./tuning.js";

/**
 * The descents of a run, without end. It cannot know when it will be stopped, so each full descent is longer than the
 * last, and between two of them the best plan is polished.
 */
export function* itinerary(context: EngineContext, patients: number): Generator<Descent, never> {
  const {week, settings, archive, start} = context;
  const goal = (): Goal => ({...settings.weights, balance: 0});
  const best = (): Plan => bestOf(week, settings.weights, archive.plans).plan;
  const front = keepsPool(settings.method) && new FrontItinerary(context);
  const {polish, growth, lengths, fewestPatients = 10} = mannerOf(context).descents;
  for (let round = 0, iterations = 0; ; round++) {
    iterations = round < lengths.length ? lengths[round] * Math.max(patients, fewestPatients) : iterations * growth;
    // A plan that the user brought gets as much time as the fresh starts do.
    if (start) yield {iterations, from: polish.from, goal, start: best()};
    if (front) {
      if (round === 0) yield* front.scout(iterations);
      const isSketch = round < lengths.length - 1;
      yield* front[isSketch ? "sketch" : "round"](iterations, -extraHeat(context));
    } else {
      yield {iterations, from: -extraHeat(context), goal};
      yield {iterations: iterations * polish.share, from: polish.from, goal, start: best()};
    }
  }
}

/** Where lateness is as common as driving, a move puts far more than a drive at stake, and the usual heat melts nothing. */
function extraHeat({week, settings, archive}: EngineContext): number {
  const {lateness, travel} = bestOf(week, settings.weights, archive.plans).objectives;
  return lateness > 0 ? (TIMED.mostExtraHeat * lateness) / (lateness + travel) : 0;
}
