import {describe, expect, test} from "vitest";
import {costingDriving} from "../../analysis/what-if.js";
import {builtInWeek} from "../../io/catalogue.js";
import {withTotals} from "../model/objectives.js";
import {indexWeek} from "../model/index-week.js";
import {runIterations} from "../result.js";
import {holesOf, stepsOf} from "../search/staircase.js";
import {FrontPool} from "./front-pool.js";

const ferrara = indexWeek(builtInWeek("ferrara"));
const UNUSED = {w: 0, travel: 0, lateness: 0, maxLateness: 0, rms: 0};
const scored = ([loyalty, u, balance = 1]) => ({objectives: withTotals(ferrara, {...UNUSED, loyalty, u, balance})});

function kept(plans, weights = ferrara.weights) {
  const pool = new FrontPool(ferrara, weights);
  for (const plan of plans) pool.offer(scored(plan));
  return pool.plans.map(({objectives}) => objectives.cost).sort((a, b) => a - b);
}

describe("the pool", () => {
  test.each([
    ["hours of cost for a hair of balance", [20, 646, 0.01]],
    ["an hour of cost for one nurse fewer", [19, 475]],
    ["sixty splits for a tenth of a minute", [80, 414.9]]
  ])("refuses %s, whichever comes first", (_, absurd) => {
    expect(kept([[20, 415], absurd])).toEqual([415]);
    expect(kept([absurd, [20, 415]])).toEqual([415]);
  });

  test("keeps real trades in every objective", () => {
    // prettier-ignore
    expect(kept([[20, 415, 400], [17, 420, 400], [60, 411, 400], [20, 418, 1]])).toEqual([411, 415, 418, 420]);
  });

  test("keeps the best plan by the run's own weights, however odd they are", () => {
    // prettier-ignore
    expect(kept([[20, 415], [19, 475]], {...ferrara.weights, loyalty: 100})).toEqual([415, 475]);
  });
});

test("a staircase leaves balance out, and its holes come widest first", () => {
  // prettier-ignore
  const plans = [[30, 411], [10, 420], [12, 415], [14, 416, 0], [12, 417, 0]].map(scored);
  expect(stepsOf(plans).map(({objectives}) => objectives.loyalty)).toEqual([10, 12, 30]);
  expect(holesOf(plans).map(({width, share}) => ({width, share}))).toEqual([
    {width: 18, share: 0.9},
    {width: 2, share: 0.1}
  ]);
});

test("a front by driving is whole early, and reaches from uneven workloads to even ones", {tags: "slow"}, () => {
  const week = indexWeek(costingDriving(builtInWeek("ferrara")));
  const {plans} = runIterations(week, {method: "moils", weights: week.weights}, 60_000);
  const steps = stepsOf(plans).map(({objectives}) => objectives);
  const deviations = plans.map(({objectives}) => Math.sqrt(objectives.balance));
  expect(steps.at(-1).loyalty).toBeGreaterThan(2.5 * steps[0].loyalty);
  expect(holesOf(plans)[0].share).toBeLessThanOrEqual(0.2);
  expect(Math.max(...deviations)).toBeGreaterThan(10 * Math.min(...deviations));
  expect(plans.at(-1).objectives.cost).toBeLessThan(1.5 * steps.at(-1).cost);
});
