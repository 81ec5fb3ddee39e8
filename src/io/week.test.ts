import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {indexWeek} from "../solver/model/index-week.js";
import {visitCount} from "../solver/model/week.js";
import {runIterations} from "../solver/result.js";
import {awkwardFile, roadFile} from "../testing/weeks.js";
import {BUILT_IN_WEEKS, builtInWeek, STAND_INS} from "./catalogue.js";
import {checkPlans, parseStart} from "./check-plan.js";
import {SERVICE_TYPES} from "./generator/ferrara.js";
import {generateWeek} from "./generator/generate.js";
import {jsonText} from "./json-text.js";
import {resultFile} from "./plan-file.js";
import {parseSettings} from "./settings.js";
import {weekNotices} from "./week-notices.js";
import {parseWeek} from "./week.js";

const road = roadFile();
const withService = (change) => roadFile({services: [{...road.services[0], ...change}]});

describe("an impossible week is refused with its cause", () => {
  const fiveDays = ["Mon", "Tue", "Wed", "Thu", "Fri"];
  test.each([
    [
      {...withService({id: "S17", frequency: 4, days: fiveDays}), days: [...fiveDays, "Sat", "Sun"]},
      "S17 needs 4 visits with a day between, but is allowed only Mon to Fri"
    ],
    [
      roadFile({nurses: [{id: "N1", days: ["Mon", "Tue"]}]}),
      "d needs 1 visit and is allowed Wed, but nobody is on duty on Wed"
    ],
    [withService({patient: "Z"}), "a is for the unknown patient Z"],
    [withService({days: ["Monday"]}), 'a names the unknown day "Monday"'],
    [withService({minutes: "20"}), 'services[0] (a).minutes must be a number of minutes, 0 or more, not "20"'],
    [withService({frequency: undefined}), "services[0] (a).frequency is missing"],
    [roadFile({services: [road.services[0], road.services[0]]}), "Duplicate id: a appears twice among the services"],
    [roadFile({travelMinutes: road.travelMinutes.with(2, [1, 2])}), "ragged: row 2 (from B) has 2 values"],
    [
      roadFile({travelMinutes: road.travelMinutes.with(1, [-3, 0, 1, 1, 1])}),
      "travelMinutes[1][0] (from A to the depot) is negative"
    ],
    [roadFile({travelMinutes: undefined}), "There are no x and y (or lat and lon) for the depot"],
    [roadFile({format: "rounds-week/4"}), 'format must be "rounds-week/1"'],
    [roadFile({patients: Array(5001).fill({id: "A"})}), "patients must have at most 5000 entries"],
    [null, "The week must be an object"]
  ])("%#", (week, message) => {
    expect(() => parseWeek(week)).toThrow(message);
  });
});

test("null stands for a field that is left out", () => {
  const week = parseWeek({...withService({days: null, gapDays: null}), maxOvertimeMinutes: null});
  expect(indexWeek(week)).toMatchObject({maxOvertimeMinutes: Infinity, services: [{days: 0b111, gapDays: 0}]});
});

test("valid weeks survive being written and read", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      expect(parseWeek(JSON.parse(jsonText(awkwardFile(seed))))).toEqual(awkwardFile(seed));
    })
  );
});

test("odd coordinates earn a warning", () => {
  const week = builtInWeek("tiny");
  const moved = (change) =>
    weekNotices({...week, patients: week.patients.with(0, {...week.patients[0], ...change})}).join();
  expect(moved({})).toBe("");
  expect(moved({lat: 11.6, lon: 44.8})).toMatch(/P1 is .* look swapped/);
  expect(moved({lat: 49.35})).toMatch(/P1 is 50\d km .* Check its coordinates/);
  const swap = (place) => ({...place, lat: place.lon, lon: place.lat});
  expect(weekNotices({...week, depot: swap(week.depot), patients: week.patients.map(swap)}).join()).toMatch("swapped");
});

describe("the generator", () => {
  test("hits any number of patients and visits with a valid week", () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.integer({min: 1, max: 30}),
        fc.integer({min: 1, max: 60}),
        fc.nat(200),
        (seed, nurses, patients, more) => {
          const week = parseWeek(generateWeek({seed: String(seed), nurses, patients, visits: patients + more}));
          expect([
            week.nurses.length,
            new Set(week.services.map(({patient}) => patient)).size,
            visitCount(week)
          ]).toEqual([nurses, patients, patients + more]);
        }
      )
    );
  });

  test("keeps the thesis's facts", () => {
    expect(indexWeek(generateWeek()).onDuty.map((nurses) => nurses.length)).toEqual([12, 12, 12, 12, 12, 4, 1]);
    const minutes = SERVICE_TYPES.map((type) => type.minutes);
    expect([minutes.length, Math.min(...minutes), Math.max(...minutes)]).toEqual([42, 5, 60]);
    const printed = readFileSync("data/thesis/ils.csv", "utf8").trim().split("\n").slice(1);
    expect(STAND_INS.map(({recipe}) => [recipe.visits, recipe.patients])).toEqual(
      printed.map((line) => line.split(",").slice(1, 3).map(Number))
    );
  });

  test.each(Object.keys(BUILT_IN_WEEKS))("still makes data/weeks/%s.json, which links rely on", (name) => {
    expect(builtInWeek(name)).toEqual(JSON.parse(readFileSync(`data/weeks/${name}.json`, "utf8")));
  });
});

describe("plans", () => {
  const week = indexWeek(road);
  const saved = (method) => JSON.parse(jsonText(resultFile(week, {...runIterations(week, {method}, 200), seconds: 1})));

  test.each(["ils", "moils", "simils", "mosimils"])(
    "of %s are read back valid, and their run repeats them",
    (method) => {
      const file = saved(method);
      const {settings, budget} = parseSettings(file.run);
      expect(checkPlans(week, file).map(({plan, faults}) => [plan, faults])).toEqual(
        runIterations(week, settings, budget.iterations).plans.map(({plan}) => [plan, []])
      );
    }
  );

  test("that lie, or belong to another week, are found out", () => {
    const file = saved("ils");
    expect(checkPlans(week, {...file, objectives: {f: 1}})[0].faults).toEqual([
      `f is stated as 1, but is ${file.objectives.f}`
    ]);
    const stray = {
      tours: [...file.tours, {nurse: "N9", day: "Mon", services: ["a"]}, {...file.tours[0], services: ["z"]}]
    };
    expect(checkPlans(week, stray)[0].faults.join()).toMatch(/no such nurse.*two tours.*no service z/);
    expect(() => parseStart(week, {tours: file.tours.slice(1)})).toThrow("does not fit this week");
  });
});
