import {expect, test} from "vitest";
import {applyWhatIf} from "../analysis/what-if.js";
import {builtInWeek} from "./catalogue.js";
import {withEdits} from "./week-edits.js";

test("a what-if and the board make the same week, and keep its version and shifts", () => {
  const tiny = builtInWeek("tiny");
  const shifts = ["Mon", "Tue"].map((day) => ({day, from: 480, to: 600}));
  const week = {...tiny, format: "rounds-week/3", nurses: tiny.nurses.with(0, {...tiny.nurses[0], shifts})};
  const edited = withEdits(week, {away: [{nurse: "N1", day: "Tue"}], shiftCut: 10});
  expect(edited).toMatchObject({format: "rounds-week/3", shiftMinutes: tiny.shiftMinutes - 10});
  expect(edited.nurses[0].days).not.toContain("Tue");
  expect(edited.nurses[0].shifts).toEqual([{day: "Mon", from: 480, to: 590}]);
  expect(applyWhatIf(week, {absentNurse: 1, absentDay: 2, shiftCut: 10, extraDemand: 0})).toEqual(edited);
});
