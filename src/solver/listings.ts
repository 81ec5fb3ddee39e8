import type {PartName} from "./search/own-method.js";
import type {Method} from "./settings.js";

export interface Listing {
  /** Under src/. It imports nothing but types and what solver/parts.ts exports, so its text runs as a reader's own. */
  readonly file: string;
  /** The function of that file to hand in as `parts: {[part]: fn}`. */
  readonly name: string;
  /** The simplest method that runs it. */
  readonly method: Method;
}

/** Where each part of the thesis's method is written. Handed in unedited, each gives the built-in run exactly. */
export const LISTINGS: Record<PartName, Listing> = {
  loop: {file: "solver/search/ils.ts", name: "iteratedLocalSearch", method: "ils"},
  construct: {file: "solver/thesis/construction.ts", name: "construct", method: "ils"},
  localSearch: {file: "solver/thesis/local-search.ts", name: "localSearch", method: "ils"},
  M1: {file: "solver/thesis/relieve-busiest.ts", name: "relieveBusiestNurse", method: "ils"},
  M2: {file: "solver/thesis/reunite.ts", name: "reuniteWithMainNurse", method: "ils"},
  M3: {file: "solver/thesis/reunite.ts", name: "reuniteWithIdlestNurse", method: "ils"},
  M4: {file: "solver/thesis/shorten-longest.ts", name: "shortenLongestTour", method: "ils"},
  perturb: {file: "solver/thesis/perturbation.ts", name: "perturb", method: "ils"},
  pool: {file: "solver/search/pool-rules.ts", name: "addToPool", method: "moils"},
  pick: {file: "solver/search/pool-rules.ts", name: "pickFromPool", method: "moils"},
  simulate: {file: "solver/simulation/average.ts", name: "simulate", method: "simils"}
};
