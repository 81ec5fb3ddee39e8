import {expect, test} from "vitest";
import {check, solve} from "../index.js";
import {roadFile} from "../testing/weeks.js";
import {recordNotice} from "./record-notice.js";

test("a record without a revision still works, and is no exact replay only where its engine has changed", async () => {
  const week = roadFile();
  const [tuned, thesis] = await Promise.all(["tuned", "thesis"].map((engine) => solve(week, {engine, iterations: 3})));
  const older = (record) => ({...record, run: {...record.run, revision: undefined}});
  expect([tuned.run.revision, thesis.run.revision]).toEqual([4, 1]);
  expect([tuned, older(thesis), {tours: tuned.tours}, null].map(recordNotice).filter(Boolean)).toEqual([]);
  expect(recordNotice(older(tuned))).toMatch(/revision 1 of the tuned engine.*no exact replay/);
  expect(check(week, older(tuned))[0].faults).toEqual([]);
  expect((await solve(week, {start: older(tuned), iterations: 1})).objectives.f).toBeLessThanOrEqual(
    tuned.objectives.f
  );
});
