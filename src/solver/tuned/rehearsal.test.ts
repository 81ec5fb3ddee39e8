import {expect, test} from "vitest";
import {generateWeek, simulatePlans, solve} from "../../index.js";
import {OverrunPrice} from "./overrun-price.js";

const size = {seed: "rehearsal", nurses: 4, patients: 50, visits: 220};
const badDays = {badDay: {chance: 0.1, service: 1.2, travel: 1.5}};

test("a minute on a tour is priced by the share of scenarios in which it counts", () => {
  // One tour, 100 minutes early on average, which one scenario in five makes 400 minutes longer than the rest.
  const drawn = Float64Array.from({length: 100}, (_, scenario) => (scenario % 5 === 0 ? 220 : -180));
  const slopes = (weight) => {
    const prices = new OverrunPrice();
    prices.learn([{mean: -100, deviation: 0, drawn, scenarios: [...drawn.keys()]}], {
      weight,
      share: 0.4,
      edge: new Float64Array(100)
    });
    return [-900, -300, 200].map((overtime) => prices.price(overtime + 1, 0) - prices.price(overtime, 0));
  };
  expect(slopes(0)).toEqual([0, 0.2, 1].map((slope) => expect.closeTo(slope, 3)));
  expect(slopes(1)).toEqual([0, 0.5, 1].map((slope) => expect.closeTo(slope, 3)));
});

test.each([false, true])("planning for bad days beats ignoring them (windows: %s)", async (rules) => {
  const week = generateWeek({...size, rules});
  const options = {noise: badDays, iterations: 2000, shortScenarios: 100, longScenarios: 1};
  const plans = [await solve(week, {...options, method: "ils"}), await solve(week, options)];
  const [blind, aware] = await simulatePlans(week, {plans}, {noise: badDays, scenarios: 300});
  expect(aware.f).toBeLessThan(0.95 * blind.f);
});

test("planning for the worst tenth pays more in the mean, and less in that tenth", {tags: "slow"}, async () => {
  const week = {...generateWeek(size), format: "rounds-week/2", weights: {u: 0, travel: 1, w: 2}};
  const noise = {badDay: {...badDays.badDay, chance: 0.02}};
  const plans = [];
  for (const risk of ["mean", {cvar: 0.9}]) plans.push(await solve(week, {noise, risk, iterations: 20_000}));
  const [usual, careful] = await simulatePlans(week, {plans}, {noise, scenarios: 3000});
  expect(careful.risk).toBeLessThan(usual.risk);
  expect(careful.cost).toBeGreaterThan(usual.cost);
});

test("the limit on overtime holds on paper, though visits are quicker than planned", async () => {
  const week = {...generateWeek(size), maxOvertimeMinutes: 0, format: "rounds-week/2", weights: {u: 0, travel: 1}};
  const noise = {service: {shape: "observed", durations: [15, 21].map((taken) => ({planned: 30, taken}))}};
  const plan = await solve(week, {noise, iterations: 2000, shortScenarios: 20, longScenarios: 1});
  expect(plan.objectives.w).toBe(0);
});
