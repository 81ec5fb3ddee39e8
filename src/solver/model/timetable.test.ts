import {describe, expect, test} from "vitest";
import {describeLateness, lateVisits} from "../../analysis/lateness.js";
import {auditPlan} from "../../analysis/risk-audit.js";
import {parseWeek} from "../../io/week.js";
import {planOf, roadFile} from "../../testing/weeks.js";
import {integerModel} from "../exact/integer-model.js";
import {runIterations} from "../result.js";
import {KnockOn} from "../simulation/knock-on.js";
import {scorePlan} from "./objectives.js";
import {brokenRules} from "./rules.js";
import {planTimetable} from "./timetable.js";
import {indexWeek} from "./index-week.js";

const oneScenario = (delays) => ({count: 1, visit: (_, service) => [delays[service]], drive: () => undefined});

// One Monday on the road D(−10) ── depot(0) ── A(10) ── B(15) ── C(20). Each service takes 10 minutes, and is at the
// patient of its first letter. Tours leave at 480, and the shift is 100.
function fileOf(services, changes = {}, nurses = {}) {
  return roadFile({
    format: "rounds-week/2",
    days: ["Mon"],
    nurses: ["N1", "N2"].map((id) => ({id, days: ["Mon"], ...nurses[id]})),
    services: Object.entries(services).map(([id, rules]) => ({
      id,
      patient: id[0].toUpperCase(),
      minutes: 10,
      frequency: 1,
      ...rules
    })),
    ...changes
  });
}

function outcome(file, N1, N2) {
  const week = indexWeek(parseWeek(file));
  const plan = planOf(week, {"N1 Mon": N1, ...(N2 && {"N2 Mon": N2})});
  const starts = planTimetable(week, plan).tours.map(({visits}) => visits.map(({start}) => start));
  return {week, plan, starts, ...scorePlan(week, plan), faults: brokenRules(week, plan).map(({message}) => message)};
}

const link = (first, second, minMinutes = 0, maxMinutes = 0) => ({first, second, minMinutes, maxMinutes});

describe("each rule, by hand", () => {
  test("waiting counts towards overtime and not workload, and lateness is summed", () => {
    const file = fileOf({a: {window: [550, 560]}, b: {window: [500, 560]}, c: {window: [500, 568]}});
    expect(outcome(file, "a b c")).toMatchObject({
      ...{starts: [[550, 565, 580], []], faults: []},
      ...{u: 70, w: 30, travel: 40, lateness: 17, maxLateness: 12, cost: 70 + 300 + 17}
    });
  });

  test("the week's weights make cost and f", () => {
    const weights = {u: 0, loyalty: 7, travel: 0.5, maxLateness: 2};
    const file = fileOf({a: {window: [0, 487]}, a2: {}}, {weights});
    expect(outcome(file, "a", "a2")).toMatchObject({cost: 20 + 3 + 6, f: 29 + 7});
  });

  test("a nurse has her own start, shift and base", () => {
    const positions = [0, 10, 15, 20, -10, 18];
    const travelMinutes = positions.map((from) => positions.map((to) => Math.abs(from - to)));
    const own = {N2: {startMinute: 420, shiftMinutes: 11, base: "North"}};
    const file = fileOf({a: {}, c: {}}, {startMinute: 500, bases: [{id: "North"}], travelMinutes}, own);
    expect(outcome(file, "a", "c")).toMatchObject({starts: [[510], [422]], travel: 24, w: 3});
  });

  test("skills and named nurses are hard", () => {
    const file = fileOf({a: {skill: "wounds"}, b: {nurses: ["N1"]}}, {}, {N1: {skills: ["wounds"]}});
    expect(outcome(file, "a b").faults).toEqual([]);
    expect(outcome(file, "a", "b").faults).toEqual(["b on Mon is with N2, who is not among its named nurses"]);
    expect(outcome(file, "b", "a").faults).toEqual(["a on Mon needs the skill wounds, which N2 lacks"]);
  });

  test.each([
    ["together, the first nurse waits", link("b", "b2"), [[525], [490, 525]]],
    ["the second keeps its least gap", link("b2", "b", 20, 30), [[545], [490, 525]]],
    ["the first is held back to keep the longest gap", link("b", "b2", 5, 12), [[513], [490, 525]]]
  ])("linked visits: %s", (_, pair, starts) => {
    expect(outcome(fileOf({b: {}, b2: {}, d: {}}, {links: [pair]}), "b", "d b2")).toMatchObject({starts, faults: []});
  });

  test("links need two nurses, who do not wait on each other", () => {
    const services = {a: {}, a2: {}, b: {}, b2: {}};
    const file = fileOf(services, {links: [link("a", "a2"), link("b", "b2")]});
    expect(outcome(file, "a b", "a2 b2").faults).toEqual([]);
    expect(outcome(file, "a b", "b2 a2").faults[0]).toContain("wait without end on Mon");
    expect(outcome(file, "a a2 b", "b2").faults[0]).toContain("N1 gives both on Mon");
    // With room in one gap, crossing is allowed: a2 starts 30 minutes after a.
    const roomy = fileOf(services, {links: [link("a", "a2", 0, 30), link("b", "b2")]});
    expect(outcome(roomy, "a b", "b2 a2")).toMatchObject({
      starts: [
        [490, 505],
        [505, 520]
      ],
      faults: []
    });
  });

  test("version 1 has none of them", () => {
    const file = {...fileOf({a: {window: [550, 560], skill: 5}}, {weights: {u: 3}}), format: "rounds-week/1"};
    expect(outcome(file, "a")).toMatchObject({starts: [[490], []], f: 30});
    expect(indexWeek(file).rules).toEqual([]);
  });
});

