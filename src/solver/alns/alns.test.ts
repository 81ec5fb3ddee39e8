import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {awkwardWeek, planOf, roadWeek} from "../../testing/weeks.js";
import {lowest, range} from "../lists.js";
import {THESIS_WEIGHTS} from "../model/objectives.js";
import {indexWeek} from "../model/index-week.js";
import {Random} from "../random.js";
import {runIterations} from "../result.js";
import {patientsWithVisits} from "../model/week.js";
import {firstPlan} from "./first-plan.js";
import {INSERTIONS} from "./insertion.js";
import {leadsFor, makeOffer} from "./offer.js";
import {PartialPlan} from "./partial-plan.js";
import {Prices} from "./prices.js";
import {REMOVALS} from "./removal.js";
import {Roulette} from "./roulette.js";
import {ROULETTE} from "./tuning.js";

const road = roadWeek();
const [A, B, C, D] = range(4);
const pricesFor = (week) => new Prices(week, THESIS_WEIGHTS, {u: 100, w: 0}, 1);

test("greedy insertion takes the cheapest patient first, and regret the one with most to lose", () => {
  const offers = {cheap: [1, 2, 3], second: [5, 9, 9], third: [5, 6, 20]};
  const first = (name) => lowest(Object.keys(offers), (patient) => -INSERTIONS[name](offers[patient]));
  expect(Object.keys(INSERTIONS).map(first)).toEqual(["cheap", "second", "third"]);
  expect(INSERTIONS["regret-2"]([7])).toBe(Infinity);
});

describe("removal", () => {
  const plan = new PartialPlan(road, planOf(road, {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"}));
  const draws = (name, count) => {
    const random = new Random("1", name);
    return range(3000).map(() => REMOVALS[name](plan, pricesFor(road), count, random).sort().join());
  };
  const times = (list, patients) => list.filter((drawn) => drawn === patients.join()).length;

  test("of the worst favours the split patient over one who lies on the way", () => {
    const drawn = draws("worst", 1);
    expect(times(drawn, [A])).toBeGreaterThan(times(drawn, [B]));
  });

  test("of the related favours neighbours, where random removal does not", () => {
    const [related, random] = ["related", "random"].map((name) => draws(name, 2));
    expect(times(related, [B, C])).toBeGreaterThan(1.5 * times(related, [C, D]));
    expect(times(random, [B, C]) / times(random, [C, D])).toBeCloseTo(1, 0.5);
  });
});

test("an offer leaves the plan as it was, and keeps a patient with one nurse where it can", () => {
  const plan = new PartialPlan(road, planOf(road, {"N1 Mon": "b"}));
  const before = structuredClone([plan.tours, plan.minutes]);
  const {team, tours} = makeOffer(plan, new Prices(road, {...THESIS_WEIGHTS, loyalty: 100}, {u: 100, w: 0}, 1), A, 1);
  expect([team, tours.length]).toEqual([[1], 3]);
  expect([plan.tours, plan.minutes]).toEqual(before);
});

test("an offer's price is what taking it adds to the plan's charges", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const week = awkwardWeek(seed);
      const [patient] = patientsWithVisits(week);
      if (patient === undefined) return;
      const plan = new PartialPlan(week, firstPlan(week, THESIS_WEIGHTS));
      const prices = new Prices(week, {...THESIS_WEIGHTS, loyalty: 0}, {u: plan.scored().objectives.u, w: 0}, 1);
      // Without the peaks, which only a whole plan is charged for.
      const charges = () => prices.ofPlan({plan: plan.tours, objectives: {u: 0, w: 0, rms: 0, loyalty: 0, travel: 0}});
      plan.remove([patient]);
      const before = charges();
      const {price, tours} = makeOffer(plan, prices, patient, leadsFor(week, patient)[0]);
      for (const {slot, tour} of tours) plan.setTour(slot, tour);
      expect(price).toBeCloseTo(charges() - before, 5);
    }),
    {numRuns: 50}
  );
});

test("the roulette moves towards the operator that earns, by the published formula, and drops none", () => {
  const wheel = new Roulette(["good", "idle"]);
  const random = new Random("1", "roulette");
  const play = (spins) => range(spins).forEach(() => wheel.reward(wheel.spin(random) === "good" ? 10 : 0));
  const {segment, reaction, firstWeight, floor} = ROULETTE;
  play(segment - 1);
  expect(wheel.chances()).toEqual({good: 0.5, idle: 0.5});
  play(1);
  const kept = (1 - reaction) * firstWeight;
  expect(wheel.chances().idle).toBeCloseTo(kept / (2 * kept + 10 * reaction));
  play(100 * segment);
  expect(wheel.chances().idle).toBeCloseTo(floor / (floor + 10));
});

test("the week's own weights steer the search", () => {
  const file = {...builtInWeek("tiny"), format: "rounds-week/2"};
  const [usual, driving] = [{}, {u: 0, loyalty: 0, w: 0, travel: 1}].map(
    (weights) => runIterations(indexWeek({...file, weights}), {engine: "alns"}, 300).plans[0].objectives
  );
  expect(driving.travel).toBeLessThan(0.9 * usual.travel);
  expect(driving.w).toBeGreaterThan(usual.w);
});

test("a week with rules is refused, with the remedy", () => {
  expect(() => runIterations(indexWeek(builtInWeek("small-rules")), {engine: "alns"}, 1)).toThrow(
    /The ALNS engine does not know .*Use the tuned engine/
  );
});

test.each(["medium", "ferrara"])(
  "on %s it beats the thesis engine, in iterations of about equal time",
  {tags: "slow"},
  (name) => {
    const f = (engine, iterations) =>
      runIterations(indexWeek(builtInWeek(name)), {engine}, iterations).plans[0].objectives.f;
    expect(f("alns", 800)).toBeLessThan(f("thesis", 100));
  }
);
