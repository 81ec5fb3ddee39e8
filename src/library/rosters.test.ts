import {describe, expect, test} from "vitest";
import {builtInWeek, check, readWeek, solve, tourRows, visitRows, withOpenVisits} from "../index.js";
import {nurseCalendar} from "../io/export/calendar.js";
import {patientsHtml} from "../io/export/patients-html.js";
import {planCsv} from "../io/export/plan-csv.js";
import {rosterHtml} from "../io/export/roster-html.js";
import {rosterGaps, rosters} from "../io/export/roster.js";
import {withEdits} from "../io/week-edits.js";
import {parseWeek} from "../io/week.js";
import {resolvePlans} from "./plans.js";

const days = ["Mon", "Tue"];
const call = (id, patient, opens) => ({id, patient, minutes: 30, frequency: 2, window: [opens, opens + 60]});
// Every drive takes ten minutes.
const week = {
  format: "rounds-week/3",
  name: "street",
  days,
  shiftMinutes: 480,
  patients: [{id: "Ada"}, {id: "Bo"}],
  nurses: [
    {
      id: "Ann",
      days,
      shifts: days.flatMap((day) => [
        {day, from: 420, to: 720},
        {day, from: 1020, to: 1320}
      ]),
      break: {minutes: 20, window: [540, 600]}
    },
    {id: "Bea", days, startMinute: 420, shiftMinutes: 300}
  ],
  services: [call("wash", "Ada", 480), call("pills", "Bo", 600), call("bed", "Ada", 1200)],
  travelMinutes: [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 10)))
};
const tours = days.flatMap((day) => [
  {nurse: "Ann", day, shift: [420, 720], services: ["wash", "pills"], starts: [500, 630], breakAt: 560},
  {nurse: "Ann", day, shift: [1020, 1320], services: ["bed"], starts: [1230]}
]);
const withoutLast = {tours: tours.slice(0, -1), open: [{service: "bed"}]};
const faultsOf = (plan) => check(week, plan)[0].faults;

describe("a plan of version 3", () => {
  test("keeps its appointments and its break, and a nurse leaves in time for her first visit", () => {
    expect(faultsOf({tours})).toEqual([]);
    expect(tourRows(week, {tours}).filter(({day}) => day === "Mon")).toMatchObject([
      {shiftStart: 420, leaves: 490, breakAt: 560, returns: 670},
      {shiftStart: 1020, leaves: 1220, returns: 1270}
    ]);
  });

  test("may give a day as one tour, whose visits then go to their shifts by the clock", () => {
    const joined = days.map((day) => ({
      ...{nurse: "Ann", day, breakAt: 560},
      ...{services: ["wash", "pills", "bed"], starts: [500, 630, 1230]}
    }));
    expect(visitRows(week, {tours: joined})).toEqual(visitRows(week, {tours}));
  });

  test("must list what it leaves open, and can keep its appointments", () => {
    expect(faultsOf(withoutLast)).toEqual([]);
    expect(faultsOf({tours: withoutLast.tours})).toEqual(['bed lacks 1 visit, and "open" lists none']);
    expect(faultsOf({tours: tours.with(0, {...tours[0], starts: [500, 575]})})).toEqual([
      "Ann on Mon: pills is due at 09:35, but its window does not open until 10:00"
    ]);
    expect(faultsOf({tours: tours.with(0, {...tours[0], starts: [500]})})[0]).toMatch(/1 start for 2 visits/);
  });

  test("is exported with its open visits first, its breaks and its shifts", () => {
    const resolved = resolvePlans(week, withoutLast);
    const planned = {file: parseWeek(week), week: resolved.week, plan: resolved.plans[0]};
    const [team, gaps] = [rosters(planned), rosterGaps(planned)];
    const rows = planCsv(team, gaps).split(/\r?\n/);
    expect(rows.slice(1, 6).map((row) => row.split(",").slice(0, 8).join())).toEqual([
      ",Tue,open,Ada,bed,,,",
      "Ann,Mon,1,Ada,wash,,08:20,08:50",
      "Ann,Mon,,,,break,09:20,09:40",
      "Ann,Mon,2,Bo,pills,,10:30,11:00",
      "Ann,Mon,3,Ada,bed,,20:30,21:00"
    ]);
    expect(rosterHtml("street", team, [], gaps)).toMatch(
      /Nobody is coming.*07:00–12:00: 2 visits, leave at 08:10.*09:20–09:40.*Break.*17:00–22:00: 1 visit, leave at 20:20/s
    );
    const hers = patientsHtml(planned.file, team, gaps, ["Ada"]);
    expect(hers).toMatch(/Mon.*08:20–08:50.*wash.*Ann.*Tue.*20:00–21:00.*bed.*NOBODY YET/s);
    expect(hers).not.toMatch(/Bo\b|pills/);
    expect(nurseCalendar(week, team[0], "2027-01-04")).toMatch(
      /DTSTART:20270104T092000\r\nDTEND:20270104T094000\r\nSUMMARY:Break/
    );
  });
});

