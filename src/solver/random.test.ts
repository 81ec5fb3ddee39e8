import fc from "fast-check";
import {expect, test} from "vitest";
import {range} from "./lists.js";
import {exp, log} from "./portable-math.js";
import {Random} from "./random.js";

test("exp and log agree with the built-in ones", () => {
  fc.assert(
    fc.property(fc.double({min: -700, max: 700, noNaN: true}), (x) => {
      expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 8);
      expect(log(Math.exp(x))).toBeCloseTo(x, 8);
    }),
    {numRuns: 500}
  );
  expect([exp(-Infinity), exp(0), log(1), log(0)]).toEqual([0, 1, 0, -Infinity]);
});

test("a stream depends on its seed and its purpose", () => {
  const draws = [
    ["1", "a"],
    ["1", "a"],
    ["2", "a"],
    ["1", "b"]
  ].map(([seed, purpose]) => new Random(seed, purpose).next());
  expect(draws[0]).toBe(draws[1]);
  expect(new Set(draws).size).toBe(3);
});

test.each([
  [0.5, [8 / 15, 4 / 15, 2 / 15, 1 / 15]],
  [0, [0.25, 0.25, 0.25, 0.25]],
  [1, [1, 0, 0, 0]]
])("geometric ranks at p = %d", (p, shares) => {
  const random = new Random("1", "test");
  const ranks = range(40_000).map(() => random.geometric(p, 4));
  shares.forEach((share, rank) =>
    expect(Math.abs(ranks.filter((drawn) => drawn === rank).length / ranks.length - share)).toBeLessThan(0.01)
  );
});
