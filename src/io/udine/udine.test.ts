import {expect, test} from "vitest";
import {check, solve} from "../../index.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {roadFile} from "../../testing/weeks.js";
import {checkPlans} from "../check-plan.js";
import {parseWeek} from "../week.js";
import {udineSolution} from "./solution.js";

// The office is at 0 on a road, p1 at 10 and p2 at 30.
const instance = (changes = {}) => ({
  patients: [
    {id: "p1", time_window: [20, 25], required_caregivers: [{service: "s1"}]},
    {
      id: "p2",
      time_window: [0, 60],
      required_caregivers: [
        {service: "s1", duration: 5},
        {service: "s2", duration: 5}
      ],
      synchronization: {type: "sequential", distance: [10, 20]}
    }
  ],
  services: [
    {id: "s1", default_duration: 15},
    {id: "s2", default_duration: 15}
  ],
  caregivers: [
    {id: "c1", abilities: ["s1"]},
    {id: "c2", abilities: ["s2"]},
    {id: "c3", abilities: ["s3"]}
  ],
  central_offices: [{id: "d"}],
  distances: [
    [0, 10, 30],
    [10, 0, 20],
    [30, 20, 0]
  ],
  ...changes
});
const solution = {
  routes: [
    {
      caregiver_id: "c1",
      locations: [
        {patient: "p1", service: "s1", arrival_time: 19},
        {patient: "p2", service: "s1"}
      ]
    },
    {caregiver_id: "c2", locations: [{patient_id: "p2", service_id: "s2"}]},
    {caregiver_id: "c3"}
  ]
};

test("a solution is scored by its order alone, as the benchmark scores it", () => {
  // c1 starts at 20 and 55, so c2 starts at 65, which is 5 late. Each drives 60.
  const [{objectives, faults}] = check(instance(), solution);
  expect(faults).toEqual([]);
  expect(objectives).toMatchObject({travel: 120, lateness: 5, maxLateness: 5, f: expect.closeTo(130 / 3, 9)});
});

test("a plan is written with a route for every caregiver, and reads back", async () => {
  const week = indexWeek(parseWeek(instance()));
  const [{plan}] = checkPlans(week, await solve(instance(), {iterations: 50}));
  const written = udineSolution(week, plan);
  expect(written.routes.map(({locations}) => locations.map((stop) => Object.values(stop).join(" ")))).toEqual([
    ["p1 s1 20 35", "p2 s1 55 60"],
    ["p2 s2 65 70"],
    []
  ]);
  expect(checkPlans(week, written)[0].plan).toEqual(plan);
  expect(() => udineSolution(indexWeek(roadFile()), [])).toThrow("covers one day, and road has 3 days");
});

test("only an instance with an area has its locations read as longitude and latitude", () => {
  const central_offices = [{location: [12.5, 41.9]}];
  expect(parseWeek(instance({central_offices}), "data/A1.json")).toMatchObject({name: "A1", depot: {x: 12.5, y: 41.9}});
  expect(parseWeek(instance({central_offices, area: []})).depot).toMatchObject({lon: 12.5, lat: 41.9});
});

test("a patient may need one service from two caregivers", () => {
  const required_caregivers = [{service: "s1"}, {service: "s1"}];
  const twice = instance({
    patients: instance().patients.with(1, {...instance().patients[1], required_caregivers}),
    caregivers: ["c1", "c2"].map((id) => ({id, abilities: ["s1"]}))
  });
  const routes = [solution.routes[0], {caregiver_id: "c2", locations: [{patient: "p2", service: "s1"}]}];
  expect(check(twice, {routes})[0].faults).toEqual([]);
});

test.each([
  [{departing_points: []}, "extended instances: it has departing_points"],
  [{caregivers: [{id: "c1", abilities: ["s1"], working_shift: [0, 480]}]}, "extended instances: it has working_shift"],
  [{services: []}, "p1 needs s1, which has no duration"],
  [{caregivers: [{id: "c1", abilities: ["s1", "s2"]}]}, "only one such nurse is on duty on Mon"],
  [{distances: [[0]]}, "has 1 row"]
])("refuses %j", (changes, message) => {
  expect(() => parseWeek(instance(changes))).toThrow(message);
});
