import {expect, test} from "vitest";
import {indexWeek} from "../../../solver/model/index-week.js";
import {DEPOT_AT, DISTRICT, readFiles} from "../../../testing/tables.js";
import {checkPlans} from "../../check-plan.js";
import {noticesAfterEdit} from "../../week-notices.js";

const HOMES = {A: "44.85,11.55", B: "44.80,11.66", a: "44.85,11.55"};
const list = (titles, ...rows) =>
  [`Client,${titles},Latitude,Longitude`, ...rows.map((row) => `${row},${HOMES[row[0]]}`)].join("\n");
const read = (titles, ...rows) => readFiles({"visits.csv": list(titles, ...rows)}, {depot: DEPOT_AT});
const toursOf = ({roster}) =>
  roster.tours.map(({nurse, day, services}) => `${nurse} ${day} ${services.join(" ")}`).sort();
const servicesOf = ({week}) =>
  week.services.map(({patient, minutes, frequency, days}) => `${patient} ${minutes} ${frequency} ${days}`);

test("times give the visits their length and their order, and without a planner's rules no window", async () => {
  const visits = list(
    "Type,Date,Start,End,Carer",
    "A,Wound,2027-01-04,10:00,10:20,Ann",
    "B,Blood,2027-01-04,8:30,8:40,Ann",
    "A,Wound,2027-01-06,09:00,09:20,Bea"
  );
  const reading = await readFiles({visits}, {depot: DEPOT_AT, planner: false});
  expect(servicesOf(reading)).toEqual(["A 20 2 Mon,Wed", "B 10 1 Mon"]);
  expect(toursOf(reading)).toEqual(["Ann Mon S2 S1", "Bea Wed S1"]);
  expect(reading.week.format).toBe("rounds-week/1");
  expect(reading.warnings).toEqual([expect.stringMatching(/rows 2, 3, 4: .*may move them.*"window"/)]);
});

test("no visit is lost where a patient has two on a day, or two lengths", async () => {
  const reading = await read(
    "service,day,minutes,nurse",
    "A,x,Mon,10,N",
    "A,x,Mon,10,N",
    "A,x,Tue,10,N",
    "A,x,Wed,30,N"
  );
  expect(servicesOf(reading)).toEqual(["A 10 2 Mon,Tue", "A 10 1 Mon", "A 30 1 Wed"]);
  expect(reading.warnings).toEqual([expect.stringMatching(/row 3: .*planned twice/)]);
  expect(checkPlans(indexWeek(reading.week), reading.roster)[0].faults).toEqual([]);
});

test("two nurses at one visit are a pair, in one row or in two", async () => {
  const reading = await read(
    "service,day,time,minutes,nurse",
    "A,x,Mon,09:00,10,Ann",
    "A,x,Mon,09:00,10,Bea",
    "A,x,Tue,09:00,10,Bea & Ann"
  );
  expect(reading.week.links).toEqual([{first: "S1", second: "S1b", minMinutes: 0, maxMinutes: 0}]);
  expect(toursOf(reading)).toEqual(["Ann Mon S1", "Ann Tue S1b", "Bea Mon S1b", "Bea Tue S1"]);
  expect(checkPlans(indexWeek(reading.week), reading.roster)[0].faults).toEqual([]);
});

const dated = (...dates) => read("date,minutes,nurse", ...dates.map((date) => `A,${date},10,N`));

test.each([
  [["04/01/2027", "06/01/2027"], "Mon,Wed"],
  [["1/4/27", "1/6/27"], "Mon,Wed"],
  [["05.01.2027"], "Tue"],
  [["Mon 04/01/2027"], "Mon"],
  [["4 Jan 2027", "Jan 13 2027"], "Mon,Wed2"],
  [["2027-01-03 08:00", "2027-01-09 08:00"], "Sun,Sat"]
])("the dates %s", async (dates, days) => {
  expect(String((await dated(...dates)).week.services[0].days)).toBe(days);
});

