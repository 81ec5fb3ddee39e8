import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {range} from "../solver/lists.js";
import {planOf, roadFile, roadWeek} from "../testing/weeks.js";
import {demandByDay} from "./demand.js";
import {comparePlans, explainPlan} from "./explain.js";
import {dominatedShare, frameOf, knee, preferred} from "./fronts.js";
import {hypervolume} from "./hypervolume.js";
import {applyWhatIf} from "./what-if.js";

const front = (...points) => points.map(([cost, loyalty, balance = 0]) => ({cost, loyalty, balance}));

test.each([2, 3])("the hypervolume in %d dimensions is the count of dominated unit cells", (dimensions) => {
  const point = fc.array(fc.nat(7), {minLength: dimensions, maxLength: dimensions});
  const cells = range(6 ** dimensions).map((cell) => range(dimensions).map((axis) => Math.floor(cell / 6 ** axis) % 6));
  fc.assert(
    fc.property(fc.array(point, {maxLength: 15}), (points) => {
      const dominated = cells.filter((cell) => points.some((p) => p.every((value, axis) => value <= cell[axis])));
      expect(hypervolume(points, Array(dimensions).fill(6))).toBe(dominated.length);
    }),
    {numRuns: 200}
  );
});

describe("fronts", () => {
  const dented = front([10, 0], [8, 5], [3, 6], [0, 10]);

  test("an equal plan is not dominated", () => {
    expect(dominatedShare(front([3, 5], [0, 10]), dented)).toBe(0.5);
  });

  test("preferences can reach a plan in a dent", () => {
    expect(knee(dented)).toBe(dented[2]);
    expect(preferred(dented, {cost: 5, loyalty: 8, balance: 1}, frameOf([dented]))).toBe(dented[1]);
  });
});

describe("explanations", () => {
  const week = roadWeek();
  const plan = planOf(week, {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"});

  test("name the nurse, the tour and the patients behind a score", () => {
    expect(explainPlan(week, plan)).toMatchObject({
      busiestNurse: 1,
      longestSlot: 0,
      splits: [{patient: 0, nurses: [0, 1], fewest: 1}]
    });
  });

  test("tell two plans apart", () => {
    expect(comparePlans(week, plan, planOf(week, {"N1 Mon": "b c", "N2 Mon": "a e", "N2 Wed": "a d"}))).toEqual({
      patients: [{patient: 0, from: [0, 1], to: [1]}],
      loads: [expect.closeTo(-20 / 3), 10]
    });
  });

  test("split demand into fixed and flexible", () => {
    expect(demandByDay(week).map(({fixed, flexible, capacity}) => [fixed, flexible, capacity])).toEqual([
      [55, 20, 200],
      [0, 20, 100],
      [30, 0, 200]
    ]);
  });
});

test("what-ifs change the week, or say why they cannot", () => {
  const none = {absentNurse: 0, absentDay: 0, shiftCut: 0, extraDemand: 0};
  const changed = applyWhatIf(roadFile(), {absentNurse: 2, absentDay: 3, shiftCut: 15, extraDemand: 40});
  expect([changed.nurses[1].days, changed.shiftMinutes, changed.services.length]).toEqual([["Mon"], 85, 7]);
  const alone = roadFile({nurses: roadFile().nurses.slice(0, 1)});
  expect(() => applyWhatIf(alone, {...none, absentNurse: 1, absentDay: 3})).toThrow(/nobody is on duty on Wed/);
});
