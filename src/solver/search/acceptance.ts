import {exp} from "../portable-math.js";
import type {Random} from "../random.js";
import type {AcceptanceName} from "../settings.js";

/** The scores before and after an iteration. Lower is better. */
export interface Trial {
  readonly current: number;
  readonly candidate: number;
  readonly iteration: number;
  readonly temperature: number;
}

/** Whether the search goes on from the candidate, or goes back. */
export type Acceptance = (trial: Trial, random: Random) => boolean;

/** The three rules of the thesis's section 3.1.2. */
export const ACCEPTANCE_RULES: Record<AcceptanceName, Acceptance> = {
  /** A random walk among local optima: the thesis's choice. */
  always: () => true,
  /** Never uphill. */
  better: ({current, candidate}) => candidate < current,
  /** Uphill by Δ with probability exp(−Δ / T). */
  annealing: ({current, candidate, temperature}, random) =>
    candidate <= current || random.next() < exp((current - candidate) / temperature)
};
