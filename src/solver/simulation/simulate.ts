import {withTotals, type Objectives} from "../model/objectives.js";
import {slotOf, tourMinutes, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import type {Scenarios} from "./scenarios.js";

/** One value per scenario. Loyalty is absent because no delay changes it. */
export type Outcomes = Record<"u" | "w" | "balance", Float64Array>;

/** A tour's minutes in every scenario: its planned minutes plus the delays of its services. */
function simulateTour(week: Week, tour: Tour, {count, delays}: Scenarios, minutes: Float64Array): void {
  minutes.fill(tourMinutes(week, tour));
  for (const service of tour) {
    const row = service * count;
    for (let scenario = 0; scenario < count; scenario++) minutes[scenario] += delays[row + scenario];
  }
}

/** Scores the plan in every scenario. `onTour` sees each tour's minutes, which it must not keep. */
export function simulatePlan(
  week: Week,
  plan: Plan,
  scenarios: Scenarios,
  onTour?: (slot: number, minutes: Float64Array) => void
): Outcomes {
  const {count} = scenarios;
  const [u, w, minutes, weekly, mean, squares] = Array.from({length: 6}, () => new Float64Array(count));
  let working = 0;
  week.nurses.forEach(({dayCount}, nurse) => {
    if (dayCount === 0) return;
    working++;
    weekly.fill(0);
    for (let slot = slotOf(week, nurse, 0); slot < slotOf(week, nurse + 1, 0); slot++) {
      if (plan[slot].length === 0) continue;
      simulateTour(week, plan[slot], scenarios, minutes);
      onTour?.(slot, minutes);
      for (let scenario = 0; scenario < count; scenario++) {
        weekly[scenario] += minutes[scenario];
        if (minutes[scenario] - week.shiftMinutes > w[scenario]) w[scenario] = minutes[scenario] - week.shiftMinutes;
      }
    }
    for (let scenario = 0; scenario < count; scenario++) {
      const load = weekly[scenario] / dayCount;
      if (load > u[scenario]) u[scenario] = load;
      // Welford's update of the mean and the squared deviations, nurse by nurse.
      const deviation = load - mean[scenario];
      mean[scenario] += deviation / working;
      squares[scenario] += deviation * (load - mean[scenario]);
    }
  });
  return {u, w, balance: squares.map((total) => total / Math.max(working, 1))};
}

function average(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The mean of each scenario's objectives, which is not the objectives of the mean times. */
export function expectedObjectives(week: Week, {plan, objectives}: ScoredPlan, scenarios: Scenarios): Objectives {
  const outcomes = simulatePlan(week, plan, scenarios);
  return withTotals({
    ...objectives,
    u: average(outcomes.u),
    w: average(outcomes.w),
    balance: average(outcomes.balance)
  });
}