test.each([
  [["04/01/2027"], "could be 2027-01-04 or 2027-04-01"],
  [["2027-01-04", "2027-02-01"], "the limit is 14 days"],
  [["2027-01-04", "2027-02-30"], "Write the visit's date"],
  [["Tue 2027-01-04"], "does not fall on the day"]
])("the dates %s are refused", async (dates, message) => {
  await expect(dated(...dates)).rejects.toThrow(message);
});

test("a list with no nurses gets a team, with a warning, and has no roster", async () => {
  const {week, roster, warnings} = await read("service,day,minutes", "A,x,Mon,300", "B,x,Mon,300", "B,x,Thu,300");
  expect(week.nurses).toEqual([1, 2].map((number) => ({id: `Nurse ${number}`, days: ["Mon", "Thu"]})));
  expect(roster).toBeUndefined();
  expect(warnings).toEqual([expect.stringMatching("a team of 2 nurses is assumed")]);
});

test("other tables may give the team and the depot, and an open visit stays in the week", async () => {
  const reading = await readFiles({
    visits: list("service,day,minutes,nurse", "A,x,Mon,10,N2", "B,x,Mon,10,unassigned"),
    nurses: DISTRICT["nurses.csv"],
    depot: "place,kind,lat,lon\nBase,depot,44.84,11.62"
  });
  expect([reading.week.nurses.length, reading.week.services.length]).toEqual([2, 2]);
  expect(toursOf(reading)).toEqual(["N2 Mon S1"]);
  expect(reading.notices.join()).toMatch(/row 3: the visit lacks a nurse/);
});

test("slips in names and homes are caught", async () => {
  const {warnings} = await read("service,day,minutes,nurse", "A,x,Mon,10,Ann", "a,x,Tue,10,ann");
  expect(warnings.join()).toMatch(/"A" and "a" were read as two patients.*"Ann" and "ann" were read as two nurses/);
  const twoHomes = `${list("service,day,minutes", "A,x,Mon,10")}\nA,x,Tue,10,44.7,11.55`;
  await expect(readFiles({twoHomes}, {depot: DEPOT_AT})).rejects.toThrow(/row 3.*A has another lat in twoHomes, row 2/);
  await expect(
    readFiles({v: "patient,address,day,minutes,nurse\nA,1 High St,Mon,5,N"}, {depot: DEPOT_AT})
  ).rejects.toThrow("not looked up");
  await expect(readFiles({twoHomes}, {depot: {lat: 144, lon: 11}})).rejects.toThrow("depot.lat must be a latitude");
});

test("an edit keeps the warnings that still hold, with their rows, and drops the others", async () => {
  const reading = await read("service,day,minutes,nurse", "A,x,Mon,500,N");
  expect(reading.warnings).toEqual([expect.stringMatching(/longer than a whole shift.*row 2/)]);
  const after = (shiftMinutes) => noticesAfterEdit(reading, {...reading.week, shiftMinutes});
  expect(after(490)).toEqual(reading.notices.filter((notice) => !notice.includes("shift length")));
  expect(after(600).join()).not.toMatch("Warning");
});

test("a kind is one whatever its case, totals are left out, and a row of units is refused", async () => {
  const visits = list("service,day,minutes,nurse", "A,Wound,Mon,10,N", "A,WOUND,Tue,10,N");
  const reading = await readFiles({v: `${visits}\nTotal,,,20`}, {depot: DEPOT_AT});
  expect(servicesOf(reading)).toEqual(["A 10 2 Mon,Tue"]);
  expect(reading.notices.join()).toMatch("row 4: this holds totals");
  await expect(readFiles({v: visits.replace("\n", "\n,,,hours\n")}, {depot: DEPOT_AT})).rejects.toThrow(
    "row 2 holds units"
  );
});

test("a start and an end that contradict the minutes earn a warning", async () => {
  const reading = await read(
    "day,start,end,minutes,window,nurse",
    "A,Mon,08:00,10:00,20,any,N",
    "B,Mon,10:00,10:05,5,any,N"
  );
  expect(servicesOf(reading)).toEqual(["A 20 1 Mon", "B 5 1 Mon"]);
  expect(reading.warnings).toEqual([expect.stringMatching(/row 2: start and end are not as far apart/)]);
});
