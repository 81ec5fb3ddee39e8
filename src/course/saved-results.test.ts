import {readFileSync} from "node:fs";
import {fromCSV} from "arquero";
import {expect, test} from "vitest";
import {listOf} from "../components/format.js";
import {claimsOf} from "./findings/claims.js";
import {studyFacts} from "./findings/facts.js";
import {readStudy, TABLE_3_7} from "./findings/study-data.js";
import {sum} from "../solver/lists.js";
import {runIterations} from "../solver/result.js";
import {runsOfFigure, SAVED_RUNS} from "./saved-runs.js";
import {SPREAD_RUNS, sweptFront} from "./spread-sweep.js";
import {mergeStudy, studyJob, studyLines, studyWeeks} from "./study-rows.js";
import {STUDY_BUDGETS, STUDY_RUNS} from "./study.js";

const STALE = "The saved results are stale. Run `npm run results`.";
const read = (path) => readFileSync(`data/${path}`, "utf8");
const saved = read("results/stand-ins.csv");

test.each(Object.keys(STUDY_RUNS).map((run, index) => [run, studyWeeks(run)[index]]))(
  "the saved %s row of %s is what the code gives",
  {tags: "slow"},
  (run, name) => {
    const {week, settings, budget} = studyJob(name, run);
    expect(saved.includes(studyLines(week, run, runIterations(week, settings, budget.iterations))), STALE).toBe(true);
  }
);

test("the saved sweep of the spread has the fronts that the code gives", {tags: "slow"}, () => {
  const {fronts} = JSON.parse(read("results/spread-sweep.json"));
  expect(fronts, STALE).toHaveLength(SPREAD_RUNS.length);
  for (const index of [3, 7]) expect(sweptFront(SPREAD_RUNS[index]), STALE).toEqual(fronts[index]);
});

test.each(Object.keys(SAVED_RUNS))("the last saved run of the %s figure is its cell's", {tags: "slow"}, async (id) => {
  const last = (factors) => Object.fromEntries(Object.entries(factors).map(([name, all]) => [name, all.slice(-1)]));
  expect(await runsOfFigure(id, last), STALE).toEqual(JSON.parse(read(`results/${id}.json`)).slice(-1));
});

test("the printed tables give the figures that the thesis states, and a study that copies them upholds its claims", () => {
  const study = readStudy();
  expect(saved.trim().split("\n")).toHaveLength(1 + 60 + Object.keys(STUDY_RUNS).flatMap(studyWeeks).length);
  expect(studyFacts(study)).toMatchObject({printedLoyalty: "144"});
  const alns = Object.fromEntries(Object.entries(TABLE_3_7.alns).map(([column, mean]) => [column, String(mean)]));
  const copied = (run) =>
    run === "alns-ils" ? study.printed("ils").derive(alns) : study.printed(run === "restart" ? "initial" : run);
  const verdicts = claimsOf(study.printed).map(({text, judge}) => [text, judge(copied).verdict]);
  expect(verdicts.filter(([, verdict]) => verdict === "differs")).toEqual([]);
});

test("the Results chapter's buttons run for as long as the saved study did", () => {
  const {thesis, alns, tuned} = STUDY_BUDGETS;
  const counts = [...readFileSync("src/results.md", "utf8").matchAll(/engine: "(\w+)".*iterations: (\d+)/g)];
  expect(counts.map(([, engine, count]) => [engine, Number(count)])).toEqual(
    Object.entries({thesis, alns, tuned}).toSpliced(0, 0, ["thesis", thesis])
  );
});

test("the errata in the docs are those of the printed tables", () => {
  const [initial, ils] = ["initial", "ils"].map((name) => fromCSV(read(`thesis/${name}.csv`)).objects());
  const names = (lines) => listOf([...new Set(lines.map(({name}) => name))]);
  const impossible = initial.filter(({u, w}) => u > 480 && w === 0).map(({u}) => u);
  const cost = (line) => line.cost ?? line.u + 10 * line.w;
  const differs = (a) => (b) => a.name === b.name && (a.requests !== b.requests || a.patients !== b.patients);
  const errata = readFileSync("docs/method.md", "utf8");
  for (const words of [
    `${impossible.length} rows have u above 480 (up to ${Math.max(...impossible).toFixed(0)})`,
    `average ${(sum(ils.map(cost)) / ils.length).toFixed(2)}`,
    `rows of ${names([...initial, ...ils].filter((line) => Math.abs(cost(line) + line.loyalty - line.f) > 0.5))}, f`,
    `sizes of ${names(ils.filter((line) => initial.some(differs(line))))} differ`
  ]) {
    expect(errata).toContain(words);
  }
});

test("remaking one row leaves every other as it was", () => {
  const line = saved.split("\n").find((text) => /^synthetic-07,.*,moils,/.test(text));
  const fresh = line.replace(/[^,]+$/, "1");
  expect(mergeStudy(saved, `${fresh}\n`)).toBe(saved.replace(line, fresh));
});
