import {exp, log} from "../portable-math.js";

/**
 * How far through its cycle an iteration is, from 0 to 1, when each cycle is twice as long as the last.
 * A run does not know when it will be stopped, so it cools again and again, each time more slowly.
 */
export function cycleProgress(iteration: number, firstCycle: number): number {
  let length = firstCycle;
  let position = iteration;
  for (; position >= length; length *= 2) position -= length;
  return position / length;
}

/** From `start` to `end` by equal ratios. */
export function geometricBlend(start: number, end: number, progress: number): number {
  return start * exp(progress * log(end / start));
}

/** The thesis's annealing: from 1% of the current score down to 0.1%, in cycles that begin at 50 iterations. */
export function thesisTemperature(iteration: number, current: number): number {
  return geometricBlend(0.01, 0.001, cycleProgress(iteration, 50)) * current;
}
