import {scorePlan, type Objectives} from "../solver/model/objectives.js";
import type {Plan} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import {noiseOf} from "../solver/simulation/noise.js";
import {drawScenarios} from "../solver/simulation/scenarios.js";
import {scenarioCosts, simulatedScore} from "../solver/simulation/simulate.js";
import type {AuditOptions} from "./risk-audit.js";

const FAIR_SCENARIOS = 1000;

export interface Rescored {
  readonly expected: Objectives;
  readonly costs: Float64Array;
}

/** Any plans on the same fresh scenarios: the fair way to compare them. */
export function rescore(week: Week, plans: readonly Plan[], options: AuditOptions): Rescored[] {
  const {seed = "1", scenarios: count = FAIR_SCENARIOS, risk, onProgress} = options;
  const scenarios = drawScenarios(week, noiseOf(options), count, new Random(seed, "fair comparison"));
  return plans.map((plan, index) => {
    let costs!: Float64Array;
    const {expected} = simulatedScore(week, {plan, objectives: scorePlan(week, plan)}, scenarios, {
      risk,
      onOutcomes: (outcomes) => (costs = scenarioCosts(week.weights, outcomes))
    });
    onProgress?.((index + 1) / plans.length);
    return {expected, costs};
  });
}
