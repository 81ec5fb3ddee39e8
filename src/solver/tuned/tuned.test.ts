import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {auditPlan} from "../../analysis/risk-audit.js";
import {builtInWeek} from "../../io/catalogue.js";
import {generateWeek} from "../../io/generator/generate.js";
import {awkwardWeek} from "../../testing/weeks.js";
import {range, sum} from "../lists.js";
import {minutesBySlot, scorePlan, workloads} from "../model/objectives.js";
import {brokenRules} from "../model/rules.js";
import {indexWeek} from "../model/index-week.js";
import {Random} from "../random.js";
import {runIterations} from "../result.js";
import {Run} from "../run.js";
import {withDefaults} from "../settings.js";
import {constructPlan} from "../thesis/construction.js";
import {Guide} from "./guide.js";
import {LinkedTours} from "./linked-tours.js";
import {mannerOf} from "./manner.js";
import {Neighbours} from "./neighbours.js";
import {expectedMaximum, noisePremium} from "./normal.js";
import {Recreate} from "./recreate.js";
import {Ruin} from "./ruin.js";
import {scatter} from "./scatter.js";
import {scaleOf, stageAt} from "./schedule.js";
import {swapTails} from "./swap-tails.js";
import {twoOpt} from "./two-opt.js";
import {Visits} from "./visits.js";

const LONG_TOURS = {days: 2, nurses: 3, patients: 90, visits: 160};
const weight = fc.double({min: 0, max: 50, noNaN: true});

function workshop(week, weights, random) {
  const tours = new LinkedTours(week, new Visits(week));
  tours.load(constructPlan(week, random));
  const guide = new Guide(tours, false);
  guide.aim = stageAt(
    random.next(),
    {...weights, balance: 0},
    scaleOf(week, 5, 20, mannerOf({week, settings: {}})),
    true
  ).aim;
  const neighbours = new Neighbours(week);
  const ruin = new Ruin(tours, neighbours, random);
  const recreate = new Recreate(tours, guide, neighbours, random, 2);
  const visit = () => random.below(tours.visits.count);
  const ruinAnd = (remove) => () => {
    ruin.begin();
    remove();
    for (const patient of ruin.patients.toArray()) recreate.insert(patient, ruin.nurses);
  };
  const moves = {
    visit: ruinAnd(() => ruin.removeVisit(visit())),
    patients: ruinAnd(() => ruin.nearbyPatients(visit(), 5, 3)),
    strings: ruinAnd(() => ruin.nearbyStrings(visit(), 6, "nothing")),
    wholeStrings: ruinAnd(() => ruin.nearbyStrings(visit(), 6, "whole patients")),
    twoOpt: () => twoOpt(tours, neighbours, ruin.patients),
    swapTails: () => swapTails(tours, neighbours, visit(), random),
    scatter() {
      const moved = visit();
      tours.remove(moved);
      scatter(tours, moved, random);
    }
  };
  return {tours, guide, moves};
}

test.each([
  ["short", undefined],
  ["long", LONG_TOURS]
])("with %s tours, every kind of move keeps the running score true, and can be undone", (_, size) => {
  const effective = new Set();
  fc.assert(
    fc.property(fc.nat(), fc.record({u: weight, loyalty: weight, w: weight, travel: weight}), (seed, weights) => {
      const week = awkwardWeek(seed, size);
      fc.pre(week.services.length > 0);
      const random = new Random(String(seed), "test");
      const {tours, guide, moves} = workshop(week, weights, random);
      for (const [name, move] of range(3).flatMap(() => Object.entries(moves))) {
        guide.measure();
        guide.rebase();
        const before = tours.plan();
        move();
        guide.measure();
        const plan = tours.plan();
        if (plan.join("|") !== before.join("|")) effective.add(name);
        expect(brokenRules(week, plan)).toEqual([]);
        for (const [key, value] of Object.entries(scorePlan(week, plan))) {
          expect(guide.objectives()[key]).toBeCloseTo(value, 5);
        }
        if (name === "twoOpt") {
          expect(sum(minutesBySlot(week, plan))).toBeLessThanOrEqual(sum(minutesBySlot(week, before)) + 1e-6);
        }
        if (random.next() < 0.5) {
          tours.commit();
        } else {
          tours.undo();
          expect(tours.plan()).toEqual(before);
        }
      }
    })
  );
  expect(effective.size).toBeGreaterThanOrEqual(size ? 7 : 6);
});

