// One test for each folder of testing/inputs. The tests in tables/ try other files of the same kinds.
import {expect, test} from "vitest";
import {indexWeek} from "../solver/model/index-week.js";
import {DEPOT_AT, readFiles, sample} from "../testing/tables.js";
import {checkPlans} from "./check-plan.js";
import {nurseCalendar} from "./export/calendar.js";
import {rosters} from "./export/roster.js";

const read = (folder, options?) => readFiles(sample(folder), options);
const MATRIX = [
  [0, 12, 9, 14],
  [13, 0, 18, 20],
  [9, 17, 0, 16],
  [15, 21, 16, 0]
];
const inMinutes = (seconds) => seconds.map((row) => row.map((value) => value / 60));
const service = (fields) => expect.objectContaining(fields);

test.each([
  ["frequency-per-day", /row 2, column D \(frequency\).*2 visits a day.*a row .*for each time of day/],
  ["days-dutch", /^nurses.csv, row 3, column B \(days\): cannot use "ma do". It is ambiguous[^\n]*$/],
  ["twice-daily", /^(?!.*Allow more days).*row 5.*14 visits in 7 days.*a row .*for each time of day/],
  ["flat-visit-list", /^No depot is given.*--depot [\d.,]+$/],
  ["xlsx-error-frequency", /sheet Services, row 2, column D \(frequency\): cell D2 shows the error #N\/A/],
  ["xlsx-typed-7-30", /row 2, column C \(minutes\): cannot use "7:30". It could be hours or minutes/],
  ["xlsx-typed-30-00", /row 2, column C \(minutes\): cannot use "30:00:00". It could be hours or minutes/],
  ["json-nan-no-line", /week.json, line 79, column 4: .*NaN/],
  ["bigM-2147483647", /from A to B\) is 2147483647, and the limit is 1,000,000,000/]
])("%s is refused", async (folder, message) => {
  await expect(read(folder)).rejects.toThrow(message);
});

test.each([
  ["duration-hrs", {services: [30, 60, 90].map((minutes) => service({minutes}))}, /gives hours/],
  [
    "matrix-seconds-labelled",
    {
      travelMinutes: inMinutes([
        [0, 240, 180, 280],
        [260, 0, 360, 400],
        [180, 340, 0, 320],
        [300, 420, 320, 0]
      ])
    },
    /travel.csv gives seconds/
  ],
  ["matrix-long", {travelMinutes: MATRIX}],
  ["matrix-no-corner", {travelMinutes: MATRIX}],
  [
    "matrix-triangle",
    {
      travelMinutes: [
        [0, 12, 9, 15],
        [12, 0, 17, 21],
        [9, 17, 0, 16],
        [15, 21, 16, 0]
      ]
    },
    /mirrored/
  ],
  [
    "visit-rows-day",
    {services: [["Mon", "Wed", "Fri"], ["Tue"], ["Thu"]].map((days) => service({days, frequency: days.length}))}
  ],
  ["xlsx-merged-days", {services: [{}, {days: ["Tue"]}, {days: ["Tue"]}]}],
  ["xlsx-padded-ids", {patients: [{id: "0007"}, {id: "0008"}, {id: "0009"}]}],
  ["xlsx-extra-sheet", {services: [{}, {}, {}]}, /sheet Contacts is none of the four tables, and was left out/],
  ["xlsx-wide-stray", {services: [{minutes: 20}, {minutes: 10}, {minutes: 45}]}, /row 20000: .*left out/]
])("%s is read, with no warning", async (folder, expected, notice = /./) => {
  const {week, notices, warnings} = await read(folder);
  expect(week).toMatchObject({format: "rounds-week/1", ...expected});
  expect(notices.join("\n")).toMatch(notice);
  expect(warnings).toEqual([]);
});

test.each([
  ["matrix-seconds", /look like seconds.*See travel.csv/],
  ["matrix-all-zero", /every travel time is 0, as in a template/],
  ["days-no-frequency", /services.csv, rows 2, 3: .*only one visit.*"frequency"/],
  ["xlsx-time-general", /under a minute.*0:30 becomes 0.02.*sheet Services, row 2/],
  ["xlsx-hidden-row", /sheet Services, row 3: hidden/],
  ["xlsx-hidden-sheet", /sheet Old is hidden, and was left out/]
])("%s earns a warning, which is among the notices too", async (folder, message) => {
  const {notices, warnings} = await read(folder);
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect(notices).toContain(warnings[0]);
});

