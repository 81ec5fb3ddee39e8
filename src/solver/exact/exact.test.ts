import {expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {loadHighs} from "../../runner/highs.js";
import {bruteForce} from "../../testing/brute-force.js";
import {awkwardFile, roadWeek} from "../../testing/weeks.js";
import {range} from "../lists.js";
import {weightedScore} from "../model/objectives.js";
import {brokenRules} from "../model/rules.js";
import {indexWeek} from "../model/index-week.js";
import {runIterations} from "../result.js";
import {fewestNurses} from "./fewest-nurses.js";
import {columnCount, integerModel} from "./integer-model.js";
import {THESIS_WEIGHTS, withWeights} from "../model/weights.js";
import {lowerBound} from "./lower-bound.js";
import {solveExactly} from "./optimum.js";
import {roundTripBound} from "./tour-bound.js";

const highs = await loadHighs();
const tiny = (seed) => awkwardFile(seed, {days: 3, nurses: 3, patients: 5, visits: 7});

test("HiGHS equals brute force, under varied weights and limits", {tags: "slow"}, () => {
  const statuses = range(60).map((seed) => {
    const weights = withWeights(THESIS_WEIGHTS, [{}, {loyalty: 20, w: 0}, {u: 0.5, loyalty: 0, w: 1}][seed % 3]);
    const file = {...tiny(seed), ...(seed % 2 && {shiftMinutes: 50, maxOvertimeMinutes: 30})};
    const week = indexWeek(file);
    const {status, best} = solveExactly(week, highs, weights);
    expect(best ? weightedScore(best.objectives, weights) : Infinity).toBeCloseTo(bruteForce(file, weights), 4);
    if (best) expect(brokenRules(week, best.plan)).toEqual([]);
    return status;
  });
  expect(new Set(statuses)).toEqual(new Set(["optimal", "infeasible"]));
});

test(
  "on 100 tiny weeks the bound never passes the optimum, and the tuned engine finds it on 95 or more",
  {tags: "slow"},
  () => {
    const found = range(100).filter((seed) => {
      const file = tiny(seed);
      const week = indexWeek(file);
      const optimum = bruteForce(file);
      const {f} = runIterations(week, {engine: "tuned"}, 5000).plans[0].objectives;
      expect(lowerBound(week).f).toBeLessThanOrEqual(optimum + 1e-6);
      expect(f).toBeGreaterThanOrEqual(optimum - 1e-6);
      return f <= optimum + 1e-6;
    });
    expect(found.length).toBeGreaterThanOrEqual(95);
  }
);

test("on larger awkward weeks, no term of the bound passes that of any plan found", {tags: "slow"}, () => {
  for (const seed of range(60)) {
    const week = indexWeek(awkwardFile(seed));
    const bound = lowerBound(week);
    for (const {objectives} of runIterations(week, {method: "moils"}, 1500).plans) {
      for (const key of ["u", "w", "loyalty"]) expect(bound[key]).toBeLessThanOrEqual(objectives[key] + 1e-6);
    }
  }
});

test("the bound by hand", () => {
  // Care is 125. Mon must reach B and back (30), and Wed must reach both A and D (40). The team works five days.
  expect(lowerBound(roadWeek())).toMatchObject({
    careMinutes: 125,
    travel: expect.closeTo(70),
    u: expect.closeTo(39),
    loyalty: 0,
    w: 0
  });
  const shifts = roadWeek({
    nurses: [
      {id: "N1", days: ["Mon", "Tue"]},
      {id: "N2", days: ["Wed"]}
    ]
  });
  expect(range(4).map((patient) => fewestNurses(shifts, patient))).toEqual([2, 1, 1, 1]);
  expect(roundTripBound(8, (a, b) => Math.min(Math.abs(a - b), 8 - Math.abs(a - b)))).toBeCloseTo(8);
});

test("the model has a variable per nurse and set of services, and too large a week is refused", () => {
  // Four services on Mon for two nurses; c alone on Tue, since a cannot keep its gap; two on Wed for two nurses.
  expect(columnCount(roadWeek())).toBe(BigInt(2 * 15 + 1 + 2 * 3));
  expect(integerModel(roadWeek()).columns).toHaveLength(37);
  expect(() => integerModel(indexWeek(builtInWeek("ferrara")))).toThrow(/about 10\^\d+ tour variables/);
});
