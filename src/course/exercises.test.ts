import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {BUILT_IN_WEEKS} from "../io/catalogue.js";
import * as rounds from "../index.js";
import {runShowdown} from "./showdown.js";
import {tryOut, workOut} from "./exercise.js";
import {TINY_OPTIMUM} from "./exercises/beyond.js";
import {EXERCISES} from "./exercises/index.js";

const saved = JSON.parse(readFileSync("data/results/exercises.json", "utf8"));

describe.each(Object.keys(EXERCISES))("the exercises of the chapter %s", {tags: "slow"}, (chapter) => {
  test("have the saved answers", () => {
    expect(EXERCISES[chapter].map(workOut), "Run `npm run results -- exercises`.").toEqual(saved[chapter]);
  });

  // A reader who changes the seed must learn the same thing.
  test.each([100, 200, 300])("teach the same with %i added to every seed", (seedShift) => {
    const failed = EXERCISES[chapter].map((exercise) => tryOut(exercise, seedShift)).filter(({holds}) => !holds);
    expect(failed.map(({answer}) => answer)).toEqual([]);
  });
});

test("the saved exercises are today's", () => {
  const questions = (chapters) => Object.values(chapters).flatMap((list) => list.map(({question}) => question));
  expect(questions(saved)).toEqual(questions(EXERCISES));
});

test("HiGHS proves the optimum that an exercise quotes, and the tuned engine finds it", {tags: "slow"}, async () => {
  const {proof, exact, tuned} = await runShowdown(rounds, BUILT_IN_WEEKS.tiny.recipe.patients);
  expect(proof.status).toBe("optimal");
  expect(exact).toBeCloseTo(TINY_OPTIMUM);
  expect(tuned).toBeCloseTo(exact, 6);
});
