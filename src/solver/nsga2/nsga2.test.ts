import {expect, test} from "vitest";
import {builtInWeek, check, epsilon, generateWeek, nonDominated, nsga2, solve} from "../../index.js";
import {awkwardFile} from "../../testing/weeks.js";
import {rankByFrontAndCrowding} from "./ranking.js";

test("members rank by limits, then by front, then by room", () => {
  const points = {
    over: [0, 0, 1],
    behind: [6, 6],
    crowded: [2, 8],
    left: [0, 10],
    near: [1, 9],
    roomy: [5, 5],
    right: [10, 0]
  };
  const members = Object.entries(points).map(([name, [a, b, excess = 0]]) => ({name, objectives: {a, b}, excess}));
  // Between their neighbours, roomy has 8 + 8, crowded 4 + 4 and near 2 + 2.
  const order = rankByFrontAndCrowding(members, ["a", "b"]).map(({name}) => name);
  expect(order).toEqual(["left", "right", "roomy", "crowded", "near", "behind", "over"]);
});

test("every child keeps the rules, on awkward weeks and on one with windows and links", async () => {
  for (const week of [
    awkwardFile(1),
    awkwardFile(2),
    awkwardFile(3),
    generateWeek({nurses: 3, patients: 12, rules: true, pairs: 0.1})
  ]) {
    const search = function* (given) {
      for (const step of nsga2(given)) yield expect(given.draft.faults(), step).toEqual([]);
    };
    const front = await solve(week, {
      method: "moils",
      search,
      parameters: {crossover: 1, improvement: 0.1},
      iterations: 30
    });
    expect(check(week, front).flatMap(({faults}) => faults)).toEqual([]);
  }
});

test("it breeds in the run's own objectives, and a longer run covers a shorter", async () => {
  const options = {method: "moils", search: nsga2, objectives: ["travel", "u"], parameters: {improvement: 0}};
  const [short, long] = await Promise.all(
    [5, 400].map((iterations) => solve(builtInWeek("tiny"), {...options, iterations}))
  );
  expect(nonDominated(long)).toHaveLength(long.plans.length);
  expect(epsilon(long, short)).toBeLessThan(0);
});
