import {describe, expect, test} from "vitest";
import {planOf, roadFile, roadWeek} from "../../testing/weeks.js";
import {scorePlan, weightedScore} from "./objectives.js";
import {tourMinutes} from "./plan.js";
import {planTimetable} from "./timetable.js";
import {brokenRules} from "./rules.js";
import {straightKm} from "./travel.js";
import {travelMinutes} from "./week.js";

const week = roadWeek();
// N1: 40 travel + 90 care on Mon. N2: 20 + 5 on Mon, and 40 + 30 on Wed.
const TOURS = {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"};

describe("objectives, by hand", () => {
  test("a plan with overtime and a split patient", () => {
    const {u, w, loyalty, balance, cost, f} = scorePlan(week, planOf(week, TOURS));
    expect({u, w, loyalty, cost, f}).toEqual({u: 47.5, w: 30, loyalty: 1, cost: 347.5, f: 348.5});
    expect(balance).toBeCloseTo(((47.5 - 130 / 3) / 2) ** 2, 10);
    const weights = {u: 2, loyalty: 3, w: 0.5, travel: 0.1, lateness: 1, maxLateness: 1};
    expect(weightedScore(scorePlan(week, planOf(week, TOURS)), weights)).toBe(95 + 3 + 15 + 10);
  });

  test("a nurse who is never on duty is in neither u nor the balance", () => {
    const withIdle = roadWeek({nurses: [...roadFile().nurses, {id: "N3", days: []}]});
    expect(scorePlan(withIdle, planOf(withIdle, TOURS))).toEqual(scorePlan(week, planOf(week, TOURS)));
  });

  test("two services at one patient need no travel, whatever the diagonal says", () => {
    const odd = roadWeek({travelMinutes: roadFile().travelMinutes.map((row, i) => row.with(i, 99))});
    const plan = planOf(odd, {"N1 Mon": "a e"});
    expect(tourMinutes(odd, plan[0])).toBe(45);
    expect(planTimetable(odd, plan).tours[0].visits.map(({travel, start, end}) => [travel, start, end])).toEqual([
      [10, 490, 510],
      [0, 510, 515]
    ]);
  });
});

describe("rules", () => {
  test.each([
    [{}, []],
    [
      {"N2 Mon": "e", "N2 Wed": "d", "N2 Tue": "a"},
      ["N2 is not on duty on Tue", "a needs a day between visits, but has them on Mon and Tue"]
    ],
    [{"N2 Wed": "a"}, ["d needs 1 visit, but has 0"]],
    [{"N1 Mon": "a c", "N1 Wed": "b"}, ["b is allowed only Mon, not Wed"]],
    [{"N2 Mon": "e a", "N2 Wed": "d"}, ["a has two visits on Mon"]]
  ])("%j", (change, messages) => {
    expect(brokenRules(week, planOf(week, {...TOURS, ...change})).map(({message}) => message)).toEqual(messages);
  });

  test("the limit on overtime names the day at fault", () => {
    const plan = planOf(week, TOURS);
    expect(brokenRules(roadWeek({maxOvertimeMinutes: 30}), plan)).toEqual([]);
    expect(brokenRules(roadWeek({maxOvertimeMinutes: 29}), plan)[0].message).toBe(
      "N1 works 30 min of overtime on Mon, and the limit is 29"
    );
  });
});

test("travel is estimated from coordinates where no matrix is given", () => {
  const patients = ["A", "B", "C", "D"].map((id) => ({id, x: 3, y: 4}));
  expect(travelMinutes(roadWeek({travelMinutes: undefined, depot: {x: 0, y: 0}, patients}), 0, 1)).toBeCloseTo(
    3.5 + 1.45 * 5,
    10
  );
  // A tenth of a degree is 11.12 km along a meridian, and half of that along the 60th parallel.
  const distance = straightKm([
    {lat: 60, lon: -170},
    {lat: 60.1, lon: -170},
    {lat: 60, lon: -170.1}
  ]);
  expect(distance(0, 1)).toBeCloseTo(11.1195, 3);
  expect(distance(0, 2)).toBeCloseTo(11.1195 / 2, 3);
});
