import {expect, test} from "vitest";
import {solve} from "../../index.js";
import {builtInWeek} from "../../io/catalogue.js";
import {Random} from "../random.js";
import {Likeness} from "./likeness.js";

const week = builtInWeek("medium");
const unfairness = ({workloads}) => Math.max(...workloads) - Math.min(...workloads);

test("a likeness finds the mix behind the changes, and gives no weight below 0", () => {
  const random = new Random("1", "likeness");
  const likeness = new Likeness(3);
  for (let trial = 0; trial < 2000; trial++) {
    const known = [100 * random.triangular(), random.triangular(), random.triangular()];
    likeness.observe(known, 0.02 * known[0] + 3 * known[1] - known[2]);
  }
  expect(likeness.fit()).toEqual([expect.closeTo(0.02, 2), expect.closeTo(3, 1), 0]);
});

test("a term of one's own is searched for as well as the built-in one that it copies", async () => {
  const driving = ({workloads}) => workloads.reduce((total, load) => total + 5 * load, 0);
  const run = (weights) => solve(week, {terms: {driving}, weights: {u: 0, ...weights}, iterations: 4000});
  const [ours, hers, blind] = [await run({travel: 0.1}), await run({driving: 0.1}), await run({})];
  expect(hers.objectives.travel).toBeLessThan(1.03 * ours.objectives.travel);
  expect(hers.objectives.travel).toBeLessThan(blind.objectives.travel);
});

test("its front against driving reaches from the shortest drives to even workloads", async () => {
  const options = {method: "moils", terms: {unfairness}, objectives: ["travel", "unfairness"], iterations: 5000};
  const front = (await solve(week, options)).plans.map(({objectives}) => objectives);
  const alone = await solve(week, {weights: {u: 0, w: 0, loyalty: 0, travel: 1}, iterations: 2000});
  expect(front.length).toBeGreaterThan(10);
  expect(front[0].travel).toBeLessThan(1.03 * alone.objectives.travel);
  expect(front[0].unfairness).toBeGreaterThan(20 * front.at(-1).unfairness);
  expect(front.at(-1).unfairness).toBeLessThan(3);
});
