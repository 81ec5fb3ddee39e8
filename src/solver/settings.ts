import {THESIS_WEIGHTS, withWeights, type Weights} from "./model/weights.js";
import {CRITERIA, type ObjectiveName} from "./search/dominance.js";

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
  readonly method: Method;
  readonly engine: EngineName;
  /** How the thesis engine, and random restart, read Algorithms 8, 9 and 12. */
  readonly reading: ReadingName;
  readonly seed: string;
  /** How much one perturbation removes. For the thesis's engine, the share of the patients. */
  readonly strength: number;
  readonly acceptance: AcceptanceName;
  readonly weights: Weights;
  /** The two or three terms or totals that a front trades against each other. */
  readonly objectives: readonly ObjectiveName[];
  /** The geometric p with which the thesis's perturbation favours patients who have many nurses. */
  readonly removalP: number;
  /** The geometric p with which the pool favours its best plans. */
  readonly poolP: number;
  /** Minutes by which a service may run short or long. */
  readonly spread: number;
  /** Scenarios in the loop, and fresh ones at the end. */
  readonly shortScenarios: number;
  readonly longScenarios: number;
  /** Independent searches whose results are merged. */
  readonly threads: number;
  /** Ideas that the tuned engine must do without, to show what each is worth. */
  readonly without: readonly Idea[];
}

/** A run stops at whichever comes first. Iterations are counted per thread. */
export interface Budget {
  readonly seconds?: number;
  readonly iterations?: number;
}

export const DEFAULT_SECONDS = 5;

/** The time limit, which is Infinity where only iterations are given. */
export function secondsOf({seconds, iterations}: Budget): number {
  return seconds ?? (iterations === undefined ? DEFAULT_SECONDS : Infinity);
}

export type GivenSettings = Partial<Omit<Settings, "weights"> & {weights: Partial<Weights>}>;

/** Weights that are not given are the week's, or else the thesis's. */
export function withDefaults(given: GivenSettings = {}, week: Pick<GivenSettings, "weights"> = {}): Settings {
  const engine = given.engine ?? (given.reading ? "thesis" : "tuned");
  return {
    method: given.method ?? "ils",
    engine,
    reading: given.reading ?? "ours",
    seed: given.seed ?? "1",
    strength: given.strength ?? 0.2,
    acceptance: given.acceptance ?? (followsThesis(engine) ? "always" : "annealing"),
    weights: withWeights(withWeights(THESIS_WEIGHTS, week.weights), given.weights),
    objectives: given.objectives ?? CRITERIA,
    removalP: given.removalP ?? 0.05,
    poolP: given.poolP ?? 0.3,
    spread: given.spread ?? 5,
    shortScenarios: given.shortScenarios ?? 30,
    longScenarios: given.longScenarios ?? 100,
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

export function simulates(method: Method): boolean {
  return method === "simils" || method === "mosimils";
}
