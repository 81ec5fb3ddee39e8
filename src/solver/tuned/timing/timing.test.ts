import fc from "fast-check";
import {expect, test} from "vitest";
import {auditPlan} from "../../../analysis/risk-audit.js";
import {builtInWeek} from "../../../io/catalogue.js";
import {bruteForceRules} from "../../../testing/brute-force-rules.js";
import {awkwardRulesFile} from "../../../testing/rule-weeks.js";
import {lowerBound} from "../../exact/lower-bound.js";
import {range} from "../../lists.js";
import {scorePlan} from "../../model/objectives.js";
import {brokenRules} from "../../model/rules.js";
import {planTimetable} from "../../model/timetable.js";
import {indexWeek} from "../../model/index-week.js";
import {visitCount} from "../../model/week.js";
import {Random} from "../../random.js";
import {runIterations} from "../../result.js";
import {Run} from "../../run.js";
import {METHODS, withDefaults} from "../../settings.js";
import {Guide} from "../guide.js";
import {LinkedTours} from "../linked-tours.js";
import {mannerOf} from "../manner.js";
import {Neighbours} from "../neighbours.js";
import {Recreate} from "../recreate.js";
import {Ruin} from "../ruin.js";
import {scatter} from "../scatter.js";
import {scaleOf, stageAt} from "../schedule.js";
import {Visits} from "../visits.js";
import {reorder} from "./reorder.js";
import {EndTrader} from "./trade-ends.js";

const CROWDED_DAYS = {days: 2, nurses: 5, patients: 14, visits: 30};

function workshop(week, random) {
  const tours = new LinkedTours(week, new Visits(week));
  const guide = new Guide(tours, false);
  guide.aim = stageAt(
    random.next(),
    {...week.weights, balance: 0},
    scaleOf(week, 5, 20, mannerOf({week, settings: {}})),
    true
  ).aim;
  const neighbours = new Neighbours(week);
  const ruin = new Ruin(tours, neighbours, random);
  const recreate = new Recreate(tours, guide, neighbours, random, 2);
  for (const patient of neighbours.patients) recreate.insert(patient);
  tours.commit();
  const visit = () => random.below(tours.visits.count);
  const ruinAnd = (remove) => () => {
    ruin.begin();
    remove();
    if (tours.settles()) for (const patient of ruin.patients.toArray()) recreate.insert(patient, ruin.nurses);
  };
  const moves = {
    visit: ruinAnd(() => ruin.removeVisit(visit())),
    patients: ruinAnd(() => ruin.nearbyPatients(visit(), 5, 3)),
    strings: ruinAnd(() => ruin.nearbyStrings(visit(), 6, "nothing")),
    wholeStrings: ruinAnd(() => ruin.nearbyStrings(visit(), 6, "whole patients")),
    pairStrings: ruinAnd(() => ruin.nearbyStrings(visit(), 6, "partners")),
    trade: ruinAnd(() => tours.times && new EndTrader(tours, tours.times, ruin, random, 5).trade(visit())),
    reorder: () => recreate.placer && reorder(tours, recreate.placer, tours.slot[visit()], random),
    scatter: ruinAnd(() => {
      const moved = visit();
      ruin.removeVisit(moved);
      scatter(tours, moved, random);
    })
  };
  return {tours, guide, moves};
}

function expectTrueTimes(week, tours, guide) {
  guide.measure();
  const plan = tours.plan();
  expect(brokenRules(week, plan)).toEqual([]);
  const off = (a, b) => Math.abs(a - b) > 1e-5;
  const running = guide.objectives();
  expect(Object.entries(scorePlan(week, plan)).filter(([key, value]) => off(running[key], value))).toEqual([]);
  if (!tours.times) return;
  const wrongStarts = planTimetable(week, plan).tours.flatMap(({visits}, slot) =>
    visits.filter(({start}, position) => off(start, tours.times.starts.at[tours.nodeAt(slot, position + 1)]))
  );
  expect(wrongStarts).toEqual([]);
}

