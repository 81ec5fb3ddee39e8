import {expect, test} from "vitest";
import {listTasks, parseExperiment} from "./definition.js";
import {withIndicators} from "./front-measures.js";
import {HEADER_LINE, parseRows, rowLine} from "./row-csv.js";
import {anytimeCurve, compareVariants, meanOverSeeds} from "./summary.js";

const definition = {
  format: "rounds-experiment/1",
  weeks: ["tiny", "medium"],
  engines: ["thesis"],
  sweeps: [
    {parameter: "loyaltyWeight", values: [0, 2]},
    {parameter: "iterations", values: [1, 2, 3]}
  ],
  seeds: 2,
  settings: {seconds: 9}
};
const row = (week, seed, engine, f, trace = []) => ({
  ...{
    experiment: "x",
    run: 1,
    week,
    method: "ils",
    engine,
    levels: [],
    seed,
    iterations: 3,
    seconds: 1,
    excess: 0,
    trace,
    front: []
  },
  ...{f, cost: f, loyalty: 0, balance: 0, u: f, w: 0}
});

test("an experiment is every combination, a whole seed at a time", () => {
  const tasks = listTasks(parseExperiment(definition));
  expect(tasks.map(({run}) => run)).toEqual(Array.from({length: 24}, (_, index) => index + 1));
  expect(tasks[16]).toMatchObject({
    week: "tiny",
    settings: {seed: "2", weights: {u: 1, loyalty: 2, w: 10}},
    budget: {iterations: 2, seconds: undefined}
  });
  expect(() => parseExperiment({...definition, sweeps: [{parameter: "strength", values: [5]}]})).toThrow(
    "strength must be a number from 0 to 1"
  );
});

test("rows survive CSV, and a damaged one is named", () => {
  const rows = [
    {
      ...row("=a,b", "1", "tuned", 1 / 3, [{seconds: 0.5, best: 7}]),
      revision: 4,
      levels: [{parameter: "acceptance", value: "better"}],
      front: [{cost: 1, loyalty: 2, balance: 3}]
    }
  ];
  expect(parseRows(HEADER_LINE + rows.map(rowLine).join(""), "r.csv")).toEqual(rows);
  expect(() => parseRows(`${HEADER_LINE}x,1,w,ils,tuned,,,,,1,oops`, "r.csv")).toThrow(
    /r.csv, row 2, column f: "oops"/
  );
});

test("summaries pair by week and seed, and keep the weeks' differences out of the interval", () => {
  const rows = [
    row("a", "1", "thesis", 100),
    row("b", "1", "thesis", 300),
    row("a", "2", "thesis", 102),
    row("b", "2", "thesis", 302),
    row("a", "3", "thesis", 0)
  ];
  expect(meanOverSeeds(rows, ({f}) => f)).toMatchObject({count: 2, mean: 201, deviation: Math.SQRT2});
  expect(
    compareVariants([...rows, row("b", "2", "tuned", 300), row("a", "1", "tuned", 96)], "thesis", "tuned", "f")
  ).toMatchObject({count: 2, mean: -3});
});

test("an anytime curve holds each best until the next", () => {
  const trace = [
    {seconds: 0, best: 9},
    {seconds: 0.01, best: 5},
    {seconds: 0.5, best: 2}
  ];
  expect(anytimeCurve([row("a", "1", "tuned", 2, trace)], 3).map(({mean}) => mean)).toEqual([5, 5, 2]);
});

test("a front keeps its own objectives through CSV, and a swept reading its name", () => {
  const front = [{travel: 5, u: 2}];
  const rows = [{...row("a", "1", "thesis", 1), revision: 1, levels: [{parameter: "reading", value: "ours"}], front}];
  expect(parseRows(HEADER_LINE + rows.map(rowLine).join(""), "r.csv")).toEqual(rows);
});

test("fronts of equal f are told apart by indicators, each against the best of its own week", () => {
  const run = (week, engine, ...plans) => ({
    ...row(week, "1", engine, 7),
    front: plans.map(([u, travel]) => ({u, travel}))
  });
  const rows = withIndicators([
    run("a", "tuned", [10, 4], [14, 0]),
    run("a", "thesis", [10, 4]),
    run("b", "thesis", [90, 90])
  ]);
  expect(rows.map(({igdPlus, epsilon}) => [igdPlus, epsilon])).toEqual([
    [0, 0],
    [50, 100],
    [0, 0]
  ]);
  expect(rows[1].hypervolume).toBeCloseTo((100 * 0.11) / 0.21);
  expect(compareVariants(rows, "thesis", "tuned", "igdPlus")).toMatchObject({count: 1, mean: -50});
});
