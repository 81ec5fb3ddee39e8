import {TOLERANCE} from "../model/objectives.js";
import {judged, type Score} from "./archive.js";

/** The plans that none beats in both cost and loyalty, from the most loyal to the cheapest. */
export function stepsOf<T extends Score>(plans: readonly T[]): T[] {
  const steps: T[] = [];
  let cheapest = Infinity;
  for (const plan of plans.toSorted(
    (a, b) => judged(a).loyalty - judged(b).loyalty || judged(a).cost - judged(b).cost
  )) {
    if (judged(plan).cost >= cheapest - TOLERANCE) continue;
    cheapest = judged(plan).cost;
    steps.push(plan);
  }
  return steps;
}

/** Two neighbouring steps. */
export interface Hole<T> {
  readonly loyal: T;
  readonly cheap: T;
  /** In loyalty, and as a share of the whole staircase's. */
  readonly width: number;
  readonly share: number;
}

/** Widest first. */
export function holesOf<T extends Score>(plans: readonly T[]): Hole<T>[] {
  const steps = stepsOf(plans);
  const between = (loyal: T, cheap: T): number => judged(cheap).loyalty - judged(loyal).loyalty;
  const span = between(steps[0], steps[steps.length - 1]);
  return steps
    .slice(1)
    .map((cheap, index) => {
      const width = between(steps[index], cheap);
      return {loyal: steps[index], cheap, width, share: width / span};
    })
    .sort((a, b) => b.width - a.width);
}
