import {expect, test} from "vitest";
import {dailyGaps} from "../../analysis/daily-gaps.js";
import {lateVisits} from "../../analysis/lateness.js";
import {parseWeek} from "../../io/week.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {twoPairs} from "./mornings.js";

function lateness(overrun, linked) {
  const {file, plan} = twoPairs(overrun, linked);
  const week = indexWeek(parseWeek(file));
  return Object.fromEntries(lateVisits(week, plan).map(({visit}) => [week.services[visit.service].id, visit.late]));
}

test("N1's overrun reaches N2 after 20 minutes and N3 after 30, and only through the pairs", () => {
  expect(lateness(20, true)).toEqual({});
  expect(lateness(30, true)).toEqual({Insulin: 10});
  expect(lateness(35, true)).toEqual({Insulin: 15, Lunch: 5});
  expect(lateness(60, false)).toEqual({Lift: 20, Injection: 10});
});

test("a gap is that of the mean over an instance's seeds, at each time limit", () => {
  const csv =
    "instance,family,patients,published,seconds,seed,f\na,x,9,200,2,1,210\na,x,9,200,2,2,190\na,x,9,200,10,1,150";
  expect(dailyGaps(csv)).toMatchObject([
    {seconds: 2, seeds: 2, gap: 0},
    {seconds: 10, seeds: 1, gap: -0.25}
  ]);
});
