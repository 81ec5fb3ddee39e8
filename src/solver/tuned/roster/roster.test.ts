import {expect, test} from "vitest";
import {builtInWeek} from "../../../library/weeks.js";
import {bruteForceRoster} from "../../../testing/brute-force-roster.js";
import {awkwardRosterFile, tinyRosterFile} from "../../../testing/roster-weeks.js";
import {range} from "../../lists.js";
import {scorePlan} from "../../model/objectives.js";
import {brokenRules} from "../../model/rules.js";
import {indexWeek} from "../../model/index-week.js";
import {runIterations} from "../../result.js";
import {Run} from "../../run.js";
import {METHODS, withDefaults} from "../../settings.js";

test("after every kind of move the working plan is valid, and its figures are the plain scorer's", () => {
  for (const seed of range(30)) {
    const week = indexWeek(awkwardRosterFile(seed));
    const run = new Run(week, withDefaults({seed: String(seed), acceptance: seed % 2 ? "always" : "annealing"}, week));
    for (let iteration = 0; iteration < 200; iteration += 9) {
      run.advanceTo(iteration);
      const [plan, running] = [run.engine.plan(), run.engine.objectives()];
      expect(brokenRules(week, plan), `week ${seed}, iteration ${iteration}`).toEqual([]);
      const wrong = Object.entries(scorePlan(week, plan)).filter(
        ([term, value]) => !(Math.abs(running[term] - value) < 1e-4)
      );
      expect(wrong, `week ${seed}, iteration ${iteration}`).toEqual([]);
    }
  }
});

test("tiny weeks are planned as well as by brute force", {tags: "slow"}, () => {
  const gaps = range(15).map((seed) => {
    const file = tinyRosterFile(seed);
    return runIterations(indexWeek(file), {}, 1500).plans[0].objectives.f - bruteForceRoster(file);
  });
  expect(Math.min(...gaps)).toBeCloseTo(0, 6);
  expect(gaps.filter((gap) => gap < 1e-6).length, String(gaps)).toBeGreaterThanOrEqual(14);
});

test.each(METHODS)("%s gives valid plans, and replays", (method) => {
  for (const seed of range(2)) {
    const week = indexWeek(awkwardRosterFile(seed));
    const [first, second] = range(2).map(() =>
      runIterations(week, {method, longScenarios: 10, shortScenarios: 5}, 400)
    );
    expect(first.plans.flatMap(({plan}) => brokenRules(week, plan))).toEqual([]);
    expect(second.plans).toEqual(first.plans);
  }
});

test("under noise a roster is less often late than one that ignores it", () => {
  const week = indexWeek(builtInWeek("agency"));
  const noise = {service: {shape: "lognormal", cv: 0.3}} as const;
  const [blind, careful] = (["ils", "simils"] as const).map(
    (method) => runIterations(week, {method, noise}, 3000).plans[0].expected
  );
  expect(careful.lateness).toBeLessThan(blind.lateness);
  expect(careful.f).toBeLessThan(blind.f);
});
