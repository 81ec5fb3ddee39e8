import fc from "fast-check";
import {expect, test} from "vitest";
import {withIndicators} from "./experiment/front-measures.js";
import {hypervolume} from "./hypervolume.js";
import {groundBetween, meanShift, nearFrame, nearPlans, staircase} from "./staircase.js";
import {sweepValues, verdicts} from "./sweep.js";

const front = (...pairs) => pairs.map(([loyalty, cost]) => ({loyalty, cost, balance: 1}));
const raised = (plans, by) => plans.map((plan) => ({...plan, cost: plan.cost + by}));
const GOOD = front([17, 424], [20, 419], [30, 415], [60, 413], [120, 412]);

test("the staircase keeps the cheapest plan for each level of loyalty", () => {
  expect(staircase(front([5, 10], [2, 12], [2, 14], [4, 12], [9, 11], [7, 8]))).toEqual(
    front([2, 12], [5, 10], [7, 8])
  );
});

test("the ground gained, less the ground lost, is the change in the dominated area", () => {
  const plans = fc.array(fc.record({loyalty: fc.nat(19), cost: fc.nat(19)}), {minLength: 1});
  const area = (points) =>
    hypervolume(
      points.map(({loyalty, cost}) => [loyalty, cost]),
      [20, 20]
    );
  fc.assert(
    fc.property(plans, plans, (a, b) => {
      const net = groundBetween(staircase(a), staircase(b), 20)
        .map(({from, to, before, after}) => (to - from) * (Math.min(before, 20) - Math.min(after, 20)))
        .reduce((total, strip) => total + strip, 0);
      expect(net).toBe(area(b) - area(a));
    })
  );
});

test("the mean shift counts only the levels of loyalty that both fronts reach", () => {
  // Loyalty 4 and 5 cost 1 more, and loyalty 6 costs 5 less.
  expect(meanShift(front([2, 400]), front([4, 401], [6, 395]))).toBeCloseTo(-1);
  expect(meanShift(GOOD, raised(GOOD, 3))).toBeCloseTo(3);
});

test("a far plan is left out, wherever it stands, and an even staircase loses nothing", () => {
  expect(nearPlans([...front([16, 646]), ...GOOD])).toEqual(GOOD);
  expect(nearPlans([...front([2, 925]), ...GOOD])).toEqual(GOOD);
  const even = front([0, 900], [10, 800], [20, 700], [30, 600], [40, 500]);
  expect(nearPlans(even)).toEqual(even);
});

test("one far plan does not make two good fronts look alike", () => {
  const fronts = [[...front([16, 646]), ...GOOD], raised(GOOD, 2)];
  const [ahead, behind] = withIndicators(fronts.map((front) => ({front})));
  expect(ahead.hypervolume - behind.hypervolume).toBeGreaterThan(10);
  expect(nearFrame(fronts).worst.cost).toBe(426);
});

test("a sweep goes from end to end, through the present value if it can, and through time by equal factors", () => {
  expect(sweepValues({min: 0, max: 1, step: 0.01}, 0.2)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
  expect(sweepValues({min: 0, max: 20, step: 0.5}, 5)).toEqual([0, 5, 10, 15, 20]);
  expect(sweepValues({min: 0.1, max: 10, step: 0.1}, 3)).toEqual([0.1, 0.3, 0.6, 1.6, 4, 10]);
  expect(sweepValues({min: 0, max: 2, step: 1}, 0)).toEqual([0, 1, 2]);
});

test("a shift counts only if it is larger than the seeds' scatter", () => {
  const seeds = [-1, -0.5, 0, 0.5, 1].map((by) => raised(GOOD, by));
  const family = [-5, 1.5, 5].map((by) => ({label: "", front: raised(GOOD, by)}));
  expect(verdicts({family, seeds})).toEqual(["better", "luck", "worse"]);
});
