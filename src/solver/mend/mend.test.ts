import {describe, expect, test} from "vitest";
import {awkwardFile, planOf, roadFile, roadWeek} from "../../testing/weeks.js";
import {tourEntries} from "../../io/plan-file.js";
import {weekFaults} from "../../io/week-faults.js";
import {countDays, dayPatterns} from "../model/days.js";
import {scorePlan} from "../model/objectives.js";
import {brokenRules} from "../model/rules.js";
import {indexWeek} from "../model/index-week.js";
import {Random} from "../random.js";
import {runIterations} from "../result.js";
import {BestMended} from "./best-mended.js";
import {listChanges, summariseChanges} from "./changes.js";
import {keepOrder} from "./keep-order.js";
import {daysGiven} from "./past.js";
import {prepareMending} from "./prepare.js";

const named = (tours) =>
  Object.entries(tours).map(([at, ids]) => ({
    nurse: at.split(" ")[0],
    day: at.split(" ")[1],
    services: ids.split(" ")
  }));
const OLD = {"N1 Mon": "a e b", "N1 Tue": "c", "N2 Wed": "d a"};
const {services, nurses} = roadFile();
const withService = (id, change) => ({services: services.map((old) => (old.id === id ? {...old, ...change} : old))});
const AWAY = {nurses: [nurses[0], {id: "N2", days: ["Mon"]}]};

function prepare(changes, replanFrom, {tours = OLD, locks = []} = {}) {
  const week = roadWeek(changes);
  const mending = prepareMending(week, {tours: named(tours), replanFrom, changePrice: 1, locks});
  const left = tourEntries(week, mending.previous).map(({nurse, day, services}) => [
    `${nurse} ${day}`,
    services.join(" ")
  ]);
  return {week, mending, left: Object.fromEntries(left)};
}

describe("an old plan in a changed week", () => {
  const PAST = {"N1 Mon": "a e b", "N1 Tue": "c"};

  test.each([
    ["nothing", {}, OLD],
    ["a nurse is away", AWAY, PAST],
    ["a nurse has left", {nurses: [nurses[0]]}, PAST],
    ["a service is cancelled", {services: services.filter(({id}) => id !== "d")}, {...PAST, "N2 Wed": "a"}],
    ["a frequency is lower", withService("a", {frequency: 1}), {...PAST, "N2 Wed": "d"}],
    ["the days differ", withService("d", {days: ["Tue"]}), {...PAST, "N2 Wed": "a"}],
    ["a nurse is named", {format: "rounds-week/2", ...withService("d", {nurses: ["N1"]})}, {...PAST, "N2 Wed": "a"}],
    ["the lists are in another order", {services: services.toReversed(), nurses: nurses.toReversed()}, OLD]
  ])("keeps what is still valid: %s", (_, changes, expected) => {
    expect(prepare(changes, "Tue").left).toEqual(expected);
  });

  test("drops a visit that leaves no room for another", () => {
    const twice = withService("c", {frequency: 2, gapDays: 1, days: undefined});
    expect(prepare(twice, "Mon").left).toEqual({"N1 Mon": "a e b", "N2 Wed": "d a"});
  });

  test("keeps the locked visit where one of two has to go", () => {
    const once = withService("a", {frequency: 1});
    const {week, mending, left} = prepare(once, "Mon", {locks: [{service: "a", day: "Wed"}]});
    expect(left).toEqual({...OLD, "N1 Mon": "e b"});
    expect(mending.locked).toEqual([{service: 0, slot: planOf(week, {"N2 Wed": "a"}).findIndex((t) => t.length)}]);
  });

  test.each([
    [{}, "Sun", [], /no day "Sun".*Mon, Tue, Wed/],
    [{services: services.slice(1)}, "Tue", [], /a was given on Mon.*a frequency of 1/],
    [{nurses: [{...nurses[0], id: "N9"}, nurses[1]]}, "Wed", [], /N1 made visits on Mon and Tue/],
    [withService("b", {days: ["Tue"]}), "Tue", [], /b is allowed only Tue, not Mon.*earlier day/],
    [
      withService("d", {frequency: 2, days: undefined}),
      "Wed",
      [],
      /d needs 2 visits and has had none, but only 1 more.*frequency to 1/
    ],
    [withService("c", {frequency: 2, gapDays: 1, days: undefined}), "Wed", [], /has had 1 \(Tue\), but no more/],
    [AWAY, "Tue", [{service: "d", day: "Wed"}], /d is locked to N2 on Wed, but N2 is not on duty on Wed/],
    [{}, "Tue", [{service: "d", day: "Tue"}], /the plan has no such visit/],
    [{services: [{...services[0], id: "z"}]}, "Mon", [], /no visit of this week/]
  ])("refuses with the cause and the remedy (%#)", (changes, day, locks, message) => {
    expect(() => prepare(changes, day, {locks})).toThrow(message);
  });

  describe("with linked visits", () => {
    const pair = (patient) => [1, 2].map((n) => ({id: patient + n, patient, minutes: 10, frequency: 1}));
    const link = (patient) => ({first: `${patient}1`, second: `${patient}2`, minMinutes: 0, maxMinutes: 0});
    const linked = (team) => ({
      format: "rounds-week/2",
      nurses: Object.entries(team).map(([id, days]) => ({id, days: days.split(" ")})),
      services: [...pair("A"), ...pair("B")],
      links: [link("A"), link("B")]
    });
    const tours = {"N1 Tue": "A1 B1", "N2 Tue": "A2 B2"};

    test("half a pair stays only if another nurse can join it", () => {
      const team = {N1: "Tue Wed", N2: "Wed"};
      expect(prepare(linked({...team, N3: "Tue"}), "Mon", {tours}).left).toEqual({"N1 Tue": "A1 B1"});
      expect(prepare(linked(team), "Mon", {tours}).left).toEqual({});
    });

    test("tours that would wait on each other are reordered, and lose no visit", () => {
      const crossed = {...tours, "N2 Tue": "B2 A2"};
      const {week, mending} = prepare(linked({N1: "Tue", N2: "Tue"}), "Mon", {tours: crossed});
      expect(brokenRules(week, mending.previous)).toEqual([]);
    });
  });

  test("keeps as many visits as any pattern of days allows, in awkward weeks with new timings", () => {
    let tried = 0;
    for (let seed = 0; seed < 60; seed++) {
      const file = awkwardFile(seed, {days: 8, nurses: 3, patients: 4, visits: 12});
      const old = indexWeek(file);
      const [{plan}] = runIterations(old, {}, 0).plans;
      const random = new Random(String(seed), "new timings");
      const retimed = file.services.map((service) => {
        const other = {...service, frequency: 1 + random.below(3), gapDays: random.below(3)};
        return weekFaults({...file, services: [other]}).length === 0 ? other : service;
      });
      const week = indexWeek({...file, services: retimed});
      const asked = {tours: tourEntries(old, plan), replanFrom: week.days[0], changePrice: 1, locks: []};
      const kept = daysGiven(week, prepareMending(week, asked).previous);
      daysGiven(old, plan).forEach((days, service) => {
        const patterns = dayPatterns(week.services[service]);
        expect(patterns.some((pattern) => (kept[service] & ~pattern) === 0)).toBe(true);
        expect(countDays(kept[service])).toBe(Math.max(...patterns.map((pattern) => countDays(pattern & days))));
        tried += Number(kept[service] !== days);
      });
    }
    expect(tried).toBeGreaterThan(20);
  });
});

