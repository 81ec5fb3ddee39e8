import {describe, expect, test} from "vitest";
import * as rounds from "../index.js";
import {stream} from "./stream.js";

const {auditRisk, builtInWeek, check, hypervolume, planRows, solve, solveLive, solveMany, traceRows} = rounds;
const week = builtInWeek("tiny");
const quick = {engine: "thesis", iterations: 20};

async function all(values) {
  const seen = [];
  for await (const value of values) seen.push(value);
  return seen;
}

describe("a stream", () => {
  test("skips to the newest value, and never makes the others", async () => {
    const made = [];
    const values = stream(async (offer) => [1, 2, 3].forEach((value) => offer(() => (made.push(value), value))));
    expect(await all(values)).toEqual([3]);
    expect(made).toEqual([3]);
  });

  test("ends at once, and drops its work, even while a reader waits", async () => {
    let dropped;
    const values = stream((_, signal) => new Promise(() => (dropped = signal)));
    const waiting = values.next();
    await values.return();
    expect(await waiting).toEqual({done: true, value: undefined});
    expect(dropped.aborted).toBe(true);
  });

  test("gives what it had before it failed", async () => {
    const values = stream(async (offer) => {
      offer(() => 1);
      throw new Error("broken");
    });
    expect((await values.next()).value).toBe(1);
    await expect(values.next()).rejects.toThrow("broken");
  });
});

describe("solveLive", () => {
  test("yields valid fronts, and ends on what solve gives", async () => {
    const options = {...quick, method: "moils"};
    const fronts = await all(solveLive(week, options));
    expect(fronts.flatMap((front) => check(week, front)).flatMap(({faults}) => faults)).toEqual([]);
    expect(fronts.at(-1).plans).toEqual((await solve(week, options)).plans);
  });

  test("names the scenarios of the loop until the run is over", async () => {
    const live = solveLive(week, {method: "simils", seconds: 600, shortScenarios: 7});
    expect((await live.next()).value.simulated.scenarios).toBe(7);
    await live.return();
  });
});

test("an invalidated solve is dropped", async () => {
  await expect(solve(week, {seconds: 600, invalidation: Promise.resolve()})).rejects.toThrow("dropped");
});

describe("a rule as a function", () => {
  const medium = builtInWeek("medium");

  test("that copies a built-in rule takes its path, and is recorded", async () => {
    const accept = ({current, candidate, slack}) => candidate < current + slack;
    const own = (slack) => solve(medium, {...quick, accept, parameters: {slack}});
    const [better, always] = await Promise.all(
      ["better", "always"].map((acceptance) => solve(medium, {...quick, acceptance}))
    );
    expect(better.tours).not.toEqual(always.tours);
    expect((await own(0)).tours).toEqual(better.tours);
    expect((await own(Infinity)).tours).toEqual(always.tours);
    expect((await own(0)).run.rule.code).toContain('"slack": 0');
  });

  test("may be a method, and sees its surroundings", async () => {
    const outside = true;
    const options = {
      ...quick,
      accept() {
        return outside;
      }
    };
    const {tours, run} = await solve(medium, options);
    expect(tours).toEqual((await solve(medium, quick)).tours);
    expect(run.rule.code).toMatch(/^return \(function \(\)/);
  });
});

describe("solveMany", () => {
  test("gives a row for each combination, in order, with the result of that very run", async () => {
    const rows = (await all(solveMany(week, {strength: [0.1, 0.5], seed: [1, 2]}, quick))).at(-1);
    expect(rows.map(({strength, seed}) => `${strength} ${seed}`)).toEqual(["0.1 1", "0.1 2", "0.5 1", "0.5 2"]);
    expect(rows.total).toBe(4);
    const alone = await solve(week, {...quick, strength: 0.5, seed: 2});
    expect(rows[3]).toMatchObject({...alone.objectives, result: {tours: alone.tours, run: {seed: "2", strength: 0.5}}});
  });

  test("makes the week and the options from factors of the caller's own", async () => {
    const weekOf = ({shift}) => ({...week, shiftMinutes: shift});
    const runs = solveMany(weekOf, {shift: [90], effort: [3], seed: [5]}, ({effort}) => ({iterations: effort}));
    const [{result}] = (await all(runs)).at(-1);
    expect(result.run).toMatchObject({shiftMinutes: 90, iterations: 3, seed: "5"});
  });

  test("refuses a factor that would change nothing, or that is no list", () => {
    expect(() => solveMany(week, {strenght: [0.1]})).toThrow("strenght would change nothing");
    expect(() => solveMany(week, {seed: 1})).toThrow("must be a list");
  });
});

describe("measures", () => {
  const plan = (cost, loyalty) => ({objectives: {cost, loyalty, balance: 1}, tours: []});
  const front = {plans: [plan(1, 3), plan(2, 1)]};

  test("the hypervolume of two steps, worked by hand", () => {
    expect(hypervolume(front, {cost: 4, loyalty: 4})).toBe(1 * 1 + 2 * 3);
    expect(hypervolume(front, {cost: 4, loyalty: 4, balance: 3})).toBe(14);
    expect(() => hypervolume(front, {cost: 4, loyality: 4})).toThrow("two or three objectives");
    expect(planRows(front)[1]).toEqual({plan: 1, cost: 2, loyalty: 1, balance: 1});
  });

  test("an audit with no spread finds the planned cost in every scenario", async () => {
    const solved = await solve(week, quick);
    const {costs, tours} = await auditRisk(week, solved, {spread: 0, scenarios: 5});
    expect(costs).toEqual(Array(5).fill(expect.closeTo(solved.objectives.cost, 3)));
    expect(tours.map(({nurse, day}) => ({nurse, day}))).toEqual(solved.tours.map(({nurse, day}) => ({nurse, day})));
    await expect(auditRisk(builtInWeek("tiny"), await solve(builtInWeek("medium"), quick))).rejects.toThrow("not fit");
  });

  test("a trace is kept only on request, and its best never rises", async () => {
    const best = traceRows(await solve(week, {...quick, trace: true})).map((row) => row.best);
    expect(best.length).toBeGreaterThan(1);
    expect(best).toEqual(best.toSorted((a, b) => b - a));
    const untraced = await solve(week, quick);
    expect(() => traceRows(untraced)).toThrow("trace: true");
  });
});

test("an unknown week is refused with the names to choose from", () => {
  expect(() => builtInWeek("bologna")).toThrow(/no built-in week "bologna".*ferrara/);
});

test("rows of visits and tours add up to the plan's objectives", async () => {
  const ruled = builtInWeek("small-rules");
  const plan = await solve(ruled, {iterations: 20});
  const [visits, tours] = [rounds.visitRows(ruled, plan), rounds.tourRows(ruled, plan)];
  const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);
  expect(visits.map(({service}) => service)).toEqual(plan.tours.flatMap(({services}) => services));
  expect(total(tours, "travel")).toBeCloseTo(plan.objectives.travel);
  expect(total(visits, "lateness")).toBeCloseTo(plan.objectives.lateness);
  expect(total(visits, "care")).toBe(
    ruled.services.reduce((sum, {minutes, frequency}) => sum + minutes * frequency, 0)
  );
  for (const {leaves, care, travel, wait, returns} of tours) expect(leaves + care + travel + wait).toBeCloseTo(returns);
  expect(rounds.tourRows(ruled, {plans: [plan, plan]}).at(-1).plan).toBe(1);
});
