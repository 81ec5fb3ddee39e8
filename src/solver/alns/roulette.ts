import {sum} from "../lists.js";
import type {Random} from "../random.js";
import {ROULETTE} from "./tuning.js";

/**
 * Chooses among operators in proportion to their weights. After each segment of iterations a weight moves towards
 * the mean reward that its operator has just earned: w ← (1 − r)·w + r·reward ÷ uses.
 */
export class Roulette<Name extends string> {
  private readonly weights: number[];
  private readonly earned: number[];
  private readonly uses: number[];
  private chosen = 0;

  constructor(private readonly names: readonly Name[]) {
    this.weights = names.map(() => ROULETTE.firstWeight);
    this.earned = names.map(() => 0);
    this.uses = names.map(() => 0);
  }

  spin(random: Random): Name {
    this.chosen = random.weighted(this.weights);
    return this.names[this.chosen];
  }

  /** Credits the operator of the last spin. */
  reward(points: number): void {
    this.earned[this.chosen] += points;
    this.uses[this.chosen]++;
    if (sum(this.uses) === ROULETTE.segment) this.endSegment();
  }

  /** Each operator's chance at the next spin. */
  chances(): Record<string, number> {
    const total = sum(this.weights);
    return Object.fromEntries(this.names.map((name, index) => [name, this.weights[index] / total]));
  }

  private endSegment(): void {
    const {weights, earned, uses} = this;
    weights.forEach((weight, index) => {
      if (uses[index] === 0) return;
      const moved = weight + ROULETTE.reaction * (earned[index] / uses[index] - weight);
      weights[index] = Math.max(ROULETTE.floor, moved);
    });
    earned.fill(0);
    uses.fill(0);
  }
}
