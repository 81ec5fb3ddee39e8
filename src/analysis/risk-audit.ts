import {lowest, range} from "../solver/lists.js";
import {scorePlan, THESIS_WEIGHTS, TOLERANCE} from "../solver/model/objectives.js";
import {tourMinutes, type Plan} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import {drawScenarios} from "../solver/simulation/scenarios.js";
import {simulatePlan} from "../solver/simulation/simulate.js";
import {estimate, type Estimate} from "./statistics.js";

const AUDIT_SCENARIOS = 10_000;
/** Few enough to stay in the processor's cache. */
const BATCH = 100;

export interface Risk extends Estimate {
  readonly p95: number;
  readonly overtimeChance: number;
}

export interface Audit {
  readonly spread: number;
  /** The week's cost with no noise, and with it. */
  readonly plannedCost: number;
  readonly cost: Risk;
  readonly loyalty: number;
  /** The minutes of each tour that has a visit. */
  readonly tours: readonly (Risk & {readonly slot: number})[];
  /** The cost in each scenario, in the order drawn. */
  readonly costs: Float64Array;
  /** The tour that is longest on paper, with its minutes in each scenario. */
  readonly fullest: {readonly slot: number; readonly planned: number; readonly minutes: Float64Array};
}

export interface AuditOptions {
  readonly spread: number;
  readonly seed?: string;
  readonly scenarios?: number;
}

/** Plays a plan through scenarios that no search has seen. */
export function auditPlan(
  week: Week,
  plan: Plan,
  {spread, seed = "1", scenarios = AUDIT_SCENARIOS}: AuditOptions
): Audit {
  const random = new Random(seed, "audit");
  const costs = new Float64Array(scenarios);
  const minutesBySlot = plan.map((tour) => new Float64Array(tour.length > 0 ? scenarios : 0));
  let withOvertime = 0;
  for (let done = 0; done < scenarios; done += BATCH) {
    const batch = drawScenarios(week, spread, Math.min(BATCH, scenarios - done), random);
    const {u, w} = simulatePlan(week, plan, batch, (slot, minutes) => minutesBySlot[slot].set(minutes, done));
    w.forEach((overtime, scenario) => {
      costs[done + scenario] = u[scenario] + THESIS_WEIGHTS.w * overtime;
      if (overtime > TOLERANCE) withOvertime++;
    });
  }

  const tours = minutesBySlot.flatMap((minutes, slot) => {
    const late = minutes.reduce((count, value) => count + Number(value > week.shiftMinutes + TOLERANCE), 0);
    return minutes.length > 0 ? [{slot, ...riskOf(minutes, late)}] : [];
  });
  const slot = lowest(range(plan.length), (other) => -tourMinutes(week, plan[other]));
  const fullest = {slot, planned: tourMinutes(week, plan[slot]), minutes: minutesBySlot[slot]};
  const {cost, loyalty} = scorePlan(week, plan);
  return {spread, plannedCost: cost, cost: riskOf(costs, withOvertime), loyalty, tours, costs, fullest};
}

function riskOf(values: Float64Array, withOvertime: number): Risk {
  const p95 = values.toSorted()[Math.ceil(0.95 * values.length) - 1];
  return {...estimate(values), p95, overtimeChance: withOvertime / values.length};
}
