import {highest} from "../lists.js";
import {withTotals, type Objectives} from "../model/objectives.js";
import {nurseOf, slotMinutes, slotOf, type Plan} from "../model/plan.js";
import {travelMinutes, type Week} from "../model/week.js";
import type {ScoredPlan, Simulated} from "../search/archive.js";
import {mindsTheWorst, type Settings} from "../settings.js";
import {KnockOn} from "./knock-on.js";
import {cvar, levelOf, tailShares, weightedMean} from "./risk.js";
import {HOME, type Scenarios} from "./scenarios.js";

/** One value per scenario. Loyalty is absent because no delay changes it. */
export type Outcomes = Record<"u" | "w" | "balance" | "delayedDrives" | "lateness" | "maxLateness", Float64Array>;

/** For those who want more than the objectives. None may keep what it is shown. */
export interface Onlookers {
  /** Each tour's minutes of care and travel, by scenario. */
  readonly onTour?: (slot: number, minutes: Float64Array) => void;
  /** Each tour's minutes past its shift, by scenario. They are negative if it ends early. */
  readonly onOverrun?: (slot: number, minutes: Float64Array) => void;
  readonly onOutcomes?: (outcomes: Outcomes) => void;
  /** Each scenario's times, in a week with windows or links. */
  readonly onTimes?: (times: KnockOn) => void;
}

function add(totals: Float64Array, delays: Float64Array): void {
  for (let scenario = 0; scenario < totals.length; scenario++) totals[scenario] += delays[scenario];
}

/** Adds up the delays of a tour's drives, in every scenario. */
function delayDrives(week: Week, plan: Plan, slot: number, scenarios: Scenarios, totals: Float64Array): void {
  const {home} = week.nurses[nurseOf(week, slot)];
  let at = home;
  for (const to of [...plan[slot], HOME]) {
    const place = to === HOME ? home : week.services[to].place;
    const delays = scenarios.drive(slot, to, travelMinutes(week, at, place));
    if (delays) add(totals, delays);
    at = place;
  }
}

/** Scores the plan in every scenario. */
export function simulatePlan(week: Week, plan: Plan, scenarios: Scenarios, onlookers: Onlookers = {}): Outcomes {
  const {count} = scenarios;
  const [u, w, minutes, weekly, mean, squares, delayedDrives] = Array.from({length: 7}, () => new Float64Array(count));
  let working = 0;
  week.nurses.forEach(({dayCount, shiftMinutes}, nurse) => {
    if (dayCount === 0) return;
    working++;
    weekly.fill(0);
    for (let slot = slotOf(week, nurse, 0); slot < slotOf(week, nurse + 1, 0); slot++) {
      if (plan[slot].length === 0) continue;
      delayDrives(week, plan, slot, scenarios, minutes.fill(0));
      add(delayedDrives, minutes);
      const planned = slotMinutes(week, plan, slot);
      for (let scenario = 0; scenario < count; scenario++) minutes[scenario] += planned;
      for (const service of plan[slot]) add(minutes, scenarios.visit(slot, service));
      onlookers.onTour?.(slot, minutes);
      if (!week.timed) {
        onlookers.onOverrun?.(
          slot,
          minutes.map((drawn) => drawn - shiftMinutes)
        );
      }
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
  if (week.timed) return {u, balance, delayedDrives, ...simulateTimes(week, plan, scenarios, onlookers)};
  return {u, w, balance, delayedDrives, lateness: new Float64Array(count), maxLateness: new Float64Array(count)};
}

function simulateTimes(
  week: Week,
  plan: Plan,
  scenarios: Scenarios,
  {onTimes, onOverrun}: Onlookers
): Omit<Outcomes, "u" | "balance" | "delayedDrives"> {
  const [w, lateness, maxLateness] = Array.from({length: 3}, () => new Float64Array(scenarios.count));
  const times = new KnockOn(week, plan, scenarios);
  const overruns = onOverrun && plan.map(() => new Float64Array(scenarios.count));
  for (let scenario = 0; scenario < scenarios.count; scenario++) {
    times.play(scenario);
    onTimes?.(times);
    w[scenario] = highest(times.overrun);
    overruns?.forEach((drawn, slot) => (drawn[scenario] = times.overrun[slot]));
    for (let visit = 0; visit < times.visits.length; visit++) {
      const late = times.lateness(visit);
      lateness[scenario] += late;
      if (late > maxLateness[scenario]) maxLateness[scenario] = late;
    }
  }
  overruns?.forEach((drawn, slot) => plan[slot].length > 0 && onOverrun!(slot, drawn));
  return {w, lateness, maxLateness};
}

/** The cost in each scenario, of a plan with these objectives on paper. */
export function scenarioCosts(week: Week, planned: Objectives, outcomes: Outcomes): Float64Array {
  return outcomes.u.map((_, at) => summed(week, planned, outcomes, (values) => values[at]).cost);
}

/** Objectives with one number made of each outcome's many. */
function summed(week: Week, planned: Objectives, outcomes: Outcomes, of: (values: Float64Array) => number): Objectives {
  return withTotals(week, {
    ...planned,
    u: of(outcomes.u),
    w: of(outcomes.w),
    balance: of(outcomes.balance),
    travel: planned.travel + of(outcomes.delayedDrives),
    lateness: of(outcomes.lateness),
    maxLateness: of(outcomes.maxLateness)
  });
}

function average(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The mean of each scenario's objectives, which is not the objectives of the mean times, and the same of the worst. */
export function simulatedScore(
  week: Week,
  {plan, objectives}: ScoredPlan,
  scenarios: Scenarios,
  {risk = "mean", weights = week.weights, objectives: traded}: Partial<Settings> = {},
  onlookers: Onlookers = {}
): {expected: Simulated; tail?: Simulated} {
  const outcomes = simulatePlan(week, plan, scenarios, onlookers);
  onlookers.onOutcomes?.(outcomes);
  const costs = scenarioCosts(week, objectives, outcomes);
  const expected = {...summed(week, objectives, outcomes, average), risk: cvar(costs, levelOf(risk))};
  // Where risk is an objective of its own, the others stay means.
  if (risk === "mean" || mindsTheWorst({objectives: traded})) return {expected};
  const scores = scenarioCosts({...week, weights}, objectives, outcomes);
  const shares = tailShares(scores, risk.cvar);
  const tail = summed(week, objectives, outcomes, (values) => weightedMean(values, shares));
  return {expected, tail: {...tail, balance: expected.balance, risk: expected.risk}};
}
