import {expect, test} from "vitest";
import {atMostHeads, criticalT, studentTails} from "./distributions.js";

test("the distributions agree with printed tables", () => {
  for (const [freedom, t] of Object.entries({1: 12.706, 2: 4.303, 5: 2.571, 30: 2.042, 1000: 1.962})) {
    expect(criticalT(Number(freedom))).toBeCloseTo(t, 3);
  }
  expect(studentTails(-3.169, 10)).toBeCloseTo(0.01, 4);
  expect(atMostHeads(2, 10)).toBeCloseTo(56 / 1024, 12);
});
