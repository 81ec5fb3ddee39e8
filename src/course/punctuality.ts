// Planning with and without a thought of noise, for the build and the rules chapter alike.
import type {PlanFile} from "../io/plan-file.js";
import {builtInWeek, visitRows, withWindowWidth} from "../library/common.js";
import type {AuditRisk} from "../library/measures.js";
import type {Solve} from "../library/solve.js";
import {sum} from "../solver/lists.js";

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

/** Both plans are played through the same fresh scenarios. */
export async function comparePunctuality(
  {solve, auditRisk}: {solve: Solve; auditRisk: AuditRisk},
  spread: number
): Promise<Comparison> {
  const {windowWidth, iterations, scenarios} = PUNCTUALITY;
  const week = withWindowWidth(builtInWeek(PUNCTUALITY.week), windowWidth);
  const judge = async (plan: PlanFile): Promise<Punctuality> => {
    const {visits, plannedCost, cost} = await auditRisk(week, plan, {spread, scenarios});
    const planned = visitRows(week, plan);
    const slackOf = ({service, day}: (typeof visits)[number]): number =>
      week.services.find(({id}) => id === service)!.window![1] -
      planned.find((row) => row.service === service && row.day === day)!.start;
    return {
      visits: visits.map((visit) => ({slack: slackOf(visit), lateChance: visit.lateChance})),
      plannedF: plan.objectives.f,
      f: plan.objectives.f - plannedCost + cost.mean,
      lateVisits: sum(visits.map(({lateChance}) => lateChance)),
      lateness: sum(visits.map(({meanLateness}) => meanLateness))
    };
  };
  const methods = ["ils", "simils"] as const;
  const [blind, aware] = await Promise.all(
    methods.map((method) => solve(week, {method, spread, iterations}).then(judge))
  );
  return {spread, blind, aware};
}
