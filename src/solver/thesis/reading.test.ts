import {expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {planOf, roadFile, roadWeek} from "../../testing/weeks.js";
import {THESIS_WEIGHTS} from "../model/objectives.js";
import {nursesByPatient} from "../model/plan.js";
import {indexWeek} from "../model/index-week.js";
import {Run} from "../run.js";
import {withDefaults} from "../settings.js";
import {Draft} from "../draft/draft.js";
import {localSearch} from "./local-search.js";
import {READING} from "./reading.js";

test("read literally, M2 and M3 leave a patient with two nurses alone, and still work on one with three", () => {
  // Each nurse has one like visit to A, so M1 has nothing to gain.
  const loyaltyAfter = (count, reading) => {
    const ids = ["N1", "N2", "N3"].slice(0, count);
    const week = roadWeek({
      nurses: ids.map((id) => ({id, days: ["Mon"]})),
      services: ids.map((id) => ({...roadFile().services[4], id}))
    });
    const plan = planOf(week, Object.fromEntries(ids.map((id) => [`${id} Mon`, id])));
    return localSearch({draft: new Draft(week, plan, {weights: {...THESIS_WEIGHTS, loyalty: 0}}), ...reading})[1]
      .objectives.loyalty;
  };
  expect([2, 3].map((count) => loyaltyAfter(count, READING.ours))).toEqual([0, 0]);
  expect([2, 3].map((count) => loyaltyAfter(count, READING.literal))).toEqual([1, 0]);
});

test.each([
  ["ours", Math.max],
  ["literal", Math.min]
])("under the reading %s, the perturbation begins at its own end of the ranking", (reading, end) => {
  const week = indexWeek(builtInWeek("medium"));
  const run = new Run(week, withDefaults({reading, removalP: 1}));
  run.advanceTo(0);
  const teams = nursesByPatient(week, run.engine.plan()).map(({size}) => size);
  run.step();
  expect(new Set(teams).size).toBeGreaterThan(1);
  expect(teams[run.engine.removedPatients()[0]]).toBe(end(...teams));
});