test.each([
  ["a long week", undefined],
  ["crowded days", CROWDED_DAYS]
])("in %s, running totals and times equal the plain scorer's after every move and undo", (_, size) => {
  const effective = new Set();
  let deadlocks = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const week = indexWeek(awkwardRulesFile(seed, size));
      fc.pre(week.services.length > 0);
      const random = new Random(String(seed), "test");
      const {tours, guide, moves} = workshop(week, random);
      expectTrueTimes(week, tours, guide);
      for (const [name, move] of range(3).flatMap(() => Object.entries(moves))) {
        guide.rebase();
        const before = tours.plan();
        move();
        const settles = tours.settles();
        expect(planTimetable(week, tours.plan()).deadlocked.length === 0).toBe(settles);
        if (settles) expectTrueTimes(week, tours, guide);
        else deadlocks++;
        if (settles && tours.plan().join("|") !== before.join("|")) effective.add(name);
        if (settles && random.next() < 0.5) {
          tours.commit();
        } else {
          tours.undo();
          expect(tours.plan()).toEqual(before);
          expectTrueTimes(week, tours, guide);
        }
      }
    }),
    {numRuns: 30}
  );
  expect(effective.size).toBe(8);
  expect(deadlocks).toBeGreaterThan(0);
});

test.each(METHODS)("%s keeps every rule", (method) => {
  for (const seed of range(12)) {
    const week = indexWeek(awkwardRulesFile(seed));
    for (const {plan} of runIterations(week, {method}, 300).plans) expect(brokenRules(week, plan)).toEqual([]);
  }
});

test.each(METHODS)("an onlooker does not change the path of %s", (method) => {
  const week = indexWeek(builtInWeek("small-rules"));
  const [alone, watched] = [0, 1].map(() => new Run(week, withDefaults({method}, week)));
  alone.advanceTo(600);
  for (const iteration of range(601)) {
    watched.advanceTo(iteration);
    watched.engine.objectives();
  }
  expect(watched.engine.plan()).toEqual(alone.engine.plan());
});

test("on tiny weeks with rules it finds the optimum, and the bound stays below", {tags: "slow"}, () => {
  const files = range(400)
    .map((seed) => awkwardRulesFile(seed, {days: 2, nurses: 4, patients: 4, visits: 5}, 0.6))
    .filter((file) => visitCount(file) <= 6 && file.links.length > 0)
    .slice(0, 60);
  const found = files.filter((file) => {
    const week = indexWeek(file);
    const optimum = bruteForceRules(file);
    const {f} = runIterations(week, {}, 3000).plans[0].objectives;
    expect(lowerBound(week).f).toBeLessThanOrEqual(optimum + 1e-6);
    expect(f).toBeGreaterThanOrEqual(optimum - 1e-6);
    return f <= optimum + 1e-6;
  });
  expect(files).toHaveLength(60);
  expect(found.length).toBeGreaterThanOrEqual(57);
});

test("its forecast of lateness under noise agrees with a long simulation", () => {
  const [forecast, simulated] = [0, 0].map(() => []);
  for (const seed of range(8)) {
    const week = indexWeek(awkwardRulesFile(3 * seed, CROWDED_DAYS, 0.2));
    const run = new Run(week, withDefaults({method: "simils", spread: 10}, week));
    run.advanceTo(300);
    const [{plan, expected, objectives}] = run.archive.plans;
    const {visits} = auditPlan(week, plan, {spread: 10, scenarios: 2000});
    forecast.push(expected.lateness - objectives.lateness);
    simulated.push(visits.reduce((total, {meanLateness}) => total + meanLateness, 0) - objectives.lateness);
  }
  const [foreseen, seen] = [forecast, simulated].map((premiums) => premiums.reduce((a, b) => a + b));
  expect(seen).toBeGreaterThan(5);
  expect(Math.abs(foreseen / seen - 1)).toBeLessThan(0.25);
});

test("a deadlock among many links is found before the delays have gone round and round", () => {
  const ids = range(80).map((patient) => `P${patient}`);
  const week = indexWeek({
    ...{format: "rounds-week/2", days: ["Mon"], shiftMinutes: 480, depot: {x: 0, y: 0}},
    patients: ids.map((id, x) => ({id, x, y: 0})),
    nurses: range(10).map((nurse) => ({id: `N${nurse}`, days: ["Mon"]})),
    services: ids.flatMap((patient) =>
      ["a", "b"].map((half) => ({id: patient + half, patient, minutes: 10, frequency: 1}))
    ),
    links: ids.map((id) => ({first: `${id}a`, second: `${id}b`, minMinutes: 0, maxMinutes: 0}))
  });
  const random = new Random("1", "test");
  const plan = range(10).map(() => []);
  for (const service of random.shuffle(range(160))) plan[5 * (service % 2) + random.below(5)].push(service);
  const tours = new LinkedTours(week, new Visits(week));
  plan.forEach((tour, slot) => tour.forEach((visit) => tours.insertAfter(tours.previous[tours.depot(slot)], visit)));
  expect(tours.settles()).toBe(false);
  expect(tours.times.starts.logged).toBeLessThan(5000);
});
