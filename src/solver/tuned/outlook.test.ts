import {expect, test} from "vitest";
import {generateWeek} from "../../index.js";
import {indexWeek} from "../model/index-week.js";
import {scorePlan} from "../model/objectives.js";
import {Random} from "../random.js";
import {Run} from "../run.js";
import {withDefaults} from "../settings.js";
import {meanWeek} from "../simulation/mean-week.js";
import {noiseOf} from "../simulation/noise.js";
import {drawScenarios} from "../simulation/scenarios.js";
import {simulatePlan} from "../simulation/simulate.js";
import {kindsOfDay} from "./kinds-of-day.js";
import {LinkedTours} from "./linked-tours.js";
import {Outlook} from "./outlook.js";
import {Visits} from "./visits.js";

const size = {seed: "outlook", nurses: 4, patients: 50, visits: 220, rules: true, windows: 0.6};
const badDay = {chance: 0.1, service: 1.2, travel: 1.5};
const lognormal = (cv) => ({shape: "lognormal", cv});

/** The forecast for a plan that was made on paper, and so has no time to spare. */
function foresee(links, given) {
  const week = indexWeek(generateWeek({...size, pairs: links, sequences: links}));
  const run = new Run(week, withDefaults({engine: "tuned"}, week));
  run.advanceTo(400);
  const [{plan}] = run.archive.plans;
  const noise = noiseOf({noise: given});
  const searched = meanWeek(week, noise);
  const tours = new LinkedTours(searched, new Visits(searched));
  const outlook = new Outlook(tours, kindsOfDay(week, noise));
  tours.load(plan);
  outlook.update();
  return {week, plan, noise, tours, outlook};
}

test("bad days alone are foreseen exactly: the lateness is that of two timetables, mixed", () => {
  const {week, plan, outlook} = foresee(0, {badDay});
  const slow = meanWeek(week, noiseOf({noise: {badDay: {...badDay, chance: 1}}}));
  const [usual, bad] = [week, slow].map((each) => scorePlan(each, plan).lateness);
  expect(bad).toBeGreaterThan(usual + 100);
  expect(outlook.lateness()).toBeCloseTo(0.9 * usual + 0.1 * bad, 6);
});

test.each([{badDay}, {travel: lognormal(0.4)}, {service: lognormal(0.2), badDay}])(
  "with links, the lateness under %j is foreseen to within a fifth",
  (given) => {
    const {week, plan, noise, outlook} = foresee(0.02, given);
    const {lateness} = simulatePlan(week, plan, drawScenarios(week, noise, 1000, new Random("1", "test")));
    const [seen, onPaper] = [lateness.reduce((a, b) => a + b) / 1000, scorePlan(week, plan).lateness];
    expect(Math.abs((outlook.lateness() - onPaper) / (seen - onPaper) - 1)).toBeLessThan(0.2);
  }
);

test("a visit on trial adds the lateness that it adds when it is put in", () => {
  const {tours, outlook} = foresee(0, {service: lognormal(0.2), badDay});
  const {visits, next, previous} = tours;
  const latenessNow = () => (tours.settles(), outlook.update(), outlook.lateness());
  const whole = latenessNow();
  for (let visit = 0; visit < visits.count; visit++) {
    const anchor = previous[visit];
    tours.remove(visit);
    const without = latenessNow();
    const drives = {there: tours.travel(anchor, visit), onward: tours.travel(visit, next[anchor])};
    outlook.tryOut({visit, anchor, ...drives, opens: visits.opens[visit], closes: visits.closes[visit]}, Infinity);
    expect(Math.abs(without + outlook.addedLateness - whole)).toBeLessThan(0.25);
    tours.undo();
  }
  expect(latenessNow()).toBeCloseTo(whole, 6);
});
