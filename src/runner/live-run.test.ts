import {expect, test} from "vitest";
import {builtInWeek} from "../io/catalogue.js";
import {indexWeek} from "../solver/model/index-week.js";
import {runIterations} from "../solver/result.js";
import {Run} from "../solver/run.js";
import {METHODS, withDefaults} from "../solver/settings.js";
import {Lane} from "./lane.js";
import {LiveRun} from "./live-run.js";
import {withRules} from "./own/rules.js";
import {parseQuery, runsOf, toQuery} from "./request.js";
import {CHAPTERS} from "../course/chapters.js";

const week = indexWeek(builtInWeek("tiny"));

function openLane() {
  const lane = new Lane();
  return {call: async (use) => use(lane), close() {}};
}

test.each(
  METHODS.flatMap((method) => [
    [method, "thesis", 1],
    [method, "tuned", 3]
  ])
)("a timed %s run (%s, %d threads) is replayed by its count", async (method, engine, threads) => {
  const settings = withDefaults({method, engine, threads});
  const report = await new LiveRun({week, settings, budget: {seconds: 0.05}}, {openLane}).finish();
  expect(runIterations(week, settings, report.iterations).plans).toEqual(report.plans);
});

test("the threads of a tuned front meet at the same iterations however the run is paced", async () => {
  const medium = indexWeek(builtInWeek("medium"));
  const settings = withDefaults({method: "moils", threads: 2});
  const lanes = [];
  const hooks = {openLane: () => (lanes[0] = openLane())};
  const report = await new LiveRun({week: medium, settings, budget: {iterations: 1600}}, hooks).finish();
  expect(runIterations(medium, settings, 1600).plans).toEqual(report.plans);

  const alone = new Run(medium, settings, {thread: 1});
  alone.advanceTo(1600);
  expect(await lanes[0].call((lane) => lane.kept())).not.toEqual(alone.archive.plans);
});

test("stepping names each line, and a stop in mid-iteration still replays", async () => {
  const settings = withDefaults({engine: "thesis", method: "moils", threads: 2});
  const steps = [];
  const onProgress = (_, step) => {
    steps.push(`${step.iteration} ${step.step}`);
    if (steps.length < 8) run.step();
    else run.stop();
  };
  const run = new LiveRun({week, settings, budget: {iterations: 1000}}, {onProgress, openLane});
  run.step();
  const report = await run.finish();
  expect(steps).toEqual([
    "0 construct",
    "0 settle",
    "1 pick",
    "1 perturb",
    "1 search",
    "1 accept",
    "2 pick",
    "2 perturb"
  ]);
  expect(report.plans).toEqual(runIterations(week, settings, 2).plans);
});

test("a link holds what differs from the chapter's defaults, and gives it back", () => {
  const {defaults, variants} = CHAPTERS.beyond;
  const request = {...defaults, seed: "a&b", strength: 0.35, iterations: "5_700"};
  expect(toQuery(request, defaults)).toBe("seed=a%26b&iterations=5_700&strength=0.35");
  expect(parseQuery(`${toQuery(request, defaults)}&utm=1`, defaults)).toEqual(request);
  expect(
    runsOf(request, variants).map(({settings, budget}) => [settings.engine, budget.iterations, budget.seconds])
  ).toEqual([
    ["thesis", 5, undefined],
    ["tuned", 700, undefined],
    // The first release raced two engines, so its links have no count for the third.
    ["alns", 5, undefined]
  ]);
  expect(() => parseQuery("strength=much", defaults)).toThrow('strength as "much"');
  expect(() => runsOf({...defaults, strength: 7}, variants)).toThrow("strength must be a number from 0 to 1");
});

test.each(["thesis", "tuned"])("a reader's rules take the place of the %s engine's own", (engine) => {
  const plansOf = (rules) => runIterations(week, {engine}, 200, withRules(rules)).plans;
  expect(plansOf({accept: ({candidate, current}) => candidate < current})).toEqual(
    runIterations(week, {engine, acceptance: "better"}, 200).plans
  );
  expect(plansOf({remove: () => []})[0].objectives.f).toBeGreaterThan(
    plansOf({remove: ({patients, random}) => patients.filter(() => random() < 0.3)})[0].objectives.f
  );
  expect(() => plansOf({accept: () => 1})).toThrow("must return true or false");
  expect(() => plansOf({remove: () => [1]})).toThrow("must return a list of items");
  expect(() => plansOf({remove: ({patient}) => patient.index})).toThrow("Your rule failed");
});
