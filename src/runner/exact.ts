// Proofs with HiGHS, against the clock.
import {epsilonConstraints, type ExactFront, type LinearTerm} from "../solver/exact/exact-front.js";
import type {Limit} from "../solver/exact/integer-model.js";
import {solveExactly, type ExactResult} from "../solver/exact/optimum.js";
import type {Week} from "../solver/model/week.js";
import type {Weights} from "../solver/model/weights.js";
import {loadHighs} from "./highs.js";
import {Stopwatch} from "./stopwatch.js";

export interface ExactJob {
  readonly week: Week;
  readonly seconds: number;
  readonly weights: Weights;
  /** Two for a front. Without them, the one plan that is best under the weights. */
  readonly objectives?: readonly LinearTerm[];
}

export type Proof = ExactFront & {readonly seconds: number};

export async function prove({week, seconds, weights, objectives}: ExactJob, wasmUrl?: string): Promise<Proof> {
  const highs = await loadHighs(wasmUrl);
  const watch = new Stopwatch();
  const minimise = (goal: Weights, limits?: readonly Limit[]): ExactResult =>
    solveExactly(week, highs, goal, Math.max(1e-3, seconds - watch.seconds), limits);
  if (objectives) return {...epsilonConstraints(week, objectives, minimise), seconds: watch.seconds};
  const {status, best} = minimise(weights);
  return {status, plans: best ? [best] : [], seconds: watch.seconds};
}
