import {range} from "../lists.js";

/** What to plan for: the mean of all scenarios, or with `{cvar: 0.9}` the mean of the worst tenth. */
export type Risk = "mean" | {readonly cvar: number};

/** The level at which risk is reported, if the run names none. */
const USUAL_LEVEL = 0.9;

export function levelOf(risk: Risk = "mean"): number {
  return risk === "mean" ? USUAL_LEVEL : risk.cvar;
}

/** The scenario on the edge of the tail counts in part. */
function shareAt(rank: number, tailSize: number): number {
  return Math.min(1, Math.max(0, tailSize - rank)) / tailSize;
}

/** Each scenario's share in the worst 1 − level of them. The shares sum to 1. */
export function tailShares(values: Float64Array, level: number): Float64Array {
  const size = (1 - level) * values.length;
  const shares = new Float64Array(values.length);
  range(values.length)
    .sort((a, b) => values[b] - values[a])
    .forEach((scenario, rank) => (shares[scenario] = shareAt(rank, size)));
  return shares;
}

export function weightedMean(values: Float64Array, shares: Float64Array): number {
  return values.reduce((total, value, scenario) => total + value * shares[scenario], 0);
}

/** The conditional value at risk (Rockafellar and Uryasev): the mean of the worst 1 − level of the values. */
export function cvar(values: Float64Array, level: number): number {
  const size = (1 - level) * values.length;
  return values
    .toSorted()
    .reverse()
    .reduce((total, value, rank) => total + value * shareAt(rank, size), 0);
}
