import {expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {frontCsv} from "../../io/export/plan-csv.js";
import {parseSettings} from "../../io/settings.js";
import {indexWeek} from "../model/index-week.js";
import {runIterations} from "../result.js";

const week = indexWeek(builtInWeek("tiny"));

test.each([
  ["thesis", 150],
  ["alns", 600],
  ["tuned", 3000]
])("the %s engine's front is of the objectives named, in order of the first", (engine, iterations) => {
  const {plans} = runIterations(week, {method: "moils", engine, objectives: ["travel", "u"]}, iterations);
  expect(plans.length).toBeGreaterThan(1);
  plans.slice(1).forEach(({objectives}, index) => {
    expect(objectives.travel).toBeGreaterThan(plans[index].objectives.travel);
    expect(objectives.u).toBeLessThan(plans[index].objectives.u);
  });
});

test.each([
  [["cost"], /two or three different/],
  [["cost", "cost"], /two or three different/],
  [["cost", "u", "w", "travel"], /two or three different/],
  [["cost", "driving"], /no objective "driving". Choose from .*travel/],
  [["cost", "risk"], /mosimils/]
])("the objectives %j are refused", (objectives, message) => {
  expect(() => parseSettings({method: "moils", objectives})).toThrow(message);
});

test("a front's table has a column for each of its objectives", () => {
  const {plans} = runIterations(week, {}, 0);
  const saved = {run: {objectives: ["cost", "travel", "gini"]}, plans: [{objectives: {travel: 0, gini: 0.25}}]};
  const [header, row] = frontCsv("tiny", plans, saved).split(/\r?\n/);
  expect(header).toBe("week,plan,cost,loyalty,balance,u,w,f,travel,gini");
  expect(row.split(",").slice(-2).map(Number)).toEqual([expect.closeTo(plans[0].objectives.travel, 2), 0.25]);
});
