import {lowest, range, sum} from "../solver/lists.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {noiseOf} from "../solver/simulation/noise.js";
import {drawScenarios} from "../solver/simulation/scenarios.js";
import {scenarioCosts, simulatePlan} from "../solver/simulation/simulate.js";

/** Scenarios in each of two halves: one to choose on, one to check on. */
const HALF = 900;
const SAMPLE_SIZES = [1, 3, 10, 30, 100];

export interface Optimism {
  readonly scenarios: number;
  /** The winner's mean cost on the scenarios that chose it, and on the others. */
  readonly promised: number;
  readonly delivered: number;
}

/** Chooses the cheapest of some plans on a few scenarios, many times over, and sees how the winner does on the rest. */
export function optimism(week: Week, plans: readonly ScoredPlan[], spread: number): Optimism[] {
  const scenarios = drawScenarios(week, noiseOf({spread}), 2 * HALF, new Random("1", "optimism"));
  const costs = plans.map(({plan}) => {
    const each = scenarioCosts(week.weights, simulatePlan(week, plan, scenarios));
    return {each, halves: [sum(each.subarray(0, HALF)) / HALF, sum(each.subarray(HALF)) / HALF]};
  });
  // Each half takes a turn at choosing, so that a lucky half cannot pass for optimism.
  return SAMPLE_SIZES.map((size) => {
    const trials = range((2 * HALF) / size).map((trial) => {
      const sampled = ({each}: {each: Float64Array}): number =>
        sum(each.subarray(trial * size, (trial + 1) * size)) / size;
      const winner = lowest(costs, sampled);
      return [sampled(winner), winner.halves[trial * size < HALF ? 1 : 0]];
    });
    const [promised, delivered] = [0, 1].map((side) => sum(trials.map((trial) => trial[side])) / trials.length);
    return {scenarios: size, promised, delivered};
  });
}
