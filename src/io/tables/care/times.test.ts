// When nurses work, and when visits are due.
import {expect, test} from "vitest";
import {hoursOn} from "../../../solver/model/week-file.js";
import {readFiles, sample} from "../../../testing/tables.js";
import {weekTables} from "../../export/week-tables.js";

const depot = {lat: 52.2, lon: -1.5};
const read = (folder, options?) => readFiles(sample(folder), {depot, ...options});
const visits = (titles, ...rows) =>
  [`client,lat,lon,service,${titles}`, ...rows.map((row) => `A,52.21,-1.51,Wash,${row}`)].join("\n");
const readNurses = (nurses, v = visits("day,minutes", "Mon,30")) => readFiles({nurses, v}, {depot});
const readList = (titles, ...rows) => readFiles({v: visits(titles, ...rows)}, {depot});
const rotaOf = (week, nurse = 0) =>
  week.days
    .flatMap((day) => hoursOn(week, week.nurses[nurse], day).map(({from, to}) => `${day} ${from / 60}-${to / 60}`))
    .join(", ");

test.each([
  ["nurse,Mon,Tue,Wed\nAnn,07:00-14:00; 16:00-22:00,A/L,21:30-07:00", "Mon 7-14, Mon 16-22, Wed 21.5-31"],
  ["Name,Monday 18/01,Tuesday 19/01\nAnn,7am-2pm / 4pm-10pm,", "Mon 7-14, Mon 16-22"],
  ["nurse,M,T,W,T,F,S,S,hours\nAnn,x,,,x,,,,09:00-13:00", "Mon 9-13, Thu 9-13"],
  ["nurse,lun,mar,mer,gio,ven\nAnn,6,0,riposo,-,4", "Mon 8-14, Fri 8-12"],
  ["nurse,18/01/2027,19/01/2027\nAnn,07:00-11:00 17:00-22:00,OFF", "Mon 7-11, Mon 17-22"],
  ['nurse,days,hours\nAnn,Mon Tue,"07:00-11:00, 17:00-22:00"', "Mon 7-11, Mon 17-22, Tue 7-11, Tue 17-22"],
  [
    "nurse,day,start,end\nAnn,Mon,16:00,20:00\nAnn,Mon,07:00,11:00\nAnn,Wed,09:00,12:00",
    "Mon 7-11, Mon 16-20, Wed 9-12"
  ]
])("the rota %j", async (nurses, rota) => {
  expect(rotaOf((await readNurses(nurses)).week)).toBe(rota);
});

test.each([
  ["nurse,Mon,Tue\nAnn,07:00-14:00,E", /column C \(Tue\): cannot use "E". Write her hours/],
  ["nurse,Mon,Tue\nAnn,07:00-14:00; 13:00-15:00,off", /The shifts overlap/],
  ["nurse,day,hours\nAnn,Mon,07:00-14:00\nAnn,Mon,13:00-15:00", /Row 2 has the same name/]
])("the rota %j is refused", async (nurses, message) => {
  await expect(readNurses(nurses)).rejects.toThrow(message);
});

test.each([
  ["weekly hours", "37.5", {weeklyMinutes: 2250}],
  ["Hours per week", "37:30", {weeklyMinutes: 2250}],
  ["hours (per week)", "12", {weeklyMinutes: 720}],
  ["Contracted hours", "20 h", {weeklyMinutes: 1200}],
  ["break", "30 min from 09:00-11:00", {break: {minutes: 30, window: [540, 660]}}],
  ["break", "1 h between 12:00 and 14:00", {break: {minutes: 60, window: [720, 840]}}],
  ["lunch break", "12:00-12:20", {break: {minutes: 20, window: [720, 720]}}]
])("a nurse's %s: %s", async (title, cell, expected) => {
  expect((await readNurses(`nurse,days,${title}\nAnn,Mon,${cell}`)).week.nurses).toEqual([
    {id: "Ann", days: ["Mon"], ...expected}
  ]);
});

test("weekly-hours-as-daily", async () => {
  const {week, notices} = await read("weekly-hours-as-daily");
  expect(week.nurses.map(({weeklyMinutes, shiftMinutes}) => [weeklyMinutes, shiftMinutes])).toEqual([
    [960, undefined],
    [2250, undefined]
  ]);
  expect(notices.join()).toMatch("the column was read as weekly hours");
  expect((await readNurses("nurse,days,hours\nAnn,Mon-Fri,16")).week.nurses[0].weeklyMinutes).toBe(960);
});

test.each([
  ["window", "08:00-09:00 or 16:00-17:00", {window: [480, 540], laterWindows: [[960, 1020]]}],
  ["window", "23:00-01:00", {window: [1380, 1500]}],
  ["window,window binds", "08:00-10:00,end", {window: [480, 600], windowBinds: "end"}],
  ["from,finish by", "08:00,10:00", {window: [480, 600], windowBinds: "end"}],
  ["window,finish by", "08:00-10:00,09:45", {window: [480, 555]}],
  ["rest before (hours)", "2", {restMinutes: 120}]
])("a visit's %s: %s", async (titles, cells, expected) => {
  const {week} = await readList(`day,minutes,${titles}`, `Mon,30,${cells}`);
  expect(week.services).toEqual([
    {id: "S1", patient: "A", type: "Wash", minutes: 30, frequency: 1, gapDays: 0, days: ["Mon"], ...expected}
  ]);
});

test("listed times hold within the slack, and like ones are one service", async () => {
  const v = visits("day,start,minutes,carer", "Mon,09:00,30,Ann", "Tue,09:10,30,Ann", "Wed,14:00,30,Ann");
  const windows = async (options) =>
    (await readFiles({v}, {depot, ...options})).week.services.map(({window}) => window);
  expect(await windows({})).toEqual([
    [520, 570],
    [810, 870]
  ]);
  expect(await windows({slackMinutes: 0})).toEqual([
    [540, 540],
    [550, 550],
    [840, 840]
  ]);
  await expect(windows({slackMinutes: -1})).rejects.toThrow("slackMinutes must be");
});

