import {sum} from "../solver/lists.js";
import type {Plan} from "../solver/model/plan.js";
import {planTimetable} from "../solver/model/timetable.js";
import type {Week} from "../solver/model/week.js";
import {runIterations} from "../solver/result.js";
import {auditPlan} from "./risk-audit.js";

/** The week that the rules chapter tries under noise, and the effort that it spends. */
export const PUNCTUALITY = {week: "small-rules", windowWidth: 60, spread: 10, iterations: 20_000, scenarios: 2000};

/** How one plan keeps its windows, on paper and under noise. */
export interface Punctuality {
  /** Each visit with a window: the minutes from its planned start to the window's close, and its chance of being late. */
  readonly visits: readonly {readonly slack: number; readonly lateChance: number}[];
  readonly plannedF: number;
  /** Means over the scenarios. */
  readonly f: number;
  readonly lateVisits: number;
  readonly lateness: number;
}

export interface Comparison {
  readonly spread: number;
  readonly blind: Punctuality;
  readonly aware: Punctuality;
}

export function punctualityOf(week: Week, plan: Plan, spread: number): Punctuality {
  const {tours} = planTimetable(week, plan);
  const {visits, plannedCost, cost, loyalty} = auditPlan(week, plan, {spread, scenarios: PUNCTUALITY.scenarios});
  const forLoyalty = week.weights.loyalty * loyalty;
  return {
    visits: visits.map(({service, slot, lateChance}) => ({
      slack: week.services[service].closes - tours[slot].visits.find((visit) => visit.service === service)!.start,
      lateChance
    })),
    plannedF: plannedCost + forLoyalty,
    f: cost.mean + forLoyalty,
    lateVisits: sum(visits.map(({lateChance}) => lateChance)),
    lateness: sum(visits.map(({meanLateness}) => meanLateness))
  };
}

/** Plans the week without a thought of noise and with, and plays both plans through the same fresh scenarios. */
export function comparePunctuality(week: Week, spread: number): Comparison {
  const [blind, aware] = (["ils", "simils"] as const).map((method) => {
    const [{plan}] = runIterations(week, {method, spread, weights: week.weights}, PUNCTUALITY.iterations).plans;
    return punctualityOf(week, plan, spread);
  });
  return {spread, blind, aware};
}
