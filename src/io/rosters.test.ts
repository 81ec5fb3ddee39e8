// The folders of testing/inputs whose plans a planner must be able to issue, from their tables to their timetables.
import {expect, test} from "vitest";
import {check, solve} from "../index.js";
import {indexWeek} from "../solver/model/index-week.js";
import {readFiles, sample} from "../testing/tables.js";
import {checkPlans} from "./check-plan.js";
import {rosters} from "./export/roster.js";

const depot = {lat: 52.2, lon: -1.5};
const read = (folder, options?, changed = false) =>
  readFiles({...sample(folder), ...(!changed && {"changed-nurses.csv": undefined})}, {depot, ...options});

async function planned(folder, options?) {
  const {week: file} = await read(folder, options);
  const plan = await solve(file, {iterations: 300});
  const week = indexWeek(file);
  const [verdict] = checkPlans(week, plan);
  expect(verdict.faults).toEqual([]);
  const tours = rosters({file, week, plan: verdict.plan}).flatMap(({nurse, days}) =>
    days.map((tour) => ({nurse, ...tour}))
  );
  const visits = tours.flatMap(({nurse, label, visits}) => visits.map((visit) => ({...visit, nurse, day: label})));
  return {...plan, tours, visits: visits.sort((a, b) => a.start - b.start)};
}

const ON_TIME = {lateness: 0, overtime: 0, overContract: 0, open: 0};

test("same-patient-order-and-overlap", async () => {
  const {visits} = await planned("same-patient-order-and-overlap");
  expect(visits.map(({type}) => type)).toEqual(["Breakfast", "Lunch", "Tea", "Bed"]);
  expect(visits.filter(({start}, at) => start < visits[at - 1]?.end)).toEqual([]);
});

test.each([30, 5])("listed-times-dropped, with a slack of %d", async (slackMinutes) => {
  const {visits, objectives} = await planned("listed-times-dropped", {slackMinutes});
  expect([7, 12, 17, 21].map((hour, at) => Math.abs(visits[at].start - 60 * hour) <= slackMinutes)).not.toContain(
    false
  );
  expect(objectives).toMatchObject(ON_TIME);
});

test("overtime-free-below-worst", async () => {
  const {visits} = await planned("overtime-free-below-worst");
  expect(visits.filter(({type}) => type === "Tea").map(({nurse}) => nurse)).toEqual(["Bea", "Bea"]);
});

test.each(["list-hours-ignored", "listed-times-dropped", "visit-past-midnight", "carer1-carer2-columns"])(
  "%s has a present roster with no fault and no overtime",
  async (folder) => {
    const {week, roster} = await read(folder);
    expect(check(week, roster)).toMatchObject([{faults: [], objectives: ON_TIME}]);
  }
);

test("half-allocated-double has a place open at present, which a plan fills", async () => {
  const {week, roster} = await read("half-allocated-double");
  expect(check(week, roster)).toMatchObject([
    {faults: [expect.stringMatching("only one is given")], objectives: {open: 1}}
  ]);
  expect((await solve(week, {start: roster, replanFrom: "Mon", iterations: 300})).objectives).toMatchObject(ON_TIME);
});

test.each([
  ["split-shift", ["Ann", "Bea", "Ann"]],
  ["weekday-rota-columns", ["Ann", "Bea"]],
  ["weekly-hours-as-daily", ["Bea", "Bea", "Bea", "Bea"]]
])("%s is kept to", async (folder, nurses) => {
  const {visits, objectives} = await planned(folder);
  expect([visits.map(({nurse}) => nurse), objectives]).toMatchObject([nurses, ON_TIME]);
});

test("exclusion-column-only-noticed", async () => {
  expect((await planned("exclusion-column-only-noticed")).visits.find(({patient}) => patient === "B").nurse).toBe(
    "Ann"
  );
});

test("wait-before-first-visit", async () => {
  const [{leave, visits}] = (await planned("wait-before-first-visit")).tours;
  expect([leave + visits[0].travel, visits[0].wait]).toEqual([expect.closeTo(visits[0].start), expect.closeTo(0)]);
});

test("night-shift", async () => {
  const {visits, objectives} = await planned("night-shift");
  expect([visits[1].type, Math.floor((visits[1].start - 1440) / 60), objectives]).toMatchObject(["Turn", 2, ON_TIME]);
});

test("convoy-to-remote-village", async () => {
  const {visits} = await planned("convoy-to-remote-village", {planner: true});
  expect(new Set(visits.filter(({patient}) => patient.startsWith("V")).map(({nurse}) => nurse)).size).toBeLessThan(3);
});

test("mend-retimes-other-days", async () => {
  const {roster} = await read("mend-retimes-other-days");
  const {week} = await read("mend-retimes-other-days", {}, true);
  const {tours, open} = await solve(week, {start: roster, replanFrom: "Mon", iterations: 300});
  expect(open).toBeUndefined();
  expect(tours.find(({day}) => day === "Sat")).toMatchObject({services: ["S3", "S4", "S5"]});
  const [{objectives}] = check(week, {tours});
  expect(objectives).toMatchObject(ON_TIME);
  expect(tours.find(({day}) => day === "Sat").starts).toEqual(roster.tours.find(({day}) => day === "Sat").starts);
});
