import fc from "fast-check";
import {expect, test} from "vitest";
import {awkwardRulesFile} from "../../testing/rule-weeks.js";
import {planOf, roadWeek} from "../../testing/weeks.js";
import {scorePlan} from "../model/objectives.js";
import {withAppointments} from "../model/plan.js";
import {withOwnTerms} from "../model/terms/index.js";
import {planTimetable} from "../model/timetable.js";
import {indexWeek} from "../model/index-week.js";
import {Random} from "../random.js";
import {runIterations} from "../result.js";
import {noiseOf} from "./noise.js";
import {Playback} from "./playback.js";
import {drawScenarios} from "./scenarios.js";
import {simulatePlan} from "./simulate.js";

// A lives 10 minutes from the depot, and B 5 further on.
const visit = (id, patient, more = {}) => ({id, patient, minutes: 20, frequency: 1, ...more});
const weekOf = (nurses, services) =>
  roadWeek({
    format: "rounds-week/3",
    days: ["Mon"],
    shiftMinutes: 300,
    nurses: nurses.map((more, at) => ({id: `N${at + 1}`, days: ["Mon"], ...more})),
    services
  });

/** The starts by service, and the terms, when the visits run over by so much and every drive by `drive`. */
function played(week, plan, delays, drive = 0) {
  const scenario = {count: 1, visit: (_, service) => [delays[service] ?? 0], drive: () => [drive]};
  const playback = new Playback(week, plan, scenario);
  playback.play(0);
  const {legs, start} = playback.times;
  const starts = week.services.map((_, service) => start[legs.findIndex((leg) => leg.visit?.service === service)]);
  const terms = Object.entries(simulatePlan(week, plan, scenario)).map(([name, [value]]) => [name, value]);
  return {starts, ...Object.fromEntries(terms)};
}

test("nobody starts before her appointment, and she leaves only in time for it", () => {
  const week = weekOf([{}], [visit("a", "A"), visit("b", "B", {window: [480, 545]})]);
  const plan = withAppointments(planOf(week, {"N1 Mon": "a b"}), [{starts: [510, 540]}]);
  expect(played(week, plan, [-10])).toMatchObject({starts: [510, 540], waiting: 15});
  expect(played(week, plan, [12])).toMatchObject({starts: [510, 547], lateness: 2});
  expect(played(week, plan, [], 4).starts).toEqual([514, 543]);
});

test("a delay passes through a break, which is not cut short", () => {
  const week = weekOf([{break: {minutes: 30, window: [510, 600]}}], [visit("a", "A"), visit("b", "B")]);
  const plan = withAppointments(planOf(week, {"N1 Mon": "a b"}), [{starts: [490, 548], breakAt: 510}]);
  expect(played(week, plan, [10]).starts).toEqual([490, 555]);
  expect(played(week, plan, [-10]).starts).toEqual([490, 548]);
});

test("a delay reaches the patient's next call, after her rest", () => {
  const services = [visit("a", "A", {window: [480, 500]}), visit("b", "A", {window: [560, 575], restMinutes: 60})];
  const week = weekOf([{}, {}], services);
  expect(played(week, planOf(week, {"N1 Mon": "a", "N2 Mon": "b"}), [9])).toMatchObject({
    starts: [490, 579],
    lateness: 4
  });
});

test("a delay reaches the nurse's next shift", () => {
  const shifts = [
    {day: "Mon", from: 480, to: 525},
    {day: "Mon", from: 530, to: 585}
  ];
  const week = weekOf([{shifts}], [visit("a", "A"), visit("b", "B")]);
  expect(played(week, [[0], [1]], [18])).toMatchObject({starts: [490, 553], overtime: 13 + 3});
});

test("a long visit misses a window that binds its end", () => {
  const week = weekOf([{}], [visit("a", "A", {window: [480, 515], windowBinds: "end"})]);
  expect(played(week, [[0]], [8]).lateness).toBe(3);
});

test("a reader's term is measured in every scenario", () => {
  const hours = {name: "hours", measure: ({nurseMinutes}) => nurseMinutes[0] / 60};
  expect(played(withOwnTerms(weekOf([{}], [visit("a", "A")]), [hours]), [[0]], [20]).hours).toBe(1);
});

test("with no noise, a scenario has every term of the plain scorer", () => {
  let compared = 0;
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, leaveAtShiftStart) => {
      const file = awkwardRulesFile(seed, {days: 3, nurses: 4, patients: 12, visits: 20});
      const [{plan}] = runIterations(indexWeek(file), {}, 0).plans;
      const nurses = file.nurses.map((nurse) => ({...nurse, break: {minutes: 15, window: [500, 520], always: true}}));
      const week = indexWeek({
        ...file,
        format: "rounds-week/3",
        steadyMinutes: 0,
        leaveAtShiftStart,
        callsMayOverlap: seed % 3 > 0,
        nurses
      });
      const {deadlocked, outOfOrder} = planTimetable(week, plan);
      if (deadlocked.length + outOfOrder.length > 0) return;
      compared++;
      const truth = scorePlan(week, plan);
      const outcomes = simulatePlan(week, plan, drawScenarios(week, noiseOf({}), 1, new Random("1", "test")));
      for (const name of week.terms) expect(outcomes[name][0], name).toBeCloseTo(truth[name], 6);
    }),
    {numRuns: 40}
  );
  expect(compared).toBeGreaterThan(10);
});