test("one unavoidable long tour leaves the others short and even", () => {
  const file = generateWeek({nurses: 1, patients: 31, visits: 31});
  const nurses = range(4).map((nurse) => ({id: `N${nurse}`, days: ["Mon"]}));
  const services = file.patients.map(({id}, index) => ({
    id: `S${index}`,
    patient: id,
    minutes: index === 0 ? 900 : 20,
    frequency: 1
  }));
  const week = indexWeek({...file, days: ["Mon"], shiftMinutes: 2000, nurses, services});
  const [{plan}] = runIterations(week, {}, 20_000).plans;
  const others = workloads(week, minutesBySlot(week, plan))
    .sort((a, b) => a - b)
    .slice(0, 3);
  const withoutIt = runIterations(
    indexWeek({...file, days: ["Mon"], shiftMinutes: 2000, nurses: nurses.slice(1), services: services.slice(1)}),
    {},
    20_000
  );
  expect(others[2]).toBeLessThan(1.05 * withoutIt.plans[0].objectives.u);
});

test("a tour of 120 stops on a circle goes round it", () => {
  const points = range(121).map((index) => [
    Math.cos((2 * Math.PI * index) / 121),
    Math.sin((2 * Math.PI * index) / 121)
  ]);
  const order = [points[0], ...new Random("1", "test").shuffle(points.slice(1))];
  const patients = range(120).map((index) => ({id: `P${index}`}));
  const week = indexWeek({
    ...{name: "circle", days: ["Mon"], shiftMinutes: 1e6, depot: {}, patients, nurses: [{id: "N", days: ["Mon"]}]},
    services: patients.map(({id}) => ({id, patient: id, minutes: 0, frequency: 1})),
    travelMinutes: order.map((a) => order.map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])))
  });
  expect(runIterations(week, {}, 3000).plans[0].objectives.u).toBeCloseTo(2 * 121 * Math.sin(Math.PI / 121), 8);
});

test("it keeps a limit on overtime that f alone would pass", () => {
  const file = builtInWeek("medium");
  const weights = {u: 1, loyalty: 1, w: 0};
  const overtime = (maxOvertimeMinutes) =>
    runIterations(indexWeek({...file, maxOvertimeMinutes}), {weights}, 5000).plans[0].objectives.w;
  expect(overtime(undefined)).toBeGreaterThan(10);
  expect(overtime(10)).toBeLessThanOrEqual(10);
});

describe("pricing noise", () => {
  test("matches the normal's closed forms", () => {
    expect(noisePremium(0, 4)).toBeCloseTo(2 / Math.sqrt(2 * Math.PI), 3);
    expect(noisePremium(-1, 1)).toBeCloseTo(0.0833, 3);
    expect(expectedMaximum([100, 100], [3, 3])).toBeCloseTo(100 + 3 / Math.sqrt(Math.PI), 2);
    expect(expectedMaximum([7, 5], [0, 0])).toBe(7);
  });

  test("agrees with a long simulation, and beats planning without it", () => {
    const week = indexWeek({...builtInWeek("medium"), shiftMinutes: 420});
    const run = new Run(week, withDefaults({method: "simils", spread: 10}));
    run.advanceTo(15_000);
    const [{plan, expected}] = run.archive.plans;
    const audited = (chosen) => auditPlan(week, chosen, {spread: 10}).cost.mean + scorePlan(week, chosen).loyalty;
    expect(Math.abs(expected.f / audited(plan) - 1)).toBeLessThan(0.01);
    expect(audited(plan)).toBeLessThan(audited(runIterations(week, {}, 15_000).plans[0].plan));
  });
});
