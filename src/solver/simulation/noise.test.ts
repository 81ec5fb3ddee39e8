import {describe, expect, test} from "vitest";
import {auditPlan} from "../../analysis/risk-audit.js";
import {estimate} from "../../analysis/statistics.js";
import {auditRisk, builtInWeek, simulatePlans, solve} from "../../index.js";
import {planOf, roadWeek} from "../../testing/weeks.js";
import {Random} from "../random.js";
import {noiseOf} from "./noise.js";
import {cvar} from "./risk.js";
import {drawScenarios} from "./scenarios.js";

const lognormal = (cv) => ({shape: "lognormal", cv});
const durations = [20, 30, 30, 60].map((taken) => ({planned: 30, taken}));
const twiceOneInTen = ({minutes, random}) => (random() < 0.1 ? 2 * minutes : minutes);

/** Φ, by Simpson's rule. */
function normalBelow(z) {
  const density = (step) => Math.exp(-(((z * step) / 200) ** 2) / 2) / Math.sqrt(2 * Math.PI);
  const weight = (step) => (step % 200 === 0 ? 1 : 2 + 2 * (step % 2));
  return 0.5 + (z / 600) * Array.from({length: 201}, (_, step) => weight(step) * density(step)).reduce((a, b) => a + b);
}

test.each([
  {service: lognormal(0.4)},
  {service: {shape: "observed", durations}},
  {service: twiceOneInTen},
  {service: {shape: "triangular", spread: 8}, badDay: {chance: 0.2, service: 1.5}}
])("the draws of %j have the moments that the engine is told", (given) => {
  const [week, noise] = [roadWeek(), noiseOf({noise: given})];
  const {minutes} = week.services[0];
  const {mean, deviation} = estimate(drawScenarios(week, noise, 40_000, new Random("1", "test")).visit(0, 0));
  const told = noise.service.moments(minutes);
  expect((minutes + mean) / told.mean).toBeCloseTo(1, 1.7);
  expect(deviation ** 2 / told.variance).toBeCloseTo(1, 0.7);
});

test("CVaR is the mean of the worst share, of which the edge counts in part", () => {
  const values = Float64Array.of(3, 10, 1, 6);
  expect([0, 0.5, 0.625, 0.9].map((level) => cvar(values, level))).toEqual(
    [5, 8, (10 + 3) / 1.5, 10].map((value) => expect.closeTo(value, 9))
  );
});

describe("one visit of 30 minutes, 15 from the depot, has the closed form of", () => {
  const services = [{id: "b", patient: "B", minutes: 30, frequency: 1}];
  const audit = (noise, changes = {}) => {
    const week = roadWeek({shiftMinutes: 65, services, ...changes});
    return auditPlan(week, planOf(week, {"N1 Mon": "b"}), {noise, scenarios: 40_000});
  };
  const expectMean = ({mean, high}, truth) => expect(Math.abs(mean - truth)).toBeLessThan(2 * (high - mean));
  const sigma = Math.sqrt(Math.log(1 + 0.3 ** 2));
  /** E[max(X − strike, 0)] for lognormal X, as Black and Scholes price it. */
  const call = (mean, strike) => {
    const d = Math.log(mean / strike) / sigma + sigma / 2;
    return mean * normalBelow(d) - strike * normalBelow(d - sigma);
  };

  test("a lognormal's overtime and CVaR", () => {
    const {cost, tours} = audit({service: lognormal(0.3)});
    expectMean(cost, 60 / 3 + 10 * call(30, 35));
    expect(Math.abs(tours[0].cvar - (30 + (30 * normalBelow(sigma - 1.281552)) / 0.1))).toBeLessThan(0.3);
  });

  test("observed durations", () => {
    const {cost} = audit({service: {shape: "observed", durations}});
    expectMean(cost, 65 / 3 + (10 * 25) / 4);
    expect(cost.cvar).toBeCloseTo(90 / 3 + 10 * 25, 6);
  });

  test("a lognormal drive's lateness", () => {
    const {visits} = audit(
      {travel: lognormal(0.3)},
      {format: "rounds-week/2", startMinute: 480, services: [{...services[0], window: [480, 497]}]}
    );
    expect(Math.abs(visits[0].meanLateness - call(15, 17))).toBeLessThan(0.05);
  });

  test("two drives that are drawn apart", () => {
    const {cost} = audit({travel: twiceOneInTen});
    expectMean(cost, 63 / 3 + 10 * (2 * 0.09 * 10 + 0.01 * 25));
  });

  test("a bad day, which hits both drives and the visit at once", () => {
    const {cost} = audit({badDay: {chance: 0.2, service: 1.1, travel: 1.5}});
    expectMean(cost, (60 + 0.2 * 18) / 3 + 10 * 0.2 * 13);
    expect(cost.overtimeChance).toBeCloseTo(0.2, 1.8);
  });
});

