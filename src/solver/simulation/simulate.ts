import {InputError} from "../input-error.js";
import {withTotals, type Objectives, type Weights} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {termsOf} from "../model/terms/index.js";
import type {Week} from "../model/week.js";
import type {Score, ScoredPlan} from "../search/archive.js";
import {mindsTheWorst, type Settings} from "../settings.js";
import {simulate} from "./average.js";
import {Playback} from "./playback.js";
import {cvar, levelOf, tailShares, weightedMean} from "./risk.js";
import type {Scenarios} from "./scenarios.js";

/** Each term's value in every scenario, by the term's name. */
export type Outcomes = Readonly<Record<string, Float64Array>>;

/** For those who want more than the objectives. */
export interface Onlookers {
  readonly onScenario?: (played: Playback, scenario: number) => void;
  readonly onOutcomes?: (outcomes: Outcomes) => void;
}

/** Measures every term of the plan in every scenario. */
export function simulatePlan(week: Week, plan: Plan, scenarios: Scenarios, onlookers: Onlookers = {}): Outcomes {
  const terms = termsOf(week);
  const values = terms.map(() => new Float64Array(scenarios.count));
  const playback = new Playback(week, plan, scenarios);
  for (let scenario = 0; scenario < scenarios.count; scenario++) {
    const figures = playback.play(scenario);
    for (let term = 0; term < terms.length; term++) values[term][scenario] = terms[term].measure(figures);
    onlookers.onScenario?.(playback, scenario);
  }
  const outcomes = Object.fromEntries(terms.map(({name}, term) => [name, values[term]]));
  onlookers.onOutcomes?.(outcomes);
  return outcomes;
}

/** The cost in each scenario: every term but loyalty, under these weights. */
export function scenarioCosts(weights: Weights, outcomes: Outcomes): Float64Array {
  const costs = new Float64Array(outcomes.loyalty.length);
  for (const [name, values] of Object.entries(outcomes)) {
    if (name !== "loyalty" && weights[name] > 0) values.forEach((value, at) => (costs[at] += weights[name] * value));
  }
  return costs;
}

export interface Judging extends Onlookers, Partial<Pick<Settings, "risk" | "weights" | "objectives">> {
  /** A reader's own way to make one value of each term's many. */
  readonly simulate?: typeof simulate;
}

/** The mean of each scenario's objectives, which is not the objectives of the mean times, and the same of the worst. */
export function simulatedScore(
  week: Week,
  {plan, objectives}: ScoredPlan,
  scenarios: Scenarios,
  judging: Judging = {}
): Pick<Score, "tail"> & {expected: Objectives} {
  const {risk = "mean", weights = week.weights} = judging;
  const outcomes = simulatePlan(week, plan, scenarios, judging);
  const terms = Object.keys(outcomes);
  const play = (scenario: number): Record<string, number> => {
    const values: Record<string, number> = {};
    for (const term of terms) values[term] = outcomes[term][scenario];
    return values;
  };
  const means = (judging.simulate ?? simulate)({scenarios: scenarios.count, terms, play});
  InputError.throwIfAny(
    terms.filter((term) => !Number.isFinite(means?.[term])).map((term) => `simulate must return a number for ${term}.`)
  );
  const atRisk = cvar(scenarioCosts(week.weights, outcomes), levelOf(risk));
  const expected = withTotals(week, {...objectives, ...means, risk: atRisk});
  // Where risk is an objective of its own, the others stay means.
  if (risk === "mean" || mindsTheWorst({objectives: judging.objectives})) return {expected};

  const shares = tailShares(scenarioCosts(weights, outcomes), risk.cvar);
  const worst = terms.filter((term) => weights[term] > 0).map((term) => [term, weightedMean(outcomes[term], shares)]);
  return {expected, tail: withTotals(week, {...expected, ...Object.fromEntries(worst), loyalty: expected.loyalty})};
}
