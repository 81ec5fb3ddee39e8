import {expect, test} from "vitest";
import {describeTest, estimate, pairedTest, signFlipP, verdictOn} from "./statistics.js";

const names = {a: "A", b: "B", measure: "f"};
const against = (differences) =>
  pairedTest(
    differences.map(() => 400),
    differences.map((difference) => 400 + difference)
  );

test("Student's sleep data give the textbook's paired test", () => {
  const result = pairedTest(
    [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2],
    [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]
  );
  expect(result).toMatchObject({
    mean: expect.closeTo(1.58),
    low: expect.closeTo(0.7001, 3),
    high: expect.closeTo(2.4599, 3),
    p: expect.closeTo(0.002833, 5),
    higher: 9
  });
  expect(describeTest(result, {a: "A", b: "B", measure: "sleep"})).toMatch(
    /With B, sleep is 1.6 higher.*9 of 10 pairs.*more than luck.*large/
  );
});

test("Darwin's maize gives Fisher's exact count: 863 of 32,768 choices of sign, in each tail", () => {
  expect(signFlipP([49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48])).toBe((2 * 863) / 32768);
});

test("differences of one size give the sign test, as R's binom.test prints it for 5 of 18", () => {
  const result = against([...Array(5).fill(0.2), ...Array(13).fill(-0.2), 0, 0]);
  expect(result).toMatchObject({test: "exact", p: expect.closeTo(0.09625, 5), lower: 13, higher: 5});
});

test("rounding errors are ties", () => {
  const result = pairedTest(Array(12).fill(0.3), Array(12).fill(0.1 + 0.2));
  expect(result).toMatchObject({mean: 0, p: 1, lower: 0, higher: 0});
  expect(describeTest(result, names)).toBe("A and B give the same f in every pair.");
});

test("two equal differences are one chance in two, and have no effect size", () => {
  const result = against([1, 1]);
  expect(result.p).toBeCloseTo(0.5);
  expect(describeTest(result, names)).toMatch(
    /could be luck \(exact test, p = 0.500\).*six pairs.*same in every pair.$/
  );
});

test("it takes six pairs that differ, however many are tied", () => {
  expect(against([1, 2, 3, 4, 5, ...Array(50).fill(0)])).toMatchObject({test: "exact", p: 2 / 32});
  expect(against([1, 2, 3, 4, 5, 6]).p).toBe(2 / 64);
  expect(against(Array(5000).fill(1)).p).toBeLessThan(1e-9);
});

test("one value has an interval of no width, and one pair proves nothing", () => {
  expect(estimate([4])).toMatchObject({low: 4, high: 4});
  expect(pairedTest([1], [5]).p).toBeCloseTo(1);
});

test("a small but real difference is not printed as 0.0", () => {
  expect(describeTest(against([0.01, 0.02, 0.03]), names)).toContain("f is 0.02 higher");
});

test("a verdict goes by the whole interval", () => {
  const intervals = [
    [-9, 9],
    [2, 11],
    [-30, 30],
    [11, 20]
  ];
  expect(intervals.map(([low, high]) => verdictOn({low, high}, [-10, 10]))).toEqual([
    "holds",
    "undecided",
    "undecided",
    "differs"
  ]);
});