describe("a week of version 3", () => {
  const read = (data, options) => readWeek([{name: "week.json", bytes: Buffer.from(JSON.stringify(data))}], options);
  const withNurse = (fields) => ({...week, nurses: week.nurses.with(0, {...week.nurses[0], ...fields})});
  const withService = (fields) => ({...week, services: week.services.with(0, {...week.services[0], ...fields})});

  test.each([
    [withNurse({days: ["Mon"]}), /Ann has a shift on Tue, which is not among her days/],
    [withNurse({shifts: [{day: "Mon", from: 1320, to: 360}]}), /add 1440/],
    [withNurse({shifts: [...week.nurses[0].shifts, {day: "Mon", from: 700, to: 800}]}), /overlap at 11:40/],
    [withService({laterWindows: [[500, 700]]}), /wash has windows that overlap/],
    [withService({notBy: ["Cy"]}), /unknown nurse Cy in notBy/]
  ])("is refused if a field is at fault: %#", (spoilt, message) => expect(() => parseWeek(spoilt)).toThrow(message));

  test("warns of a visit that nobody can make, and its plan lists it first", async () => {
    const {week: file, warnings} = await read(withService({skill: "hoist"}));
    expect(warnings).toEqual([expect.stringMatching(/wash needs a nurse with the skill hoist.*left open/)]);
    const plan = await solve(file, {iterations: 50});
    expect(Object.keys(plan)[2]).toBe("open");
    expect(plan.open).toEqual(days.map((day) => ({service: "wash", patient: "Ada", day})));
  });

  test("can be made of an older one that cannot be staffed, whose plans keep their score", async () => {
    const old = builtInWeek("small-rules");
    const plan = await solve(old, {iterations: 20});
    expect(check(withOpenVisits(old), plan)).toMatchObject([{faults: []}]);
    const unstaffed = {...old, services: old.services.with(0, {...old.services[0], skill: "hoist"})};
    await expect(read(unstaffed)).rejects.toThrow(/--open-visits/);
    expect((await read(unstaffed, {openVisits: true})).week.format).toBe("rounds-week/3");
  });
});

describe("mending a roster", () => {
  const mend = (edits, replanFrom) =>
    solve(withEdits(parseWeek(week), edits), {start: {tours}, replanFrom, iterations: 100});

  test("hands visits over at their old times, leaves open what nobody can make, and says whom to phone", async () => {
    const mended = await mend({away: [{nurse: "Ann", day: "Tue"}]}, "Tue");
    expect(mended.tours).toEqual([
      ...tours.slice(0, 2),
      {nurse: "Bea", day: "Tue", shift: [420, 720], services: ["wash", "pills"], starts: [500, 630]}
    ]);
    expect(mended).toMatchObject({retimed: [], phone: [{patient: "Ada", news: ["bed on Tue has nobody yet"]}]});
    expect(mended.changes.filter(({open}) => open)).toMatchObject([{service: "bed"}]);
  });

  test("from a time of day keeps the morning, and reports a visit that cannot keep its time", async () => {
    const mended = await mend({away: [{nurse: "Ann", day: "Tue", fromMinute: 625}]}, "Tue 10:25");
    expect(mended.tours.filter(({day}) => day === "Tue")).toMatchObject([
      {nurse: "Ann", services: ["wash"], starts: [500], breakAt: 560},
      {nurse: "Bea", services: ["pills"], starts: [635]}
    ]);
    expect(mended.retimed).toEqual([{service: "pills", nurse: "Bea", day: "Tue", from: 630, to: 635}]);
    expect(mended.phone).toContainEqual({patient: "Bo", news: ["pills on Tue moves from 10:30 to 10:35"]});
  });

  test("needs appointments for a time of day", async () => {
    const old = builtInWeek("tiny");
    const start = await solve(old, {iterations: 5});
    await expect(solve(old, {start, replanFrom: "Tue 10:00"})).rejects.toThrow(/Only a week of version 3/);
  });
});
