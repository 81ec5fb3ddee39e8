import {readFileSync} from "node:fs";
import {fromCSV} from "arquero";
import {expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {runIterations} from "../../solver/result.js";
import {readingKey, TRIAL, TRIED} from "./doubts.js";
import {fitsOf} from "./fit.js";
import {TrialEngine} from "./trial-engine.js";
import {trialLines, weeksOf} from "./trials.js";

const saved = readFileSync("data/results/readings.csv", "utf8");

test.each([
  ["ours", []],
  ["literal", ["three", "fewest"]]
])("the engine on trial takes the thesis engine's own path under the reading %s", (reading, doubts) => {
  const week = indexWeek(builtInWeek("medium"));
  const createEngine = (context) => new TrialEngine(context, doubts);
  const {plans} = runIterations(week, {engine: "thesis"}, 5, {createEngine});
  expect(plans).toEqual(runIterations(week, {reading}, 5).plans);
});

test("every reading tried is saved, and the closest is tested on other weeks", () => {
  const best = fitsOf(fromCSV(saved), "fit").filter(({returns}) => returns === "best");
  expect(best.map(({reading, weeks}) => [reading, weeks])).toEqual(TRIED.map((doubts) => [readingKey(doubts), 20]));
  expect(weeksOf("test").filter((name) => !weeksOf("fit").includes(name))).toHaveLength(40);
});

test.each(TRIED.map((doubts, index) => [doubts, weeksOf("fit")[index]]))(
  "the saved trial of %j on %s is what the code gives",
  {tags: "slow"},
  (doubts, name) => {
    expect(saved).toContain(trialLines({stage: "fit", doubts, method: "ils", name, iterations: TRIAL.iterations}));
  }
);