test.each(["xlsx-hidden-sheet", "xlsx-extra-sheet"])("%s gives no travel times", async (folder) => {
  expect((await read(folder)).week.travelMinutes).toBeUndefined();
});

test("osrm-json-with-tables is read as seconds, in the order of the places", async () => {
  const {week, notices} = await read("osrm-json-with-tables");
  expect(week.travelMinutes).toEqual(inMinutes(MATRIX));
  expect(notices).toContain("table.json was read as seconds, in the order of the places: Base, A, B, C.");
});

test("json-near-miss-keys names each unused key, and what may have been meant", async () => {
  expect((await read("json-near-miss-keys")).warnings).toEqual(
    [
      /"maxOvertime" was not used.*"maxOvertimeMinutes"/,
      /"shiftMinutes" of N2.*rounds-week\/2/,
      /"timeWindow" of SA.*"window".*rounds-week\/2/,
      /"gap_days" of SA.*"gapDays"\?$/,
      /"allowedDays" of SB.*"days"\?$/
    ].map((pattern) => expect.stringMatching(pattern))
  );
});

test("flat-visit-list is a week once it has a depot, and its present roster is a valid plan", async () => {
  const {week, roster} = await read("flat-visit-list", {depot: DEPOT_AT});
  expect(week).toMatchObject({
    depot: DEPOT_AT,
    nurses: [
      {id: "N1", days: ["Mon", "Wed"]},
      {id: "N2", days: ["Tue"]}
    ],
    services: [
      {patient: "A", frequency: 2, days: ["Mon", "Wed"]},
      {patient: "B", frequency: 1, days: ["Tue"]}
    ]
  });
  const [{faults, objectives}] = checkPlans(indexWeek(week), roster);
  expect(faults).toEqual([]);
  // A lives 5.63 km away: 20 minutes of care, and twice 3.5 + 1.45 × 5.63 of driving.
  expect(objectives.f).toBeCloseTo(43.33, 1);
});

async function calendar(files, tours, date = "2027-01-04", options = {}) {
  const {week: file} = await readFiles(files, options);
  const week = indexWeek(file);
  const [{plan}] = checkPlans(week, tours instanceof Uint8Array ? JSON.parse(String(tours)) : {tours});
  return nurseCalendar(week, rosters({file, week, plan})[0], date);
}

test("three-day-week keeps its weekdays, and says how its gaps count", async () => {
  const files = sample("three-day-week");
  const tours = ["Monday", "Wednesday", "Friday"].map((day) => ({nurse: "N1", day, services: ["S1"]}));
  expect((await calendar(files, tours)).match(/(?<=^DTSTART:)\d+/gm)).toEqual(["20270104", "20270106", "20270108"]);
  await expect(calendar(files, tours, "2027-01-05")).rejects.toThrow("is a Tue, but the week begins on Mon");
  const withGap = String(files["week.json"]).replace('"frequency":3', '"frequency":3,"gapDays":1');
  await expect(readFiles({"week.json": withGap})).rejects.toThrow(
    /Gaps count only the days that the week lists.*list them/
  );
});

test("ics-newline-nurse has its name escaped", async () => {
  const {"plan.json": plan, ...tables} = sample("ics-newline-nurse");
  const text = await calendar(tables, plan);
  expect(text).toContain("X-WR-CALNAME:Nurse One\\n(part time)\\, week\r\n");
  expect(text).not.toMatch(/(?<!\r)\n/);
});

test("ics-uid-shift keeps each UID with its patient, and apart from another team's", async () => {
  const files = sample("ics-uid-shift");
  const uids = async (name, options?) => {
    const tables = {places: files["places.csv"], nurses: files["nurses.csv"], services: files[`${name}.csv`]};
    return (await calendar(tables, files[`${name}.json`], undefined, options)).match(/^UID:.*/gm);
  };
  const before = await uids("before");
  expect(await uids("after")).toEqual(before.slice(1));
  const others = [
    ...(await uids("before", {name: "north"})),
    ...(await uids("before", {depot: {lat: 44.9, lon: 11.6}}))
  ];
  expect(new Set([...before, ...others]).size).toBe(9);
});
