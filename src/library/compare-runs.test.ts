import {expect, test} from "vitest";
import {compareRuns} from "./compare-runs.js";

const row = (seed, name, f) => ({seed, name, f});
const sides = {by: "name", a: "old", b: "new"};

test("runs are paired by seed, whatever their order, and one with no partner is left out", () => {
  const runs = [row(1, "old", 10), row(2, "new", 96), row(3, "old", 0), row(2, "old", 100), row(1, "new", 8)];
  expect(compareRuns(runs, sides)).toContain("f is 3.0 lower on average than with “old”, and lower in 2 of 2 pairs");
  expect(compareRuns(runs.slice(0, 2), sides)).toContain("No run");
});

test("a factor that the pairs ignore, or a column that is not there, is refused", () => {
  expect(() => compareRuns([row(1, "old", 1), row(1, "old", 2)], sides)).toThrow("Name every other factor");
  expect(() => compareRuns([row(1, "old", 1)], {...sides, measure: "g"})).toThrow('no column "g"');
});
