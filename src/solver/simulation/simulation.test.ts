import fc from "fast-check";
import {expect, test} from "vitest";
import {optimism} from "../../analysis/optimism.js";
import {rescore} from "../../analysis/rescore.js";
import {auditPlan} from "../../analysis/risk-audit.js";
import {estimate} from "../../analysis/statistics.js";
import {builtInWeek} from "../../io/catalogue.js";
import {awkwardFile, planOf, roadWeek} from "../../testing/weeks.js";
import {scorePlan} from "../model/objectives.js";
import {indexWeek} from "../model/index-week.js";
import {Random} from "../random.js";
import {runIterations} from "../result.js";
import {constructPlan} from "../thesis/construction.js";
import {noiseOf} from "./noise.js";
import {drawScenarios} from "./scenarios.js";
import {simulatedScore} from "./simulate.js";

test("the sampler has the triangular mean and variance, and no time is negative", () => {
  const week = roadWeek();
  const count = 100_000;
  const scenarios = drawScenarios(week, noiseOf({spread: 12}), count, new Random("1", "test"));
  week.services.forEach(({minutes}, service) => {
    const times = scenarios.visit(0, service).map((delay) => minutes + delay);
    const half = Math.min(12, minutes);
    const {mean, deviation} = estimate(times);
    expect(Math.abs(mean - minutes)).toBeLessThan(0.05);
    expect(deviation ** 2 / (half ** 2 / 6)).toBeCloseTo(1, 1);
    expect(times.every((time) => time >= 0 && Math.abs(time - minutes) <= half)).toBe(true);
  });
});

test.each([0, 7])(
  "at spread %d, the simulation is the mean of the plain scorer over weeks with the drawn times",
  (spread) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const file = awkwardFile(seed);
        const week = indexWeek(file);
        const plan = constructPlan(week, new Random("1", "test"));
        const scenarios = drawScenarios(week, noiseOf({spread}), 3, new Random(String(seed), "test"));
        const drawn = [0, 1, 2].map((scenario) => {
          const services = file.services.map((service, index) => ({
            ...service,
            minutes: service.minutes + scenarios.visit(0, index)[scenario]
          }));
          return scorePlan(spread === 0 ? week : indexWeek({...file, services}), plan);
        });
        const {expected} = simulatedScore(week, {plan, objectives: scorePlan(week, plan)}, scenarios);
        for (const key of ["u", "w", "loyalty", "balance", "cost", "f"]) {
          expect(expected[key]).toBeCloseTo(estimate(drawn.map((score) => score[key])).mean, 6);
        }
      })
    );
  }
);

test.each([0, 3, 8])("a one-visit tour with %d minutes of slack has the closed-form risk", (slack) => {
  const s = 10;
  const week = roadWeek({shiftMinutes: 60 + slack, services: [{id: "b", patient: "B", minutes: 30, frequency: 1}]});
  const {cost, tours} = auditPlan(week, planOf(week, {"N1 Mon": "b"}), {spread: s, scenarios: 100_000});
  const overtime = (s - slack) ** 3 / (6 * s * s);
  expect(Math.abs(cost.mean - (60 / 3 + 10 * overtime))).toBeLessThan(2 * (cost.high - cost.mean));
  expect(Math.abs(tours[0].overtimeChance - (s - slack) ** 2 / (2 * s * s))).toBeLessThan(0.005);
  expect(cost.overtimeChance).toBe(tours[0].overtimeChance);
  expect(Math.abs(tours[0].p95 - (60 + s * (1 - Math.sqrt(0.1))))).toBeLessThan(0.1);
});

test("choosing on few scenarios is optimistic, and having no choice is not", () => {
  const week = indexWeek(builtInWeek("medium"));
  const {plans} = runIterations(week, {engine: "thesis", method: "moils"}, 60);
  const costs = rescore(
    week,
    plans.map(({plan}) => plan),
    {spread: 10, scenarios: 1200}
  ).map((row) => [...row.costs]);
  const gaps = (rivals) => optimism(rivals).map(({promised, delivered}) => delivered - promised);
  expect(gaps(costs)[0]).toBeGreaterThan(2 * gaps(costs).at(-1));
  expect(gaps(costs)[0]).toBeGreaterThan(1);
  for (const gap of gaps(costs.slice(0, 1))) expect(gap).toBeCloseTo(0, 6);
});