test("a bad day is the same for all nurses, and another on another day", () => {
  const week = roadWeek();
  const scenarios = drawScenarios(
    week,
    noiseOf({noise: {badDay: {chance: 0.5, service: 2}}}),
    40,
    new Random("1", "t")
  );
  const isBad = (slot, service) => [...scenarios.visit(slot, service)].map((delay) => delay > 0);
  expect(isBad(0, 0)).toEqual(isBad(week.days.length, 1));
  expect(isBad(0, 0)).not.toEqual(isBad(1, 0));
});

describe("the options", () => {
  const week = builtInWeek("tiny");

  test("a spread is the triangular noise", async () => {
    const options = {method: "simils", iterations: 300, shortScenarios: 30, longScenarios: 100};
    const short = await solve(week, {...options, spread: 8});
    const long = await solve(week, {...options, noise: {service: {shape: "triangular", spread: 8}}});
    expect([long.tours, long.simulated.f]).toEqual([short.tours, short.simulated.f]);
  });

  test.each(["tuned", "thesis", "alns", "restart"])("the %s engine is judged under them", async (engine) => {
    const noise = {travel: ({minutes}) => 2 * minutes};
    const plan = await solve(week, {engine, noise, risk: {cvar: 0.8}, iterations: 5, longScenarios: 20});
    expect(plan.simulated.travel).toBeCloseTo(2 * plan.objectives.travel, 6);
    expect(plan.simulated.risk).toBeCloseTo((await auditRisk(week, plan, {noise, scenarios: 5})).cost.mean, 6);
    expect(plan.run).toMatchObject({method: "simils", noise: {travel: {shape: "own"}}, risk: {cvar: 0.8}});
  });

  test("a reader's terms see each scenario's workloads, tours and visits", async () => {
    const total = (rows, name) => rows.reduce((sum, row) => sum + row[name], 0);
    const terms = {
      busiest: ({workloads}) => Math.max(...workloads),
      driven: ({tours}) => total(tours, "travel"),
      out: ({tours}) => total(tours, "returns") - total(tours, "leaves") - total(tours, "travel"),
      cared: ({visits}) => total(visits, "care")
    };
    const noise = {service: ({minutes}) => 2 * minutes, travel: lognormal(0.3)};
    const {objectives, simulated} = await solve(week, {
      engine: "thesis",
      terms,
      noise,
      iterations: 0,
      shortScenarios: 5,
      longScenarios: 5
    });
    const twice = expect.closeTo(2 * objectives.cared, 6);
    expect(simulated).toMatchObject({
      busiest: simulated.u,
      driven: expect.closeTo(simulated.travel, 6),
      cared: twice,
      out: twice
    });
  });

  test("plans meet the same scenarios, whatever they are compared with", async () => {
    const {plans} = await solve(week, {method: "moils", engine: "thesis", iterations: 5});
    const options = {noise: {service: lognormal(0.3), travel: lognormal(0.3)}, scenarios: 50};
    const all = await simulatePlans(week, {plans}, options);
    expect(all.length).toBeGreaterThan(1);
    expect(await simulatePlans(week, plans.at(-1), options)).toEqual([{...all.at(-1), plan: 0}]);
    expect(all[0].cost).toBeCloseTo(estimate(all[0].costs).mean, 6);
  });

  test("a record replays, and a method that plans on paper is only told how it fares", async () => {
    const noise = {service: lognormal(0.3)};
    const first = await solve(week, {noise, iterations: 200, longScenarios: 50});
    const recorded = JSON.parse(JSON.stringify(first.run));
    const record = Object.fromEntries(
      ["method", "spread", "noise", "shortScenarios", "iterations"].map((name) => [name, recorded[name]])
    );
    expect((await solve(week, record)).tours).toEqual(first.tours);
    const blind = await solve(week, {method: "ils", noise, iterations: 200, longScenarios: 50});
    expect(blind.tours).toEqual((await solve(week, {iterations: 200})).tours);
    expect(blind.simulated.f).toBeGreaterThan(blind.objectives.f);
  });

  test.each([
    [{noise: {service: "lognormal"}}, /noise.service must name a shape/],
    [{noise: {service: {shape: "lognormal"}}}, /noise.service.cv is missing/],
    [{noise: {drives: lognormal(0.1)}}, /noise.drives is unknown/],
    [{noise: {badDay: {chance: 0.1}}}, /noise.badDay must say how many times/],
    [{noise: {service: {shape: "own"}}}, /Give that function again/],
    [{noise: {service: lognormal(0.1)}, spread: 5}, /Leave out one/],
    [{noise: {travel: () => NaN}}, /noise.travel must return the minutes taken/],
    [{risk: "cvar"}, /risk must be "mean", or/],
    [{risk: {cvar: 90}}, /risk.cvar must be a number from 0/]
  ])("refuses %j", async (options, message) => {
    await expect(solve(week, {...options, iterations: 1})).rejects.toThrow(message);
  });
});
