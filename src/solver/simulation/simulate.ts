import {withTotals, type Objectives} from "../model/objectives.js";
import {slotMinutes, slotOf, type Plan} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {KnockOn} from "./knock-on.js";
import type {Scenarios} from "./scenarios.js";

/** One value per scenario. Loyalty and travel are absent because no delay changes them. */
export type Outcomes = Record<"u" | "w" | "balance" | "lateness" | "maxLateness", Float64Array>;

/** For those who want more than the objectives. Neither may keep what it is shown. */
export interface Onlookers {
  /** Each tour's minutes of care and travel, by scenario. */
  readonly onTour?: (slot: number, minutes: Float64Array) => void;
  /** Each scenario's times, in a week with windows or links. */
  readonly onTimes?: (times: KnockOn) => void;
}

/** A tour's minutes in every scenario: its planned minutes plus the delays of its services. */
function simulateTour(week: Week, plan: Plan, slot: number, {count, delays}: Scenarios, minutes: Float64Array): void {
  minutes.fill(slotMinutes(week, plan, slot));
  for (const service of plan[slot]) {
    const row = service * count;
    for (let scenario = 0; scenario < count; scenario++) minutes[scenario] += delays[row + scenario];
  }
}

/** Scores the plan in every scenario. */
export function simulatePlan(
  week: Week,
  plan: Plan,
  scenarios: Scenarios,
  {onTour, onTimes}: Onlookers = {}
): Outcomes {
  const {count} = scenarios;
  const [u, w, minutes, weekly, mean, squares] = Array.from({length: 6}, () => new Float64Array(count));
  let working = 0;
  week.nurses.forEach(({dayCount, shiftMinutes}, nurse) => {
    if (dayCount === 0) return;
    working++;
    weekly.fill(0);
    for (let slot = slotOf(week, nurse, 0); slot < slotOf(week, nurse + 1, 0); slot++) {
      if (plan[slot].length === 0) continue;
      simulateTour(week, plan, slot, scenarios, minutes);
      onTour?.(slot, minutes);
      for (let scenario = 0; scenario < count; scenario++) {
        weekly[scenario] += minutes[scenario];
        if (minutes[scenario] - shiftMinutes > w[scenario]) w[scenario] = minutes[scenario] - shiftMinutes;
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
  const balance = squares.map((total) => total / Math.max(working, 1));
  if (week.timed) return {u, balance, ...simulateTimes(week, plan, scenarios, onTimes)};
  return {u, w, balance, lateness: new Float64Array(count), maxLateness: new Float64Array(count)};
}

function simulateTimes(
  week: Week,
  plan: Plan,
  scenarios: Scenarios,
  onTimes: Onlookers["onTimes"]
): Omit<Outcomes, "u" | "balance"> {
  const [w, lateness, maxLateness] = Array.from({length: 3}, () => new Float64Array(scenarios.count));
  const times = new KnockOn(week, plan);
  for (let scenario = 0; scenario < scenarios.count; scenario++) {
    times.play(scenarios, scenario);
    onTimes?.(times);
    for (const overtime of times.overtime) if (overtime > w[scenario]) w[scenario] = overtime;
    for (let visit = 0; visit < times.visits.length; visit++) {
      const late = times.lateness(visit);
      lateness[scenario] += late;
      if (late > maxLateness[scenario]) maxLateness[scenario] = late;
    }
  }
  return {w, lateness, maxLateness};
}

/** The cost in each scenario, of a plan with these objectives on paper. */
export function scenarioCosts(week: Week, planned: Objectives, {u, w, lateness, maxLateness}: Outcomes): Float64Array {
  return u.map((_, at) => {
    const terms = {...planned, u: u[at], w: w[at], lateness: lateness[at], maxLateness: maxLateness[at]};
    return withTotals(week, terms).cost;
  });
}

function average(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The mean of each scenario's objectives, which is not the objectives of the mean times. */
export function expectedObjectives(week: Week, {plan, objectives}: ScoredPlan, scenarios: Scenarios): Objectives {
  const outcomes = simulatePlan(week, plan, scenarios);
  return withTotals(week, {
    ...objectives,
    u: average(outcomes.u),
    w: average(outcomes.w),
    balance: average(outcomes.balance),
    lateness: average(outcomes.lateness),
    maxLateness: average(outcomes.maxLateness)
  });
}
