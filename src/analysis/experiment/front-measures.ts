import {groupBy} from "../../solver/lists.js";
import {indicatorsAgainst, paretoSet, type Indicator} from "../indicators.js";
import {nearPlans, type Scores} from "../staircase.js";
import type {Measure, Row} from "./row.js";

export type Measured = Measure | Indicator;
export type MeasuredRow = Row & Readonly<Record<Indicator, number>>;

/**
 * Judges each run's front, in percent, against the front of all runs on its week. Far plans are left out of that
 * reference, since they would stretch its scale until all runs looked alike. A run without a front gets NaN.
 */
export function withIndicators<R extends {readonly week?: string; readonly front: readonly Scores[]}>(
  rows: readonly R[]
): (R & Record<Indicator, number>)[] {
  const judges = new Map(
    [...groupBy(rows, ({week}) => week)].map(([week, runs]) => [week, judgeOf(runs.flatMap(({front}) => front))])
  );
  return rows.map((row) => {
    const {igdPlus = NaN, epsilon = NaN, hypervolume = NaN} = judges.get(row.week)?.(row.front) ?? {};
    return {...row, igdPlus: 100 * igdPlus, epsilon: 100 * epsilon, hypervolume: 100 * hypervolume};
  });
}

function judgeOf(plans: readonly Scores[]): ((front: readonly Scores[]) => Record<Indicator, number>) | undefined {
  if (plans.length === 0) return undefined;
  const names = Object.keys(plans[0]);
  const pointOf = (plan: Scores): number[] => names.map((name) => plan[name]);
  const best = paretoSet(plans, pointOf);
  const judge = indicatorsAgainst(
    (names.includes("cost") && names.includes("loyalty") ? nearPlans(best) : best).map(pointOf)
  );
  return (front) => judge(front.map(pointOf));
}
