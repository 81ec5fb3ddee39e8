import type {Week} from "../solver/model/week.js";
import {finalPlans} from "../solver/result.js";
import {Run, type RunOptions} from "../solver/run.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {withDefaults, type GivenSettings} from "../solver/settings.js";

const ITERATIONS_PER_LOOK = 100;

export function cpuSeconds(): number {
  const {user, system} = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * What one run would return at each of these limits, in rising order. They are seconds of this process's CPU time, so
 * other work on the machine matters little.
 */
export function plansAtCpuSeconds(
  week: Week,
  given: GivenSettings,
  limits: readonly number[],
  options?: RunOptions
): ScoredPlan[][] {
  const settings = withDefaults(given, week);
  const began = cpuSeconds();
  const run = new Run(week, settings, options);
  const kept = limits.map((limit) => {
    while (cpuSeconds() - began < limit) {
      run.advanceTo(run.iteration + Math.min(ITERATIONS_PER_LOOK, 1 + (run.iteration >> 6)));
    }
    return run.archive.plans;
  });
  return kept.map((plans) => finalPlans(week, settings, plans));
}
