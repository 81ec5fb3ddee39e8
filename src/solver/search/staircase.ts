import {TOLERANCE} from "../model/objectives.js";
import {judged, type Score} from "./archive.js";
import {CRITERIA, type ObjectiveName} from "./dominance.js";

/** The plans that none beats in both of two objectives, from the best in the second to the best in the first. */
export function stepsOf<T extends Score>(plans: readonly T[], [down, along]: readonly ObjectiveName[] = CRITERIA): T[] {
  const steps: T[] = [];
  let lowest = Infinity;
  const inOrder = plans.toSorted((a, b) => judged(a)[along] - judged(b)[along] || judged(a)[down] - judged(b)[down]);
  for (const plan of inOrder) {
    if (judged(plan)[down] >= lowest - TOLERANCE) continue;
    lowest = judged(plan)[down];
    steps.push(plan);
  }
  return steps;
}

/** Two neighbouring steps. With the usual objectives, the upper is the more loyal and the lower the cheaper. */
export interface Hole<T> {
  readonly upper: T;
  readonly lower: T;
  /** In the second objective, and as a share of the whole staircase's. */
  readonly width: number;
  readonly share: number;
}

/** Widest first. */
export function holesOf<T extends Score>(plans: readonly T[], axes: readonly ObjectiveName[] = CRITERIA): Hole<T>[] {
  const steps = stepsOf(plans, axes);
  const between = (upper: T, lower: T): number => judged(lower)[axes[1]] - judged(upper)[axes[1]];
  const span = between(steps[0], steps[steps.length - 1]);
  return steps
    .slice(1)
    .map((lower, index) => {
      const width = between(steps[index], lower);
      return {upper: steps[index], lower, width, share: width / span};
    })
    .sort((a, b) => b.width - a.width);
}
