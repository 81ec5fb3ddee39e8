import {lowest, range, sum} from "../solver/lists.js";

const SAMPLE_SIZES = [1, 3, 10, 30, 100];

export interface Optimism {
  readonly scenarios: number;
  /** The winner's mean cost on the scenarios that chose it, and on the others. */
  readonly promised: number;
  readonly delivered: number;
}

/**
 * Chooses the cheapest of some plans on a few scenarios, many times over, and sees how the winner does on the rest.
 * Each plan comes as its costs in the same scenarios, of which there must be a multiple of 600.
 */
export function optimism(plans: readonly (readonly number[])[]): Optimism[] {
  const half = plans[0].length / 2;
  const meanOf = (costs: readonly number[], from: number, count: number): number =>
    sum(costs.slice(from, from + count)) / count;
  // Each half takes a turn at choosing, so that a lucky half cannot pass for optimism.
  const rivals = plans.map((costs) => ({costs, halves: [meanOf(costs, 0, half), meanOf(costs, half, half)]}));
  return SAMPLE_SIZES.map((size) => {
    const trials = range((2 * half) / size).map((trial) => {
      const sampled = ({costs}: (typeof rivals)[number]): number => meanOf(costs, trial * size, size);
      const winner = lowest(rivals, sampled);
      return [sampled(winner), winner.halves[trial * size < half ? 1 : 0]];
    });
    const [promised, delivered] = [0, 1].map((side) => sum(trials.map((trial) => trial[side])) / trials.length);
    return {scenarios: size, promised, delivered};
  });
}
