import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {claimsOf} from "../pages/results/claims.js";
import {studyFacts} from "../pages/results/facts.js";
import {readStudy} from "../pages/results/study-data.js";
import {runIterations} from "../solver/result.js";
import {workOut} from "./exercise.js";
import {EXERCISES} from "./exercises/index.js";
import {SPREAD_RUNS, sweptFront} from "./spread-sweep.js";
import {studyJob, studyLines} from "./study-rows.js";
import {STUDY_RUNS} from "./study.js";

const STALE = "The saved results are stale. Run `npm run results`.";
const read = (path) => readFileSync(`data/${path}`, "utf8");
const saved = read("results/stand-ins.csv");

test.each(Object.keys(STUDY_RUNS).map((run, index) => [run, `synthetic-0${index + 1}`]))(
  "the saved %s row of %s is what the code gives",
  {tags: "slow"},
  (run, name) => {
    const {week, settings, budget} = studyJob(name, run);
    expect(saved.includes(studyLines(week, run, runIterations(week, settings, budget.iterations))), STALE).toBe(true);
  }
);

test.each(Object.keys(EXERCISES))(
  "the worked answers of the chapter %s are true, and are the saved ones",
  {tags: "slow"},
  (chapter) => {
    expect(EXERCISES[chapter].map(workOut), STALE).toEqual(JSON.parse(read("results/exercises.json"))[chapter]);
  }
);

test("the saved sweep of the spread has the fronts that the code gives", {tags: "slow"}, () => {
  const {fronts} = JSON.parse(read("results/spread-sweep.json"));
  expect(fronts, STALE).toHaveLength(SPREAD_RUNS.length);
  for (const index of [3, 7]) expect(sweptFront(SPREAD_RUNS[index]), STALE).toEqual(fronts[index]);
});

test("the printed tables give the figures that the thesis states, and a study that copies them upholds its claims", () => {
  const printed = Object.fromEntries(
    ["initial", "ils", "moils", "mosimils"].map((name) => [name, read(`thesis/${name}.csv`)])
  );
  const study = readStudy({printed, ours: saved});
  expect(saved.trim().split("\n")).toHaveLength(1 + 60 * 8);
  expect(studyFacts(study)).toMatchObject({impossibleRows: 31, averagedCost: "408.06", printedLoyalty: "144"});
  const copied = claimsOf({printed: study.printed, ours: (run) => study.printed(run === "restart" ? "initial" : run)});
  expect(copied.filter(({holds}) => holds === false).map(({text}) => text)).toEqual([]);
});
