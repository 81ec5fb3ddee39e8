import {expect, test} from "vitest";
import {indexWeek} from "../../solver/model/index-week.js";
import {awkwardRulesFile} from "../../testing/rule-weeks.js";
import {DISTRICT, readDistrict, readFiles} from "../../testing/tables.js";
import {roadFile} from "../../testing/weeks.js";
import {builtInWeek} from "../catalogue.js";
import {weekTables} from "../export/week-tables.js";
import {parseWindow} from "./cells/times.js";

const services = (titles, ...rows) => ({"services.csv": [`patient,service,minutes,${titles}`, ...rows].join("\n")});
const nurses = (titles, first, second = "") => ({
  "nurses.csv": `nurse,days,${titles}\nN1,Mon-Sun,${first}\nN2,Mon-Fri,${second}`
});

test.each([
  ["08:00-10:00", [480, 600]],
  ["8.30 – 10", [510, 600]],
  ["0800-1030", [480, 630]],
  ["2-4 pm", [840, 960]],
  ["11-1pm", [660, 780]],
  ["between 8h15 and 9h", [495, 540]],
  ["before 10:00", [0, 600]],
  ["after 2 pm", [840, 1440]],
  ["09:15", [555, 555]],
  ["Morning", [420, 720]],
  ["any time", undefined]
])("the window %s", (text, window) => {
  expect(parseWindow(text)).toEqual(window);
});

test.each([
  ["2-4", "morning or afternoon"],
  ["10:00-08:00", "closes before it opens"],
  ["480-540", "Write a time of day"],
  ["25:00-26:00", "Write a time of day"],
  ["morning and evening", "a row for each time of day"],
  ["soon", "Write a window"]
])("the window %s is refused", (text, message) => {
  expect(() => parseWindow(text)).toThrow(message);
});

test("windows come in one column or in two", async () => {
  const {week, notices} = await readDistrict(
    services("from,to,time window", "A,x,20,08:00,10:00,", "B,x,20,,9:30,", "C,x,20,,,morning", "C,y,20,,,")
  );
  expect(week.format).toBe("rounds-week/3");
  expect(week.services.map(({window}) => window)).toEqual([[480, 600], [0, 570], [420, 720], undefined]);
  expect(notices.join()).toMatch('"morning" as 07:00-12:00');
});

test("dates under from and to are no window", async () => {
  const {week, warnings} = await readDistrict(services("from", "A,x,20,2026-11-02"));
  expect(week.format).toBe("rounds-week/1");
  expect(warnings[0]).toMatch('"from") was not used');
});

test("skills match whatever their case, and several become a list of nurses", async () => {
  const {week} = await readDistrict({
    ...nurses("skills", '"Wound care, IV"', "wound Care"),
    ...services("skill,named nurses", "A,x,20,wound care,", "B,x,20,iv; wound care,", "C,x,20,,N2 or N1")
  });
  expect(week.nurses.map(({skills}) => skills)).toEqual([["wound care", "iv"], ["wound care"]]);
  expect(week.services.map(({skill, nurses}) => [skill, nurses])).toEqual([
    ["wound care", undefined],
    ["iv", ["N1"]],
    [undefined, ["N2", "N1"]]
  ]);
});

test.each(["nurses needed", "nurses"])("%s: 2 makes two services that start together", async (title) => {
  const {week} = await readDistrict(services(`${title},window`, "A,Hoist,20,2,8-9", "B,x,10,1,"));
  expect(week.services.map(({id, window}) => [id, window])).toEqual([
    ["S1", [480, 540]],
    ["S1b", [480, 540]],
    ["S2", undefined]
  ]);
  expect(week.links).toEqual([{first: "S1", second: "S1b", minMinutes: 0, maxMinutes: 0}]);
});

test("pairs in sequence", async () => {
  const rows = ["A,Off,5,drip on,1-2 h,", "A,Drip on,10,,,", "B,x,15,,,", "B,y,5,S3,,", "C,x,5,,,y", "C,y,5,,,x"];
  expect((await readDistrict(services("after,delay,with", ...rows))).week.links).toEqual([
    {first: "S2", second: "S1", minMinutes: 60, maxMinutes: 120},
    {first: "S3", second: "S4", minMinutes: 15, maxMinutes: 1440},
    {first: "S6", second: "S5", minMinutes: 0, maxMinutes: 0}
  ]);
});

