import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {roadWeek} from "../../testing/weeks.js";
import {range} from "../lists.js";
import {THESIS_WEIGHTS, withTotals} from "../model/objectives.js";
import {Random} from "../random.js";
import {ACCEPTANCE_RULES} from "./acceptance.js";
import {bestOf} from "./best-plan.js";
import {cycleProgress} from "./cooling.js";
import {pickFromPool} from "./pool-rules.js";
import {Pool} from "./pool.js";

const week = roadWeek({maxOvertimeMinutes: 5});
const entry = ([u, loyalty, balance, w = 0, rms = 0]) => ({
  plan: [],
  objectives: withTotals(week, {u, loyalty, balance, w, rms, travel: 0, lateness: 0, maxLateness: 0})
});

describe("the pool", () => {
  test("is the set of undominated vectors, each once, whatever the order of arrival", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(5)), {maxLength: 40}), (vectors) => {
        const beaten = (a) =>
          vectors.some((b) => b.every((value, i) => value <= a[i]) && b.some((value, i) => value < a[i]));
        const expected = [...new Set(vectors.filter((vector) => !beaten(vector)).map(String))].sort();
        for (const order of [vectors, vectors.toReversed()]) {
          const pool = new Pool(week);
          order.forEach((vector) => pool.offer(entry(vector)));
          expect(pool.plans.map(({objectives: o}) => String([o.u, o.loyalty, o.balance])).sort()).toEqual(expected);
        }
      }),
      {numRuns: 200}
    );
  });

  test("drops plans past the limit on overtime for any that is within it", () => {
    const pool = new Pool(week);
    [
      [1, 0, 0, 9],
      [900, 9, 9, 5],
      [1, 0, 0, 6]
    ].forEach((vector) => pool.offer(entry(vector)));
    expect(pool.plans).toEqual([entry([900, 9, 9, 5])]);
  });

  test("at p = 1 picks the best plan of a criterion, and each criterion as often", () => {
    const plans = [
      [1, 5, 5],
      [5, 1, 5],
      [5, 5, 1],
      [3, 3, 3]
    ].map(entry);
    const random = new Random("1", "test");
    const picks = range(3000).map(() => plans.indexOf(pickFromPool({pool: plans, poolP: 1, random}).picked));
    expect(range(4).map((index) => Math.round(picks.filter((pick) => pick === index).length / 200))).toEqual([
      5, 5, 5, 0
    ]);
  });
});

test("the best plan keeps the limit first, then has the lowest f, then the lightest work", () => {
  const best = (...vectors) => bestOf(week, THESIS_WEIGHTS, vectors.map(entry));
  expect(best([1, 0, 0, 6], [500, 0, 0, 5])).toEqual(entry([500, 0, 0, 5]));
  expect(best([10, 2, 0, 0, 1], [11, 0, 0, 0, 9])).toEqual(entry([11, 0, 0, 0, 9]));
  expect(best([10, 1, 0, 0, 9], [11, 0, 0, 0, 8])).toEqual(entry([11, 0, 0, 0, 8]));
});

test.each([
  ["always", 1, 1],
  ["better", 1, 0],
  ["annealing", 1, Math.exp(-1.5)]
])("the rule %s", (name, downhill, uphill) => {
  const random = new Random("1", "test");
  const rate = (candidate) =>
    range(20_000).filter(() => ACCEPTANCE_RULES[name]({current: 10, candidate, temperature: 2}, random)).length /
    20_000;
  expect(rate(9)).toBe(downhill);
  expect(Math.abs(rate(13) - uphill)).toBeLessThan(0.01);
});

test("cooling cycles double", () => {
  expect([0, 5, 10, 20, 30, 60].map((iteration) => cycleProgress(iteration, 10))).toEqual([0, 0.5, 0, 0.5, 0, 0.75]);
});