test("hours cover a nurse's listed visits, unless a table gives them", async () => {
  // The drive takes 5.4 minutes, and hours are rounded outwards to five.
  const v = visits("day,start,minutes,carer", "Mon,07:10,50,Ann", "Mon,20:10,50,Ann", "Mon,12:10,50,Bea");
  const {week} = await readFiles(
    {v, n: "nurse,days,hours\nAnn,Mon Tue,\nBea,Mon,11:00-15:00"},
    {depot, slackMinutes: 0}
  );
  const day = (label) => `${label} 7-${490 / 60}, ${label} 20-${1270 / 60}`;
  expect([rotaOf(week), rotaOf(week, 1)]).toEqual([`${day("Mon")}, ${day("Tue")}`, "Mon 11-15"]);
});

test("the small hours of a date are in the night shift of the day before", async () => {
  const v = visits("date,start,minutes,carer", "2027-01-04,23:00,30,Ann", "2027-01-05,02:00,20,Ann");
  const {week, roster} = await readNurses("nurse,days,hours\nAnn,Mon,21:30-07:00", v);
  expect(week.services).toMatchObject([{days: ["Mon"]}, {days: ["Mon"], window: [1530, 1590]}]);
  expect(roster.tours).toMatchObject([{day: "Mon", services: ["S1", "S2"]}]);
});

test("weekday-tick-columns, and cells that say more than a tick", async () => {
  expect((await read("weekday-tick-columns")).week.services.map(({frequency}) => frequency)).toEqual([3, 7]);
  const {week} = await readList("minutes,Mon,Tue,Wed,Thu", "30,08:00,-,08:00,45");
  expect(week.services).toMatchObject(
    [
      {days: ["Mon", "Wed"], window: [450, 510]},
      {days: ["Thu"], minutes: 45}
    ].toReversed()
  );
  expect((await readList("minutes,frequency,Mon,Tue,Wed", "30,1,✓,,Y")).week.services).toMatchObject([
    {frequency: 1, days: ["Mon", "Wed"]}
  ]);
  await expect(readList("minutes,Mon,Tue", "30,2,1")).rejects.toThrow("It could count visits, nurses or hours");
});

test("utc-stamps", async () => {
  expect((await read("utc-stamps")).warnings).toEqual([expect.stringMatching(/UTC.*--time-zone/)]);
  const {week, warnings, firstDate} = await read("utc-stamps", {timeZone: "Europe/London"});
  expect([week.services.map(({days}) => days), warnings, firstDate]).toEqual([[["Mon"], ["Wed"]], [], "2027-06-07"]);
  await expect(read("utc-stamps", {timeZone: "Narnia"})).rejects.toThrow('no time zone "Narnia"');
  expect((await readList("start,minutes", "2027-06-07T08:00:00+01:00,30")).week.services[0].window).toEqual([450, 510]);
});

test.each([
  ["xlsx-ids-two-formats", [{patient: "0007"}]],
  ["xlsx-weekday-format", [{days: ["Mon"]}, {days: ["Wed"]}]],
  ["xlsx-unit-in-format", [{minutes: 90}]],
  ["xlsx-no-leading-zero", [{minutes: 30}]],
  ["xlsx-datetime-as-time", [{minutes: 30, window: [480, 540]}]],
  ["visit-past-midnight", [{minutes: 30, window: [1395, 1455]}, {minutes: 540}]]
])("%s", async (folder, services) => {
  expect((await read(folder)).week.services).toMatchObject(services);
});

test.each([
  ["overtime-free-below-worst", /S5 must start when no nurse who may give it is at work on Tue/],
  ["pair-out-of-hours", /S1, S1b need two nurses, but no two who may come are at work together/]
])("%s is warned of before the search", async (folder, message) => {
  expect((await read(folder)).warnings).toEqual([expect.stringMatching(message)]);
});

test("so is a patient's day that cannot fit, and more care than hours", async () => {
  const v = visits("day,minutes,window,rest before", "Mon,60,08:00-09:00,", "Mon,30,09:00-10:00,90");
  expect((await readNurses("nurse,days,hours,weekly hours\nAnn,Mon,07:00-15:00,1", v)).warnings).toEqual([
    expect.stringMatching(/S2 cannot start before 10:30 on Mon/),
    expect.stringMatching(/the care alone takes 2 hours/)
  ]);
});

test("every rule of a roster goes to tables and back", async () => {
  const {week, notices} = await readFiles({
    places: "place,kind,lat,lon,optional\nH,depot,52.2,-1.5,\nA,patient,52.21,-1.51,yes\nB,patient,52.22,-1.51,",
    nurses:
      "nurse,Mon,Tue,weekly hours,break\nAnn,07:00-14:00; 16:00-22:00,off,30,30 min from 09:00-11:00\nBea,21:30-07:00,07:30-12:00,1000 min,20 min from 01:00 (+1)-03:00 (+1)",
    services:
      "patient,service,minutes,days,window,window binds,rest before,not by,preferred nurses\nA,x,20,Mon,08:00-09:00 or 17:00-18:00,end,,Bea,Ann\nB,y,10,Mon,02:00-03:00,,120,,"
  });
  expect(notices.join()).toMatch(/A planner's weights are used.*travel 1/);
  expect([week.services[1].window, week.nurses[1].break.window]).toEqual([
    [1560, 1620],
    [1500, 1620]
  ]);
  const {files, lost} = weekTables(week);
  expect([(await readFiles(files)).week, lost]).toEqual([week, []]);
});
