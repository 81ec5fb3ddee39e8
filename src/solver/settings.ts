import {weightsOf, withWeights, type Weighted, type Weights} from "./model/weights.js";
import {CRITERIA, type ObjectiveName} from "./search/dominance.js";
import type {GivenNoise} from "./simulation/noise.js";
import type {Risk} from "./simulation/risk.js";

export const METHODS = ["ils", "moils", "simils", "mosimils"] as const;
export const ENGINES = ["thesis", "tuned", "restart", "alns"] as const;
export const READINGS = ["ours", "literal"] as const;
export const ACCEPTANCES = ["always", "better", "annealing"] as const;

/** What the tuned engine is made of, in the order in which the chapter adds them. */
export const IDEAS = ["patients", "smoothing", "annealing", "neighbours", "strings", "polish"] as const;

export type Idea = (typeof IDEAS)[number];
export type Method = (typeof METHODS)[number];
export type EngineName = (typeof ENGINES)[number];
export type ReadingName = (typeof READINGS)[number];
export type AcceptanceName = (typeof ACCEPTANCES)[number];

/** With the week, these decide the path that a run takes. The budget only decides where it stops. */
export interface Settings {
  /** What is kept and how it is judged: one plan or, with "mo", a front; as planned or, with "sim", simulated. */
  readonly method: Method;
  /** What builds, shakes and improves a plan. "tuned" is the quickest, and "thesis" follows the thesis. */
  readonly engine: EngineName;
  /** How the thesis engine, and random restart, read Algorithms 8, 9 and 12. */
  readonly reading: ReadingName;
  readonly seed: string;
  /** How much one perturbation removes. For the thesis's engine, the share of the patients. */
  readonly strength: number;
  /** The built-in rule for going on from a new plan. */
  readonly acceptance: AcceptanceName;
  readonly weights: Weights;
  /** The two or three terms or totals that a front trades against each other. */
  readonly objectives: readonly ObjectiveName[];
  /** The geometric p with which the thesis's perturbation favours patients who have many nurses. */
  readonly removalP: number;
  /** The geometric p with which the pool favours its best plans. */
  readonly poolP: number;
  /** Minutes by which a service may run short or long: the short name of a triangular `noise.service`. */
  readonly spread: number;
  /** What is uncertain: visits, drives and whole days. */
  readonly noise?: GivenNoise;
  /** What to plan for under noise: the mean, or with `{cvar: 0.9}` the mean of the worst tenth of scenarios. */
  readonly risk?: Risk;
  /** Scenarios on which the loop judges a plan. */
  readonly shortScenarios: number;
  /** Fresh scenarios, on which the result is judged. */
  readonly longScenarios: number;
  /** Searches whose results are merged. Those of a tuned front divide it among them, and share their plans. */
  readonly threads: number;
  /** Ideas that the tuned engine must do without, to show what each is worth. */
  readonly without: readonly Idea[];
}

/** A run stops at whichever comes first. Iterations are counted per thread. */
export interface Budget {
  /** The time limit. With neither limit, a run takes 5 seconds. */
  readonly seconds?: number;
  /** A count that gives the same result on any machine. A timed run records the count that replays it. */
  readonly iterations?: number;
}

export const DEFAULT_SECONDS = 5;

/** The time limit, which is Infinity where only iterations are given. */
export function secondsOf({seconds, iterations}: Budget): number {
  return seconds ?? (iterations === undefined ? DEFAULT_SECONDS : Infinity);
}

export type GivenSettings = Partial<
  Omit<Settings, "weights"> & {
    /** What each term counts for in the score. Those left out are the week's. */
    weights: Partial<Weights>;
  }
>;

/** Weights that are not given are the week's, or else the thesis's. */
export function withDefaults(given: GivenSettings = {}, week: Weighted = {}): Settings {
  const engine = given.engine ?? (given.reading ? "thesis" : "tuned");
  const {noise, risk} = given;
  // The thesis's 30 scenarios would leave three in the worst tenth, and might hold no bad day at all.
  const moreScenarios = noise || mindsTheWorst(given) ? 10 : 1;
  return {
    method: given.method ?? (noise || risk ? "simils" : "ils"),
    engine,
    reading: given.reading ?? "ours",
    seed: given.seed ?? "1",
    strength: given.strength ?? 0.2,
    acceptance: given.acceptance ?? (followsThesis(engine) ? "always" : "annealing"),
    weights: withWeights(weightsOf(week), given.weights),
    objectives: given.objectives ?? CRITERIA,
    removalP: given.removalP ?? 0.05,
    poolP: given.poolP ?? 0.3,
    spread: given.spread ?? (noise ? 0 : 5),
    noise,
    risk,
    shortScenarios: given.shortScenarios ?? 30 * moreScenarios,
    longScenarios: given.longScenarios ?? 100 * moreScenarios,
    threads: given.threads ?? 1,
    without: given.without ?? []
  };
}

export function keepsPool(method: Method): boolean {
  return method === "moils" || method === "mosimils";
}

export function followsThesis(engine: EngineName): boolean {
  return engine === "thesis" || engine === "restart";
}

/** Whether the worst scenarios count on their own: as what the run plans for, or as an objective of its front. */
export function mindsTheWorst({risk, objectives}: Pick<GivenSettings, "risk" | "objectives">): boolean {
  return typeof risk === "object" || objectives?.some((name: string) => name === "risk") === true;
}

export function simulates(method: Method): boolean {
  return method === "simils" || method === "mosimils";
}
