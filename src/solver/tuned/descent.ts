import type {Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";

/** Weights by the name of a term. Here balance has one too. */
export type Goal = Weights & {readonly balance: number};

/** One cooling, from some point of the schedule down to its cold end. */
export interface Descent {
  readonly iterations: number;
  /** 0 is the usual hot start. */
  readonly from: number;
  /** The weights, when this share of the descent is done. */
  readonly goal: (share: number) => Goal;
  /** A factor on the temperature. */
  readonly warmth?: number;
  /** The plan to begin with, if not the one in hand. */
  readonly start?: Plan;
  /** Where risk is an objective: how far it is after the worst scenarios and not the mean, from 0 to 1. */
  readonly caution?: number;
}
