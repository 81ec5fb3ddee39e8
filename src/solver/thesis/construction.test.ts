import {describe, expect, test} from "vitest";
import {planOf, roadWeek} from "../../testing/weeks.js";
import {daySet} from "../model/days.js";
import {scorePlan} from "../model/objectives.js";
import {slotOf} from "../model/plan.js";
import {Random} from "../random.js";
import {assignToursToNurses} from "./assignment.js";
import {constructPlan} from "./construction.js";
import {putOnEarlierDay} from "./earlier-days.js";
import {afterVisit, priorities} from "./priority.js";
import {clarkeAndWright, saving} from "./savings.js";

const [a, b, c, d, e] = [0, 1, 2, 3, 4];
const week = roadWeek();

test("priorities: the two examples of section 3.2.1", () => {
  expect(priorities({frequency: 1, gapDays: 0, days: daySet([2, 3, 5])}, 7)).toEqual([0, 0, 1, 1, 0, 2, 0]);
  const twice = {frequency: 2, gapDays: 1, days: daySet([1, 3, 4, 5])};
  expect(priorities(twice, 7).slice(0, 4)).toEqual([0, 1, 0, 2]);
  expect(priorities(afterVisit(twice, 1), 7)).toEqual([0, 0, 0, 1, 1, 2, 0]);
});

describe("savings", () => {
  test("are twice the shared stretch of road", () => {
    expect([saving(week, b, c), saving(week, a, c), saving(week, a, d)]).toEqual([30, 20, 0]);
  });

  test("merge largest first, and never past the shift", () => {
    const merges = [];
    const tours = clarkeAndWright(roadWeek({shiftMinutes: 110}), [a, b, c, d], (merge) => merges.push(merge.saving));
    // b and c fill 110 minutes, so a is left with d, which saves nothing and costs nothing.
    expect(tours).toEqual(
      expect.arrayContaining([
        [b, c],
        [a, d]
      ])
    );
    expect(merges).toEqual([30, 0]);
  });
});

describe("earlier days", () => {
  test("a tour that already sees the patient wins over a shorter one", () => {
    const days = [[[d], [b, a]], [], []];
    expect(putOnEarlierDay(week, days, e, daySet([0]))).toBe(0);
    expect(days[0]).toEqual([[d], [e, b, a]]);
  });

  test("a free nurse opens a tour, and a full day is passed over", () => {
    const days = [[[b, a], [b]], [], []];
    expect(putOnEarlierDay(week, days, c, daySet([0]))).toBeUndefined();
    expect(putOnEarlierDay(week, days, c, daySet([0, 1]))).toBe(1);
    expect(days[1]).toEqual([[c]]);
  });
});

test("a tour goes to the nurse who knows its patients, whoever got them first", () => {
  const owners = ["1", "2", "3", "4", "5", "6"].map((seed) => {
    const plan = assignToursToNurses(week, [[[a], [b]], [], [[d], [a]]], new Random(seed, "test"));
    expect(scorePlan(week, plan).loyalty).toBe(0);
    return plan[slotOf(week, 0, 0)][0];
  });
  expect(new Set(owners)).toEqual(new Set([a, b]));
});

test("with more tours than nurses, the shortest is shared out even into overtime", () => {
  const services = [
    {id: "b", patient: "B", minutes: 30, frequency: 1},
    {id: "c", patient: "C", minutes: 40, frequency: 1}
  ];
  const crowded = roadWeek({days: ["Mon"], nurses: [{id: "N1", days: ["Mon"]}], services});
  const stages = [];
  expect(constructPlan(crowded, new Random("1", "test"), {watch: ({stage}) => stages.push(stage)})).toEqual(
    planOf(crowded, {"N1 Mon": "b c"})
  );
  expect(stages).toEqual(["savings", "split"]);
});
