import {readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {
  attainmentDifference,
  attainmentSurface,
  builtInWeek,
  check,
  epsilon,
  exactFront,
  hypervolume,
  igdPlus,
  knee,
  nonDominated,
  solveExact
} from "../index.js";
import {range} from "../solver/lists.js";
import {forEveryPlan} from "../testing/brute-force.js";
import {awkwardFile, roadFile} from "../testing/weeks.js";

const rows = (...points) => points.map(([loyalty, cost]) => ({loyalty, cost}));
const objectives = ["loyalty", "cost"];
const raw = {objectives, normalise: false};

test("IGD+ and epsilon by hand: only falling short counts", () => {
  const truth = rows([0, 8], [4, 0]);
  // (3, 12) is 3 and 4 behind the first point. (5, -9) is 1 behind the second, and its lead in cost is no distance.
  const found = rows([3, 12], [5, -9]);
  expect(igdPlus(found, truth, raw)).toBe((5 + 1) / 2);
  expect(epsilon(found, truth, raw)).toBe(4);
  expect(epsilon(found, truth, {objectives})).toBe(3 / 4);
  expect(epsilon(rows([2, 9]), rows([1, 6]), {objectives, multiplicative: true})).toBe(2);
  expect([igdPlus(truth, truth, raw), epsilon(truth, truth, raw)]).toEqual([0, 0]);
});

test("what cannot be measured is refused with a remedy", () => {
  expect(() => igdPlus(rows([1, 2]), rows([1, 2]))).toThrow(/no number for "balance".*among loyalty, cost/);
  expect(() => igdPlus([], rows([1, 2]), raw)).toThrow("at least one plan");
  expect(() => epsilon(rows([0, 2]), rows([1, 2]), {objectives, multiplicative: true})).toThrow("above 0");
  expect(() => attainmentSurface([rows([1, 2])], {share: 50})).toThrow("from 0 to 1");
});

test("the knee is found among the non-dominated, however far the others lie", () => {
  const plans = rows([10, 0], [0, 10], [6, 3], [5, 8], [6, 3], [900, 11]);
  expect(nonDominated(plans, objectives)).toEqual(rows([0, 10], [5, 8], [6, 3], [10, 0]));
  expect(knee(plans, objectives)).toBe(plans[2]);
});

test("attainment surfaces and differences agree with a count at every point of a grid", () => {
  const front = fc.array(fc.record({loyalty: fc.nat(5), cost: fc.nat(5)}), {minLength: 1, maxLength: 4});
  const runs = fc.array(front, {minLength: 1, maxLength: 4});
  const attains = (plans, x, y) => plans.some(({loyalty, cost}) => loyalty <= x && cost <= y);
  const shareAt = (fronts, x, y) => fronts.filter((plans) => attains(plans, x, y)).length / fronts.length;
  fc.assert(
    fc.property(runs, runs, (first, second) => {
      const [median, patches] = [attainmentSurface(first), attainmentDifference(first, second)];
      for (const [x, y] of range(49).map((cell) => [cell % 7, Math.floor(cell / 7)])) {
        expect(attains(median, x, y)).toBe(shareAt(first, x, y) >= 0.5);
        const here = patches.filter(({x1, x2, y1, y2}) => x1 <= x && x < x2 && y1 <= y && y < y2);
        const difference = shareAt(first, x, y) - shareAt(second, x, y);
        expect(here.map((patch) => patch.difference)).toEqual(difference === 0 ? [] : [difference]);
      }
    })
  );
});

test("cut off at a corner, what one front attains is its hypervolume, and its surface is the outline of that", () => {
  const [plans, upTo] = [rows([1, 12], [2, 7], [4, 3], [11, 1]), {loyalty: 10, cost: 10}];
  const areas = attainmentDifference([plans], [], {upTo}).map(({x1, x2, y1, y2}) => (x2 - x1) * (y2 - y1));
  expect(areas).toEqual([2 * 3, 6 * 7]);
  expect(hypervolume(plans, upTo)).toBe(48);
  expect(attainmentSurface([plans], {upTo})).toEqual(rows([2, 10], [2, 7], [4, 3], [10, 3]));
});

test("the exact front is that of brute force, for any two linear terms", {tags: "slow"}, async () => {
  const pairs = [
    ["cost", "loyalty"],
    ["travel", "u"],
    ["loyalty", "travel"],
    ["w", "travel"]
  ];
  const sizes = [];
  for (const seed of range(24)) {
    const week = {
      ...awkwardFile(seed, {days: 3, nurses: 3, patients: 4, visits: 7}),
      shiftMinutes: 50,
      maxOvertimeMinutes: 200
    };
    const [x, y] = pairs[seed % 4];
    const all = [];
    forEveryPlan(week, (terms) => all.push({...terms, cost: terms.u + 10 * terms.w}));
    const truth = [];
    for (const plan of all.sort((a, b) => (Math.abs(a[x] - b[x]) > 1e-6 ? a[x] - b[x] : a[y] - b[y]))) {
      if (truth.length === 0 || plan[y] < truth.at(-1)[1] - 1e-6) truth.push([plan[x], plan[y]]);
    }
    const front = await exactFront(week, {objectives: [x, y]});
    expect(front.run.status).toBe("optimal");
    expect(front.plans.map(({objectives}) => [objectives[x], objectives[y]])).toEqual(
      truth.map((point) => point.map((value) => expect.closeTo(value, 3)))
    );
    expect(check(week, front).flatMap(({faults}) => faults)).toEqual([]);
    sizes.push(truth.length);
  }
  expect(Math.max(...sizes)).toBeGreaterThanOrEqual(4);
});

test("the optimum is on the exact front, and what has no exact front is refused", async () => {
  const [front, {objectives: best}] = [await exactFront(roadFile()), await solveExact(roadFile())];
  expect(Math.min(...front.plans.map(({objectives}) => objectives.f))).toBeCloseTo(best.f, 6);
  await expect(exactFront(roadFile(), {objectives: ["cost", "balance"]})).rejects.toThrow("among cost, loyalty");
  await expect(exactFront(builtInWeek("ferrara"))).rejects.toThrow("tour variables");
  await expect(exactFront({...roadFile(), shiftMinutes: 1, maxOvertimeMinutes: 0})).rejects.toThrow("overtime");
});

const saved = (name) => JSON.parse(readFileSync(`data/results/${name}.json`, "utf8"));

test("the saved front of the teaching week is that of brute force, and has a deep dent", {tags: "slow"}, async () => {
  const [week, plans] = [builtInWeek("dent"), saved("exact-front")];
  const cheapest = [];
  forEveryPlan(week, ({u, w, loyalty}) => (cheapest[loyalty] = Math.min(cheapest[loyalty] ?? Infinity, u + 10 * w)));
  const truth = nonDominated(
    cheapest.flatMap((cost, loyalty) => ({loyalty, cost})),
    objectives
  );
  for (const front of [plans, await exactFront(week)]) {
    expect(attainmentSurface([front])).toEqual(
      truth.map(({loyalty, cost}) => ({loyalty, cost: expect.closeTo(cost, 6)}))
    );
  }
  const [first, , inside, after] = truth.map(({cost}) => cost);
  expect((inside - (first + 2 * after) / 3) / (first - truth.at(-1).cost)).toBeGreaterThan(0.4);
});

test("every plan of the best front known is valid, and scores as stated", () => {
  const front = saved("best-known-front");
  expect(check(builtInWeek(front.week), front).map(({faults}) => faults)).toEqual(front.plans.map(() => []));
});
