import type {Objectives} from "../solver/model/objectives.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {noiseOf} from "../solver/simulation/noise.js";
import {drawScenarios} from "../solver/simulation/scenarios.js";
import {simulatedScore} from "../solver/simulation/simulate.js";

export const FAIR_SCENARIOS = 1000;

/** The expected objectives of any plans on the same fresh scenarios: the fair way to compare them. */
export function rescore(week: Week, plans: readonly ScoredPlan[], spread: number, seed: string): Objectives[] {
  const scenarios = drawScenarios(week, noiseOf({spread}), FAIR_SCENARIOS, new Random(seed, "fair comparison"));
  return plans.map((plan) => simulatedScore(week, plan, scenarios).expected);
}
