import fc from "fast-check";
import {expect, test} from "vitest";
import {qualifies} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {builtInWeek} from "../catalogue.js";
import {parseWeek} from "../week.js";
import {generateWeek} from "./generate.js";
import {withWindowWidth} from "./windows.js";

const share = fc.constantFrom(0, 0.05, 0.5, 1);
const anyOptions = fc.record({
  seed: fc.nat().map(String),
  nurses: fc.integer({min: 1, max: 15}),
  patients: fc.integer({min: 1, max: 20}),
  pinned: share,
  windowMinutes: fc.constantFrom(0, 45, 1440),
  ...Object.fromEntries(
    ["windows", "skills", "named", "ownHours", "bases", "pairs", "sequences"].map((k) => [k, share])
  )
});

test("whatever the rules, every visit has a nurse on each of its days, and every link has two", () => {
  fc.assert(
    fc.property(anyOptions, (options) => {
      const week = parseWeek(generateWeek(options));
      const able = (service, day) => week.nurses.filter((n) => n.days.includes(day) && qualifies(n, service));
      expect(week.services.filter((service) => service.days.some((day) => !able(service, day).length))).toEqual([]);
      for (const link of week.links ?? []) {
        const [first, second] = [link.first, link.second].map((id) => week.services.find((s) => s.id === id));
        for (const day of first.days) {
          expect(new Set([...able(first, day), ...able(second, day)]).size).toBeGreaterThan(1);
        }
      }
    })
  );
});

test("rules are laid over the week that the same seed gives without them", () => {
  const options = {seed: "3", scale: 0.5};
  const [plain, ruled] = [generateWeek(options), generateWeek({...options, rules: true})];
  const places = plain.travelMinutes.length;
  expect([plain.format, ruled.format]).toEqual(["rounds-week/1", "rounds-week/2"]);
  expect(ruled.services.filter(({id}) => !id.endsWith("b"))).toMatchObject(plain.services);
  expect(ruled.travelMinutes.slice(0, places).map((row) => row.slice(0, places))).toEqual(plain.travelMinutes);
});

test("a share is kept, and a rule that is not asked for is left out", () => {
  const week = generateWeek({scale: 0.5, windows: 0.4, windowMinutes: 90});
  const widths = week.services.flatMap(({window}) => (window ? [window[1] - window[0]] : []));
  expect(widths).toEqual(Array(Math.round(0.4 * week.services.length)).fill(90));
  expect(indexWeek(week).rules).toHaveLength(1);
  expect(generateWeek({scale: 0.5, rules: true, pairs: 0, sequences: 0}).links).toBeUndefined();
});

test.each(["ferrara-rules", "small-rules"])("%s has every rule", (name) => {
  const {services, nurses, links} = parseWeek(builtInWeek(name));
  const unused = (entries, fields) => fields.filter((field) => entries.every((entry) => entry[field] === undefined));
  expect(unused(services, ["window", "skill", "nurses"])).toEqual([]);
  expect(unused(nurses, ["startMinute", "shiftMinutes", "base", "skills"])).toEqual([]);
  expect(new Set(links.map(({minMinutes}) => minMinutes > 0))).toEqual(new Set([true, false]));
});

test("setting the windows' width keeps their middles, and gives what the generator would", () => {
  const week = generateWeek({scale: 0.3, rules: true});
  expect(withWindowWidth(week, 30)).toEqual(generateWeek({scale: 0.3, rules: true, windowMinutes: 30}));
  const services = [{window: [540, 600]}, {window: [0, 60]}, {}];
  expect(withWindowWidth({services}, 120).services).toEqual([{window: [510, 630]}, {window: [0, 120]}, {}]);
});

test("a bad share or width is refused with the remedy", () => {
  expect(() => generateWeek({pairs: 2})).toThrow("The share given for pairs is 2. Give a number from 0 to 1.");
  expect(() => generateWeek({windowMinutes: -5})).toThrow("Give a number from 0 to 1440");
});