test.each([
  ["hours", "07:00-13:00", {startMinute: 420, shiftMinutes: 360}],
  ["hours", "22:00-06:00", {startMinute: 1320, shiftMinutes: 480}],
  ["hours", "6", {shiftMinutes: 360}],
  ["shift", "7:30", {shiftMinutes: 450}],
  ["shift", "300", {shiftMinutes: 300}],
  ["start,end", "7:30,2 pm", {startMinute: 450, shiftMinutes: 390}],
  ["home", '"44.9, 11.6"', {base: "N1"}],
  ["home lat,home lon", "44.9,11.6", {base: "N1"}]
])("a nurse's %s: %s", async (titles, cells, expected) => {
  const {week} = await readDistrict(nurses(titles, cells));
  expect(week.nurses).toEqual([
    {id: "N1", days: week.days, ...expected},
    {id: "N2", days: week.days.slice(0, 5)}
  ]);
  expect(week.bases).toEqual(expected.base && [{id: "N1", lat: 44.9, lon: 11.6}]);
});

test("a base follows the patients in the travel times, wherever the tables list it", async () => {
  const {week} = await readFiles({
    places: "place,kind\nNorth,base\nH,depot\nA,patient",
    travel: ",North,H,A\nNorth,0,1,2\nH,3,0,4\nA,5,6,0",
    ...nurses("home", "North", "H"),
    ...services("frequency", "A,x,20,1")
  });
  expect(week.nurses.map(({base}) => base)).toEqual(["North", undefined]);
  expect(week.travelMinutes).toEqual([
    [0, 4, 3],
    [6, 0, 5],
    [1, 2, 0]
  ]);
});

test("a week that needs nothing more is version 1, with its names and addresses", async () => {
  const {week} = await readDistrict({
    "places.csv": DISTRICT["places.csv"]
      .replace("lon", "lon,Patient name,street,city")
      .replace("11.55", "11.55,Zoë,1 Via Roma,Ferrara"),
    ...nurses("name,hours,skills,home", "Ann,08:00-14:00,IV,Base", ",8-14,,"),
    ...services("window,nurses needed,skill", "A,x,20,any,1,none")
  });
  expect(week).toMatchObject({format: "rounds-week/1", shiftMinutes: 360, nurses: [{name: "Ann"}, {}]});
  expect(week.patients[0]).toMatchObject({id: "A", name: "Zoë", address: "1 Via Roma, Ferrara"});
});

test.each([
  [{...services("skill", "A,x,20,IV"), ...nurses("skills", "hoist")}, /row 2, column D \(skill\).*No nurse has IV/],
  [services("nurses", "A,x,20,n1"), /If you mean "N1"/],
  [services("nurses needed", "A,x,20,3"), /Write 1 or 2/],
  [
    services("nurses needed,days", "B,x,5,1,Mon", "A,x,20,2,Sat"),
    /^services.csv, row 3: .*only one such nurse is on duty on Sat/
  ],
  [services("after", "A,x,20,y", "B,y,20,"), /A has no other such service/],
  [services("after,delay", "A,x,20,,30", "A,y,20,x,"), /a delay needs the earlier service/],
  [services("window,from", "A,x,20,8-9,10:00"), /two different windows/],
  [nurses("hours", "9:00-5:00"), /ends before it starts/],
  [nurses("shift", "2", "6 h"), /could be a shift's number/],
  [{"services.csv": "patient,service,length,from,to\nA,x,20,08:00,10:00"}, /row 2: the visit has no length/],
  [nurses("home", "Via Roma 1", '"44.9, 11.6"'), /neither coordinates/]
])("a rule that cannot be kept is refused with its row %#", async (change, message) => {
  await expect(readDistrict(change)).rejects.toThrow(message);
});

test.each([
  [services("window", "A,x,20,evening"), /S1 must start when no nurse.*row 2/],
  [services("nurses", "A,x,20,N1 + N2"), /either of the two/]
])("a doubtful rule earns a warning %#", async (change, message) => {
  expect((await readDistrict(change)).warnings.join()).toMatch(message);
});

/** All that binds a plan, with days by their position. */
function rulesOf(file) {
  const {nurses, services, links, travel} = indexWeek(file);
  const asked = new Set(services.map(({skill}) => skill));
  return {
    nurses: nurses.map((nurse) => ({
      ...nurse,
      slots: nurse.slots.length,
      skills: nurse.skills.filter((skill) => asked.has(skill))
    })),
    services: services.map((service) => ({...service, gapDays: service.frequency > 1 ? service.gapDays : 0})),
    links,
    travel
  };
}

test("a week written as tables keeps its rules", async () => {
  for (const week of [builtInWeek("small-rules"), ...[1, 2, 3, 4, 5, 6, 7, 8].map((seed) => awkwardRulesFile(seed))]) {
    expect(rulesOf((await readFiles(weekTables(week).files, {planner: false})).week)).toEqual(rulesOf(week));
  }
});

test("or says what they cannot carry", () => {
  expect(weekTables(roadFile()).lost).toEqual([]);
  const week = {...roadFile(), maxOvertimeMinutes: 30, weights: {travel: 1}, days: [...roadFile().days, "Spare"]};
  expect(weekTables(week).lost.join()).toMatch(/--max-overtime 30.*weights \(travel 1\).*labels/);
});