test("changes are listed with their causes", () => {
  const week = roadWeek({...AWAY, services: [...services.filter(({id}) => id !== "e"), {...services[4], id: "f"}]});
  const changes = listChanges(week, named(OLD), named({"N1 Mon": "b a c", "N2 Mon": "f", "N1 Wed": "a d"}));
  const at = (nurse, day) => ({nurse, day});
  expect(changes).toEqual([
    {service: "a", from: at("N2", "Wed"), to: at("N1", "Wed"), cause: "N2 is not on duty on Wed"},
    {service: "e", from: at("N1", "Mon"), cause: "e is cancelled"},
    {service: "c", from: at("N1", "Tue"), to: at("N1", "Mon")},
    {service: "d", from: at("N2", "Wed"), to: at("N1", "Wed"), cause: "N2 is not on duty on Wed"},
    {service: "f", to: at("N2", "Mon"), cause: "f is new"}
  ]);
  expect(summariseChanges(changes)).toBe("3 visits move, 1 is added and 1 is dropped");
});

test("a better plan is kept only if it gains more than the price of its changes", () => {
  const {week, mending} = prepare({}, "Mon");
  const scored = (plan) => ({plan, objectives: scorePlan(week, plan)});
  const [old, better] = [mending.previous, planOf(week, {...OLD, "N1 Mon": "a b", "N2 Mon": "e"})].map(scored);
  const gain = old.objectives.f - better.objectives.f;
  expect(gain).toBeGreaterThan(0);
  const keptAt = (changePrice) => {
    const archive = new BestMended(week, week.weights, {...mending, changePrice});
    [better, old].forEach((candidate) => archive.offer(candidate));
    return archive.plans[0].plan;
  };
  expect(keptAt(gain - 0.01)).toBe(better.plan);
  expect(keptAt(gain)).toBe(old.plan);
});

test("a tour gets its old order back, unless the new one pays", () => {
  const {week, mending} = prepare({}, "Mon");
  expect(keepOrder(week, week.weights, mending, planOf(week, {...OLD, "N1 Mon": "b e a"}))).toEqual(mending.previous);
  const shuffled = planOf(week, {...OLD, "N1 Mon": "c b e a", "N1 Tue": "d"});
  const roomy = roadWeek({shiftMinutes: 200});
  expect(keepOrder(roomy, week.weights, mending, shuffled)[0].filter((service) => service !== 2)).toEqual(
    mending.previous[0]
  );
  // With b across the depot, going back to A drives 20 minutes more.
  const wasteful = {...mending, previous: planOf(week, {...OLD, "N1 Mon": "a b e"})};
  const detour = prepare(withService("b", {patient: "D"}), "Mon").week;
  expect(keepOrder(detour, week.weights, wasteful, mending.previous)).toEqual(mending.previous);
});