describe("a delay that crosses a link", () => {
  const file = fileOf({b: {}, b2: {}, c: {window: [480, 540]}, d: {}}, {links: [link("b", "b2")]});

  test("is explained by who, when and why", () => {
    const {week, plan} = outcome(
      {...file, services: file.services.with(3, {...file.services[3], window: [495, 600]})},
      "b c",
      "d b2"
    );
    expect(lateVisits(week, plan).map((late) => describeLateness(week, late))).toEqual([
      "N1 starts at C at 09:05 on Mon, 5 min after the window closed at 09:00. " +
        "N2 cannot start at D before 08:15, 2 visits come first with no break, and N1 has to wait for N2 at B."
    ]);
  });

  test("makes another nurse late under noise", () => {
    // c starts just as its window closes, so it is late whenever d and b together run long.
    const {week, plan} = outcome(file, "b c", "d b2");
    const times = new KnockOn(week, planTimetable(week, plan).tours, oneScenario([-1, 9, 0, 4]));
    times.play(0);
    expect(times.legs.flatMap(({visit}, leg) => (visit ? [times.lateness(leg)] : []))).toEqual([0, 0, 0, 3]);
    expect(auditPlan(week, plan, {spread: 5}).visits).toMatchObject([{service: 2, lateChance: expect.closeTo(0.5, 1)}]);
  });

  test("runs over a longest gap that it leaves no way to keep", () => {
    const crossing = fileOf({a: {}, a2: {}, b: {}, b2: {}}, {links: [link("a", "a2", 0, 30), link("b", "b2")]});
    const {week, plan} = outcome(crossing, "a b", "b2 a2");
    const times = new KnockOn(week, planTimetable(week, plan).tours, oneScenario([4, 0, 0, 0]));
    times.play(0);
    expect([...times.start].filter((_, leg) => times.legs[leg].visit)).toEqual([490, 509, 509, 524]);
  });
});

test.each([
  [fileOf({a: {skill: "wounds"}}), "a needs a nurse with the skill wounds, and there is none"],
  [fileOf({a: {skill: "x"}}, {}, {N1: {skills: ["x"], days: []}}), "no such nurse is on duty on Mon"],
  [
    fileOf({a: {skill: "x"}, a2: {skill: "x"}}, {links: [link("a", "a2")]}, {N1: {skills: ["x"]}}),
    "only one such nurse is on duty on Mon"
  ],
  [fileOf({a: {nurses: ["N9"]}}), "unknown nurse N9"],
  [fileOf({a: {}}, {}, {N1: {base: "North"}}), "unknown base North"],
  [fileOf({a: {window: [600, 500]}}), "closes (500) before it opens (600)"],
  [fileOf({a: {window: [600, 700]}}, {maxOvertimeMinutes: 0}), "a cannot end before minute 610"],
  [fileOf({a: {}, b: {}}, {links: [link("a", "b")]}), "joins two patients"],
  [fileOf({a: {}, a2: {}, a3: {}}, {links: [link("a", "a2"), link("a", "a3")]}), "a is in two links"],
  [fileOf({a: {}}, {weights: {trave: 1}}), "weights.trave is unknown"]
])("an impossible week is refused with its cause: %#", (file, cause) => {
  expect(() => parseWeek(file)).toThrow(cause);
});

test("what does not know a rule refuses it by name", () => {
  const week = indexWeek(fileOf({a: {window: [500, 600], nurses: ["N1"]}}));
  for (const engine of ["thesis", "restart"]) {
    expect(() => runIterations(week, {engine}, 1)).toThrow(/does not know time windows or named nurses.*tuned engine/);
  }
  expect(() => integerModel(week)).toThrow("The exact model does not know time windows");
});
