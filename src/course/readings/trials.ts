import {builtInWeek, STAND_INS} from "../../io/catalogue.js";
import {csvLines} from "../../io/export/csv.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {finalPlans} from "../../solver/result.js";
import {Run} from "../../solver/run.js";
import {judged, type ScoredPlan} from "../../solver/search/archive.js";
import {withDefaults, type Method} from "../../solver/settings.js";
import {MEANS, meansOf} from "../study-rows.js";
import {readingKey, TRIAL, type Doubt} from "./doubts.js";
import {TrialEngine} from "./trial-engine.js";

export const TRIALS_HEADER = csvLines([["stage", "reading", "method", "returns", "name", ...MEANS]]);

/** The readings are compared at the stage "fit". The closest is run again, on other weeks, at the stage "test". */
export type Stage = "fit" | "test";

export function weeksOf(stage: Stage): string[] {
  return STAND_INS.filter((_, index) => (index % TRIAL.every === 1) === (stage === "fit")).map(({name}) => name);
}

export interface Trial {
  readonly stage: Stage;
  readonly doubts: readonly Doubt[];
  readonly method: Method;
  readonly name: string;
  readonly iterations: number;
}

/** A run as lines of data/results/readings.csv. Algorithm 13 returns nothing, so ILS gives its best plan and its last. */
export function trialLines({stage, doubts, method, name, iterations}: Trial): string {
  const week = indexWeek(builtInWeek(name)!);
  const settings = withDefaults({engine: "thesis", method});
  const run = new Run(week, settings, {createEngine: (context) => new TrialEngine(context, doubts)});
  run.advanceTo(iterations);
  const line = (
    returns: string,
    plans: readonly Pick<ScoredPlan, "objectives" | "expected">[]
  ): (string | number)[] => [...[stage, readingKey(doubts), method, returns, name], ...meansOf(plans.map(judged))];
  const last = method === "ils" ? [line("last", [{objectives: run.engine.objectives()}])] : [];
  return csvLines([line("best", finalPlans(week, settings, run.archive.plans)), ...last]);
}
