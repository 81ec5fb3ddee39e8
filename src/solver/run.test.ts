import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {builtInWeek} from "../io/catalogue.js";
import {awkwardWeek, roadWeek} from "../testing/weeks.js";
import {scorePlan} from "./model/objectives.js";
import {brokenRules} from "./model/rules.js";
import {indexWeek} from "./model/index-week.js";
import {runIterations} from "./result.js";
import {Run} from "./run.js";
import {judged} from "./search/archive.js";
import {dominates} from "./search/dominance.js";
import {ACCEPTANCES, ENGINES, IDEAS, METHODS, withDefaults} from "./settings.js";

const medium = indexWeek(builtInWeek("medium"));
const weight = fc.constantFrom(0, 0.01, 1, 10, 1000);
const anySettings = fc.record({
  method: fc.constantFrom(...METHODS),
  acceptance: fc.constantFrom(...ACCEPTANCES),
  strength: fc.constantFrom(0, 0.2, 1),
  weights: fc.record({u: weight, loyalty: weight, w: weight}),
  spread: fc.constantFrom(0, 5, 50),
  without: fc.oneof(fc.constant([]), fc.subarray([...IDEAS]))
});

describe.each(ENGINES)("the %s engine", (engine) => {
  const iterations = {tuned: 3000, alns: 100}[engine] ?? 10;
  // ALNS cools once before it spreads along the front.
  const forAFront = (engine === "alns" ? 12 : 3) * iterations;

  test("keeps the plan valid at every step, on awkward weeks and with any settings", () => {
    fc.assert(
      fc.property(fc.nat(), anySettings, (seed, settings) => {
        const week = awkwardWeek(seed);
        const run = new Run(week, withDefaults({...settings, engine}));
        while (run.iteration < (engine === "tuned" ? 300 : 5)) {
          run.step();
          const faults = brokenRules(week, run.engine.plan());
          if (faults.length > 0 || !Number.isFinite(run.engine.objectives().f)) {
            expect.fail(`After ${run.lastStep}: ${JSON.stringify(faults)}`);
          }
        }
        expect(run.archive.plans.length).toBeGreaterThan(0);
        for (const {plan, objectives} of run.archive.plans) {
          expect(objectives.f).toBeCloseTo(scorePlan(week, plan).f, 6);
        }
      }),
      {numRuns: 100}
    );
  });

  test.each(METHODS)("takes the same path under %s whether or not anyone looks", (method) => {
    const [watched, alone] = [0, 1].map(() => new Run(medium, withDefaults({engine, method})));
    alone.advanceTo(iterations);
    while (watched.iteration < iterations) {
      watched.step();
      watched.engine.objectives();
      watched.engine.plan();
    }
    expect(watched.archive.plans).toEqual(alone.archive.plans);
  });

  test("follows its seed, and improves on its first plan", () => {
    const [a, b] = ["1", "2"].map((seed) => runIterations(medium, {engine, seed}, iterations));
    expect(a.plans[0].plan).not.toEqual(b.plans[0].plan);
    expect(a.plans[0].objectives.f).toBeLessThan(a.initial.objectives.f);
  });

  test.each(["moils", "mosimils"])("returns a front under %s in which no plan dominates another", (method) => {
    const scores = runIterations(medium, {engine, method}, forAFront).plans.map(judged);
    expect(scores.length).toBeGreaterThan(2);
    expect(scores.filter((a) => scores.some((b) => dominates(b, a)))).toEqual([]);
  });

  test("never ends worse than the plan that it goes on from", () => {
    const [{plan, objectives}] = runIterations(medium, {engine: "tuned"}, 20_000).plans;
    expect(runIterations(medium, {engine, seed: "other"}, 3, {start: plan}).plans[0].objectives.f).toBeLessThanOrEqual(
      objectives.f
    );
  });

  test("drops no visit when the limit on overtime cannot be kept", () => {
    const week = roadWeek({shiftMinutes: 70, maxOvertimeMinutes: 5});
    const [{plan}] = runIterations(week, {engine}, iterations).plans;
    expect(brokenRules(week, plan).map(({rule}) => rule)).toEqual(["overtime"]);
  });
});

test("the default week gives the thesis's MoILS a front that spreads on all three axes", {tags: "slow"}, () => {
  const scores = runIterations(indexWeek(builtInWeek("ferrara")), {engine: "thesis", method: "moils"}, 100).plans.map(
    judged
  );
  expect(scores.length).toBeGreaterThanOrEqual(15);
  for (const key of ["cost", "loyalty", "balance"]) {
    expect(Math.max(...scores.map((s) => s[key])) - Math.min(...scores.map((s) => s[key]))).toBeGreaterThan(10);
  }
});
