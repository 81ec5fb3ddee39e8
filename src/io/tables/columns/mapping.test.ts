import {expect, test} from "vitest";
import {DEPOT_AT, readDistrict, readFiles} from "../../../testing/tables.js";

const services = (titles, ...rows) => ({"services.csv": [`patient,service,minutes,${titles}`, ...rows].join("\n")});
const nurses = (titles, ...cells) => ({
  "nurses.csv": `nurse,days,${titles}\nN1,Mon-Sun,${cells[0]}\nN2,Mon-Fri,${cells[1] ?? ""}`
});
const threeRows = (title, ...cells) =>
  services(title, ...["A", "B", "C"].map((id, at) => `${id},x,20,${cells[at] ?? ""}`));

test.each([
  ...[
    ["shift", "early", "late"],
    ["shift", "1", "2"],
    ["home", "Ely"],
    ["from", "2019"],
    ["to", "retirement"],
    ["lat", "north"],
    ["break", "30"],
    ["weekly hours", "bank"],
    ["Mon", "early"]
  ].map(([title, ...cells]) => [title, nurses(title, ...cells)]),
  ...[
    ["with", "daughter", "none"],
    ["after", "surgery"],
    ["delay", "30"],
    ["skill", "IV", "none"],
    ["window", "kitchen"],
    ["when", "after breakfast"],
    ["nurse", "Dr Smith"],
    ["nurses needed", "maybe"],
    ["start", "soon"],
    ["status", "amber"],
    ["not by", "men"]
  ].map(([title, ...cells]) => [title, threeRows(title, ...cells)])
])("a column %s that holds no rule is left out, with a warning (%#)", async (title, change) => {
  const {week, warnings} = await readDistrict(change);
  expect(week.format).toBe("rounds-week/1");
  expect(week.services).toHaveLength(3);
  expect(warnings).toEqual([expect.stringContaining(`("${title}") was not used`)]);
});

test("a column that the user calls a rule is held to it", async () => {
  await expect(readDistrict(nurses("shift", "early"), {columns: {shift: "shift"}})).rejects.toThrow(
    'cannot use "early"'
  );
});

test("a column that becomes a rule says so", async () => {
  const {notices} = await readDistrict(nurses("lat,lon,shift", "44.9,11.6,6 h", ",,"));
  expect(notices.join("\n")).toMatch(/row 2: the coordinates were read as her home[^]*"shift" as her hours/);
});

test.each([
  [["Y", "N"], "yes and no"],
  [["✓"], "yes and no"],
  [["1", "0", "0"], "yes and no"],
  [["2", "1", "1"], "1 and 2"],
  [["N2"], "names nurses"],
  [["ring twice", "dislikes N1"], "names nurses"],
  [["Booked", "Cancelled"], "a status"],
  [["needs two carers"], 'says "needs two carers"']
])("an unknown column of %s bears on care, until it is ignored", async (cells, reason) => {
  const change = threeRows("Zz", ...cells);
  expect((await readDistrict(change)).warnings).toEqual([
    expect.stringMatching(`"Zz".*${reason}.*--ignore-column "Zz"`)
  ]);
  const {warnings, notices} = await readDistrict(change, {ignoreColumns: ["zz"]});
  expect([warnings, notices.includes("services.csv: ignored, as asked: Zz.")]).toEqual([[], true]);
});

test("a sheet in which no header is known is read by the user's meanings", async () => {
  const files = {"zorg.csv": "Wie;NB;OL;Wanneer;Lengte;Samen\nA;44,85;11,55;Mon;0,5;ja\nB;44,8;11,6;Tue;1;nee"};
  const refusal = await readFiles(files, {depot: DEPOT_AT}).catch((error) => error);
  expect(refusal.tables[0].columns[0]).toMatchObject({title: "Wie", values: ["A", "B"], meaning: undefined});
  const columns = {
    Wie: "patient",
    NB: "lat",
    "#C": "lon",
    "zorg.csv:Wanneer": "day",
    Lengte: "duration (hours)",
    "services:Samen": "double up"
  };
  const {week, tables} = await readFiles(files, {depot: DEPOT_AT, columns});
  expect(week.services.map(({id, minutes, days}) => `${id} ${minutes} ${days}`)).toEqual([
    "S1 30 Mon",
    "S1b 30 Mon",
    "S2 60 Tue"
  ]);
  expect(tables[0].columns.map(({meaning}) => meaning)).toEqual([
    "patient",
    "lat",
    "lon",
    "day",
    "minutes",
    "double up"
  ]);
});

test("a choice may name one table, and goes before another column's header", async () => {
  const {week} = await readDistrict(
    {...nurses("from", "09:00"), ...services("from,Real", "A,x,20,10:00,45")},
    {columns: {"nurses:from": "ignore", Real: "minutes"}}
  );
  expect([week.nurses[0].startMinute, week.services[0]]).toMatchObject([undefined, {minutes: 45, window: [600, 1440]}]);
});

test("a choice that cannot apply is reported", async () => {
  await expect(readDistrict({}, {columns: {service: "colour"}})).rejects.toThrow(/cannot mean "colour".*nurses needed/);
  expect((await readDistrict({}, {ignoreColumns: ["Nots"]})).warnings).toEqual([
    expect.stringContaining('no table has a column "Nots"')
  ]);
});

test.each(["Who,lat,lon,service,day,minutes", "id,lat,lon,service,day,minutes", "Who,lat,lon,carer,days,minutes"])(
  "%s lacks only its patient column, and is told so",
  async (header) => {
    const refusal = readFiles({"v.csv": `${header}\nA,44.85,11.55,x,Mon,20`}, {depot: DEPOT_AT});
    await expect(refusal).rejects.toThrow(
      /^v.csv, row 1: the services table has no column "patient"[^\n]*--column[^\n]*$/
    );
  }
);
