import fc from "fast-check";
import {expect, test} from "vitest";
import {range} from "../lists.js";
import {cheapestDays} from "../tuned/cheapest-days.js";
import {dayPatterns, listDays, nameDays, openDays, roomForVisits} from "./days.js";

const timings = fc.record({frequency: fc.integer({min: 1, max: 5}), gapDays: fc.nat(4), days: fc.nat(2 ** 10 - 1)});

function patternsByTrial({frequency, gapDays, days}) {
  return range(2 ** 10).filter((set) => {
    const list = range(10).filter((day) => set & (1 << day));
    return (
      (set & ~days) === 0 && list.length === frequency && list.every((day, i) => i === 0 || day - list[i - 1] > gapDays)
    );
  });
}

test("the patterns are all the sets of days that keep the rules", () => {
  fc.assert(
    fc.property(timings, (timing) => {
      const expected = patternsByTrial(timing);
      expect(dayPatterns(timing).sort((a, b) => a - b)).toEqual(expected);
      expect(roomForVisits(timing) >= timing.frequency).toBe(expected.length > 0);
    }),
    {numRuns: 300}
  );
});

test("a day is open if some pattern holds it and the visits already placed", () => {
  fc.assert(
    fc.property(timings, fc.nat(), fc.nat(), (timing, pick, mask) => {
      const patterns = patternsByTrial(timing);
      fc.pre(patterns.length > 0);
      const pattern = patterns[pick % patterns.length];
      const placed = pattern & (pattern - 1) & mask;
      const expected = patterns.filter((set) => (set & placed) === placed).reduce((all, set) => all | set) & ~placed;
      expect(openDays(timing, placed)).toBe(expected);
    }),
    {numRuns: 300}
  );
});

test("dynamic programming finds the cheapest pattern", () => {
  fc.assert(
    fc.property(timings, fc.array(fc.integer({min: -5, max: 20}), {minLength: 10, maxLength: 10}), (timing, prices) => {
      const patterns = patternsByTrial(timing);
      fc.pre(patterns.length > 0);
      const priceOf = (set) => listDays(set).reduce((total, day) => total + prices[day], 0);
      const found = cheapestDays(Float64Array.from(prices), timing.days, timing.frequency, timing.gapDays);
      expect(patterns).toContain(found);
      expect(priceOf(found)).toBe(Math.min(...patterns.map(priceOf)));
    }),
    {numRuns: 300}
  );
});

test("days are named as people write them", () => {
  const labels = ["Mon", "Tue", "Wed", "Thu", "Fri"];
  expect([0b11111, 0b10101, 0b00011, 0b00100, 0].map((set) => nameDays(set, labels))).toEqual([
    "Mon to Fri",
    "Mon, Wed and Fri",
    "Mon and Tue",
    "Wed",
    "no day"
  ]);
});
