import {expect, test} from "vitest";
import {check, solve} from "../index.js";
import {parseWeek} from "../io/week.js";
import {resolvePlans} from "../library/plans.js";
import {unifiedSolution} from "./solution.js";

// Places on a line, ten minutes apart: d0, p1, p2, p3, d1.
const instance = {
  metadata: {
    time_window_met: "at_service_end",
    cost_components: {
      travel_time: 1,
      total_tardiness: 2,
      total_waiting_time: 3,
      total_extra_time: "HARD",
      max_idle_time: 1,
      caregiver_preferences: 7,
      optional_patients: 100,
      missed_lunch_break: 50
    }
  },
  distances: [0, 1, 2, 3, 4].map((from) => [0, 1, 2, 3, 4].map((to) => 10 * Math.abs(from - to))),
  terminal_points: [
    {id: "d0", distance_matrix_index: 0},
    {id: "d1", distance_matrix_index: 4}
  ],
  services: [{id: "s", default_duration: 20}],
  lunch_breaks: {start: 60, end: 120, min_duration: 30},
  caregivers: [
    {id: "a", abilities: ["s"], departing_point: "d0", working_shift: {start: 0, end: 200}, lunch_break: true},
    {id: "b", abilities: ["s"], departing_point: "d1", working_shift: {start: 0, end: 60}, lunch_break: true}
  ],
  patients: [
    {id: "p1", distance_matrix_index: 1, time_windows: [{start: 30, end: 45}], preferred_caregivers: ["b"]},
    {
      id: "p2",
      distance_matrix_index: 2,
      time_windows: [
        {start: 0, end: 25},
        {start: 100, end: 150}
      ],
      incompatible_caregivers: ["b"]
    },
    {id: "p3", distance_matrix_index: 3, time_windows: [{start: 0, end: 60}], optional: true}
  ].map((patient) => ({...patient, required_services: [{service: "s"}]}))
};
const stop = (patient, service, from, to) => ({patient, service, arrival_time: from, departure_time: to});
const locations = [stop("p1", "s", 30, 50), stop("p2", "lunch_break", 60, 90), stop("p2", "s", 100, 120)];
const solution = {routes: [{caregiver_id: "a", locations}, {caregiver_id: "b"}]};

test("a solution is scored as by hand, and is written back as it was", () => {
  const [{objectives, faults}] = check(instance, solution);
  expect(faults).toEqual([]);
  // a idles for 200 - 40 of driving - 40 of care - 30 of lunch. b misses her lunch.
  const terms = {travel: 40, lateness: 5, waiting: 10, maxIdle: 90, unpreferred: 1, leftOut: 1, missedBreaks: 1};
  expect(objectives).toMatchObject({...terms, f: 40 + 10 + 30 + 90 + 7 + 100 + 50});

  const tours = [{nurse: "a", day: "Mon", services: ["p1-s", "p2-s"], starts: [30, 100], breakAt: 60}];
  const {week, plans} = resolvePlans(instance, {tours});
  expect(unifiedSolution(week, plans[0]).routes).toEqual(solution.routes);
});

test("a plan of ours comes back from a solution with its score", async () => {
  const found = await solve(instance, {iterations: 200});
  const {week, plans} = resolvePlans(instance, found);
  expect(check(instance, unifiedSolution(week, plans[0]))).toEqual([{objectives: found.objectives, faults: []}]);
});

test("a patient who is not optional must be served", () => {
  const [{faults}] = check(instance, {routes: [{caregiver_id: "a", locations: locations.slice(0, 1)}]});
  expect(faults).toContain("open is 1, and its limit is 0");
});

test.each([
  [(copy) => (copy.metadata.cost_components.max_waiting_time = 2), /no term for the cost component max_waiting_time/],
  [(copy) => (copy.metadata.cost_components.qualification = 5), /qualification has a price/],
  [(copy) => (copy.caregivers[0].arrival_point = "d1"), /a has an arrival_point/],
  [(copy) => (copy.patients[0].distance_matrix_index = 9), /p1 is row 9/],
  [
    (copy) =>
      Object.assign(copy.patients[0], {
        required_services: Array(3).fill({service: "s"}),
        synchronization: {type: "simultaneous"}
      }),
    /p1 has 3 simultaneous services/
  ]
])("what a week cannot say is refused by name: %#", (spoil, message) => {
  const copy = structuredClone(instance);
  spoil(copy);
  expect(() => parseWeek(copy)).toThrow(message);
});
