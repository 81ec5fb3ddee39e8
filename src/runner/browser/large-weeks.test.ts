import {expect, test} from "vitest";
import {generateWeek} from "../../io/generator/generate.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {forWorker, indexWeekInSlices, packed, unpacked} from "./large-weeks.js";

const week = generateWeek({nurses: 2, patients: 650, visits: 650});
week.travelMinutes[650][1] = 0.1;
const sameNumbers = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));

test("a large week comes out of its parcel as it went in, and a small one is not packed", async () => {
  const own = {week, notices: ["one"]};
  const parcel = await packed(own);
  expect(parcel.week.travelMinutes).toBeUndefined();
  const back = await unpacked(parcel);
  expect(JSON.stringify(back) === JSON.stringify(own)).toBe(true);
  const small = {week: generateWeek({patients: 5})};
  expect(await unpacked(await packed(small))).toBe(small);
});

test("slices give the same table, from a matrix or from coordinates, and a worker gets its own copy", async () => {
  for (const file of [week, {...week, travelMinutes: undefined}]) {
    const sliced = await indexWeekInSlices(file);
    const {sent} = await forWorker(sliced, (sent) => ({sent}));
    expect(sameNumbers(sliced.travel, indexWeek(file).travel)).toBe(true);
    expect(sameNumbers(sent.travel, sliced.travel)).toBe(true);
    expect(sent.travel.buffer === sliced.travel.buffer).toBe(false);
  }
});
