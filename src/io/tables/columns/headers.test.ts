import {expect, test} from "vitest";
import {readDistrict} from "../../../testing/tables.js";
import {parseDayList} from "../cells/day-lists.js";

/** One service, with one more column. */
const withColumn = (title, cell) => {
  const others = /dura|minutes|^hours|time /i.test(title) ? ["", ""] : [",minutes", ",20"];
  return readDistrict({"services.csv": `patient,service${others[0]},"${title}"\nA,Wound${others[1]},"${cell}"\n`});
};

test.each([
  ["Duration [h]", "0.75", {minutes: 45}],
  ["duration_hours", "1.1", {minutes: 66}],
  ["DurationInHours", "7:30", {minutes: 450}],
  ["durata (ore)", "20 min", {minutes: 20}],
  ["Hours", "2", {minutes: 120}],
  ["duration (secs)", "900", {minutes: 15}],
  ["duration (mm:ss)", "04:30", {minutes: 4.5}],
  ["Minutes (per visit)", "25", {minutes: 25}],
  ["Time (min)", "25", {minutes: 25}],
  ["visits/week", "3", {frequency: 3}],
  ["Frequency (per day)", "1", {frequency: 7}],
  ["frequency", "twice a week", {frequency: 2}],
  ["frequency", "3x/week", {frequency: 3}],
  ["frequency", "daily", {frequency: 7}],
  ["min gap (days)", "2", {gapDays: 2}],
  ["days (not)", "Mon-Fri", {days: ["Sat", "Sun"]}],
  ["Excluded days", "Tue-Sun", {days: ["Mon"]}]
])("the header %s over %s", async (title, cell, expected) => {
  expect((await withColumn(title, cell)).week.services[0]).toMatchObject(expected);
});

test.each([
  ["minutes (per week)", "60", /says "weekly", which is not understood, and may change.*length of one visit/],
  ["duration (15 min units)", "2", /not understood, and may change/],
  ["duration (hh:mm)", "1.30", /The header says h:mm/],
  ["total minutes", "60", /no column "minutes".*Not understood: "total minutes"/],
  ["frequency (per month)", "2", /says "month"/],
  ["frequency (every n days)", "2", /may change/],
  ["frequency (per 2 weeks)", "2", /may change/],
  ["Times per day", "2", /2 visits a day/],
  ["visits/day", "3", /3 visits a day/],
  ["gap (max)", "2", /says "max"/],
  ["gap (hours)", "12", /says "hours"/],
  ["days (not in summer)", "Mon", /may change/],
  ["frequency", "#DIV/0!", /cell D2 shows the error #DIV\/0!/]
])("the header %s over %s is refused", async (title, cell, message) => {
  await expect(withColumn(title, cell)).rejects.toThrow(message);
});

test.each([
  ["minutes (with travel)", /says "with travel", which is not understood/],
  ["frequency per month", /row 2: column D \("frequency per month"\) was not used/],
  ["max gap", /"max gap"\) was not used/],
  ["preferred nurse", /"preferred nurse"\) was not used/],
  ["Cancelled", /"Cancelled"\) was not used/]
])("the header %s earns a warning", async (title, message) => {
  expect((await withColumn(title, "5")).warnings.join()).toMatch(message);
});

test("days off are the other days, and metres are not kilometres", async () => {
  const {week} = await readDistrict({
    "nurses.csv": "nurse,days (off)\nN1,weekend\nN2,",
    "places.csv": "place,kind,x (m),y [m]\nBase,depot,0,0\nA,patient,3000,500\nB,patient,0,1\nC,patient,1,0"
  });
  expect(week.nurses.map(({days}) => days.length)).toEqual([5, 7]);
  expect(week.patients[0]).toEqual({id: "A", x: 3, y: 0.5});
});

test("lengths that look like hours earn a warning, as does a title that says so", async () => {
  const {warnings} = await readDistrict({
    "services.csv": "Durations in hours\npatient,service,duration\nA,x,1\nB,x,1.5\nC,x,2"
  });
  expect(warnings).toEqual([
    expect.stringMatching(/row 1: this title/),
    expect.stringMatching(/3 minutes at most.*rows 3, 4, 5/)
  ]);
});

test.each([
  ["Mo-Do", [0, 1, 2, 3]],
  ["Mo, Di, Fr", [0, 1, 4]],
  ["ma t/m wo", [0, 1, 2]],
  ["ma wo vr", [0, 2, 4]],
  ["lu ma do", [0, 1, 6]],
  ["du lundi au jeudi", [0, 1, 2, 3]],
  ["ma ti to fr", [0, 1, 3, 4]],
  ["Tu Th", [1, 3]],
  ["segunda-feira e sexta", [0, 4]],
  ["Mon e ven", [0, 4]]
])("days: %s", (text, days) => {
  expect(parseDayList(text).days).toEqual(days);
});

test.each(["ma", "do", "di", "so", "ma-do", "ma di", "T", "1", "2 4", "Mon-", "Mon-Fri except Wed", "Mon ma"])(
  "days: %s is refused",
  (text) => {
    expect(() => parseDayList(text)).toThrow("Write days as");
  }
);
