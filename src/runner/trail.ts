import {judged} from "../solver/search/archive.js";
import type {Criteria} from "../solver/search/dominance.js";
import {keepsPool} from "../solver/settings.js";
import type {Report} from "./live-run.js";

/** A run's report, with the fronts that it held on the way. */
export interface TrailedReport extends Report {
  readonly trail: readonly {readonly seconds: number; readonly front: readonly Criteria[]}[];
}

const MOST_FRONTS = 24;

export function frontOf({plans}: Pick<Report, "plans">): Criteria[] {
  return plans.map(judged).map(({cost, loyalty, balance}) => ({cost, loyalty, balance}));
}

export function extendTrail(report: Report, earlier?: TrailedReport): TrailedReport {
  const trail = earlier?.trail ?? [];
  const due = report.seconds >= (trail.at(-1)?.seconds ?? 0) + report.seconds / MOST_FRONTS;
  if (!keepsPool(report.settings.method) || !due) return {...report, trail};
  const kept = trail.length < MOST_FRONTS ? trail : trail.filter((_, index) => index % 2 === 0);
  return {...report, trail: [...kept, {seconds: report.seconds, front: frontOf(report)}]};
}
