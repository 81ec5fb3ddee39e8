import fc from "fast-check";
import {expect, test} from "vitest";
import {scorePlan} from "../../solver/model/objectives.js";
import {brokenRules} from "../../solver/model/rules.js";
import {Run} from "../../solver/run.js";
import {withDefaults} from "../../solver/settings.js";
import {filmsOfRun} from "./film.js";
import {morph} from "./morph.js";
import {SEED, VILLAGE} from "./village.js";

const {week} = VILLAGE;

test("the films follow a real run, and every step that holds all visits is a valid plan", () => {
  const films = filmsOfRun(week, SEED);
  const run = new Run(week, withDefaults({engine: "thesis", seed: SEED}));
  for (let iteration = 1; iteration <= 20; iteration++) {
    const film = films.next().value;
    run.advanceTo(iteration - 1);
    expect(film[0].plan).toEqual(run.engine.plan());
    run.advanceTo(iteration);
    expect(film.at(-1).plan).toEqual(run.engine.plan());
    // The verdict moves nobody: the steps before it must have led there.
    expect(film.at(-2).plan.map((tour) => tour.toSorted())).toEqual(film.at(-1).plan.map((tour) => tour.toSorted()));
    for (const {plan, lifted} of film.slice(2)) expect(brokenRules(week, plan).length > 0).toBe(lifted.length > 0);
  }
});

test("as the pages say, the first iteration gets worse and then better, and most after it set no record", () => {
  const films = filmsOfRun(week, SEED);
  const scores = films.next().value.map(({plan}) => scorePlan(week, plan).f);
  expect(Math.max(...scores)).toBeGreaterThan(scores[0]);
  expect(scores.at(-1)).toBeLessThan(scores[0]);
  const verdicts = Array.from({length: 9}, () => films.next().value.at(-1).caption);
  expect(verdicts.filter((text) => text.includes("best plan so far")).length).toBeLessThan(5);
});

test("a tour in motion begins as the old line and ends as the new", () => {
  const places = [0, 1, 2, 3, 4, 5, 6].map((place) => ({x: place ** 2, y: (place * 5) % 7}));
  const lengthOf = (line) =>
    line.slice(1).reduce((sum, {x, y}, at) => sum + Math.hypot(x - line[at].x, y - line[at].y), 0);
  const tour = fc.shuffledSubarray([1, 2, 3, 4, 5, 6]).map((stops) => [0, ...stops, 0]);
  fc.assert(
    fc.property(tour, tour, (a, b) => {
      [a, b].forEach((stops, share) =>
        expect(lengthOf(morph(a, b, places, share))).toBeCloseTo(lengthOf(stops.map((place) => places[place])))
      );
    })
  );
});
