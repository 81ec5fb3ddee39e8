import {readFileSync} from "node:fs";
import fc from "fast-check";
import {zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import writeXlsx from "write-excel-file/node";
import {weekTables} from "./export/week-tables.js";
import {generateWeek} from "./generator/generate.js";
import {InputError} from "./input-error.js";
import {readWeek} from "./read-files.js";
import {parseDayList} from "./tables/cells/day-lists.js";
import {parseMinutes} from "./tables/cells/numbers.js";

const NAMES = ["places.csv", "nurses.csv", "services.csv"];
const CLEAN = Object.fromEntries(
  NAMES.map((name) => [name, readFileSync(`data/tables/${name}`, "utf8").replaceAll("Patient 01", "Zoë’s 01")])
);
const read = (tables) =>
  readWeek(Object.entries(tables).map(([name, content]) => ({name, bytes: Buffer.from(content)})));
const mapTables = (change) => Object.fromEntries(NAMES.map((name) => [name, change(CLEAN[name])]));
const grid = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
const regrid =
  (change, delimiter = ",") =>
  (text) =>
    change(grid(text))
      .map((row) => row.join(delimiter))
      .join("\n");
const {week: expected} = await read(CLEAN);

test("the example tables", async () => {
  expect(expected.patients[0]).toEqual({id: "Zoë’s 01", lat: 44.8412, lon: 11.6105});
  expect(expected.nurses[1]).toEqual({id: "Nurse B", days: ["Tue", "Wed", "Thu", "Fri", "Sat"]});
  expect(expected.services[1]).toEqual({
    id: "S2",
    patient: "Zoë’s 01",
    type: "Blood sample",
    minutes: 7.5,
    frequency: 1,
    gapDays: 0,
    days: ["Mon", "Tue"]
  });
  expect((await read(CLEAN)).notices.join()).toMatch(/480 minutes is assumed.*Travel times are estimated/);
});

const LAYOUTS = {
  "title rows": (rows) => [["District 4"], [""], ...rows],
  "empty rows and columns": (rows) =>
    rows.flatMap((row) => [
      ["", row[0], "", ...row.slice(1), ""],
      ["", ""]
    ]),
  "columns in another order": (rows) => rows.map((row) => row.toReversed()),
  "an extra column": (rows) => rows.map((row, index) => [...row, index === 0 ? "Notes" : "ring twice"]),
  "shouted headers": (rows) =>
    rows.map((row) => row.map((cell) => (/^[a-z_]+$/.test(cell) ? ` ${cell.toUpperCase().replace("_", " ")} ` : cell)))
};
const DIALECTS = {
  commas: (layout) => regrid(layout),
  tabs: (layout) => regrid(layout, "\t"),
  "semicolons and decimal commas": (layout) => (text) => regrid(layout, ";")(text).replace(/(\d)\.(\d)/g, "$1,$2"),
  "a sep= line": (layout) => (text) => `sep=|\n${regrid(layout, "|")(text)}`
};
const ENCODINGS = {
  "UTF-8 with a mark": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "decomposed accents": (text) => text.normalize("NFD"),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 big-endian, with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("’", "\x92"), "latin1")
};

test("any mix of layout, dialect and encoding gives the same week", {tags: "slow"}, async () => {
  const anyOf = (options) => fc.constantFrom(...Object.keys(options));
  await fc.assert(
    fc.asyncProperty(
      fc.subarray(Object.keys(LAYOUTS)),
      anyOf(DIALECTS),
      anyOf(ENCODINGS),
      async (layouts, dialect, encoding) => {
        const layout = (rows) => layouts.reduceRight((changed, name) => LAYOUTS[name](changed), rows);
        expect((await read(mapTables((text) => ENCODINGS[encoding](DIALECTS[dialect](layout)(text))))).week).toEqual(
          expected
        );
      }
    ),
    {numRuns: 200}
  );
});

test("a workbook gives the same week, with numbers and times as Excel stores them", async () => {
  const cell = (text) =>
    text === "30" ? {value: 30 / 1440, type: Number, format: "h:mm"} : Number.isNaN(Number(text)) ? text : Number(text);
  const sheets = [
    {sheet: "Notes", data: [["Nothing here"]]},
    ...NAMES.map((name, index) => ({sheet: `Sheet${index}`, data: grid(CLEAN[name]).map((row) => row.map(cell))}))
  ];
  const {week, notices} = await read({"week.xlsx": await writeXlsx(sheets).toBuffer()});
  expect(week).toEqual(expected);
  expect(notices[0]).toMatch("sheet Notes is none of the four tables");
});

test("weeks survive the trip through tables, whatever their names", async () => {
  const names = fc.shuffledSubarray(
    ["007", "7", "=1+1", "'=x", "<b>x</b>", 'say "hi", then; go', "Δήμητρα", "山田", "-5", "a\nb", "__proto__"],
    {minLength: 6, maxLength: 6}
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(), names, async (seed, ids) => {
      const made = generateWeek({seed: String(seed), patients: 6, visits: 20});
      const rename = (id) => ids[Number(id.slice(1)) - 1];
      const week = {
        ...made,
        patients: made.patients.map((p) => ({...p, id: rename(p.id)})),
        services: made.services.map((s) => ({...s, patient: rename(s.patient)}))
      };
      expect((await read(weekTables(week).files)).week).toEqual({...week, name: "week", synthetic: undefined});
    })
  );
});

test.each([
  ["Mon Wed", [0, 2]],
  ["monday, WEDNESDAY", [0, 2]],
  ["Mon-Fri", [0, 1, 2, 3, 4]],
  ["Tues – Thurs; Sun.", [1, 2, 3, 6]],
  ["da lunedì a mercoledì e sab", [0, 1, 2, 5]],
  ["Mon-Wed-Fri", [0, 2, 4]],
  ["Sat to Mon", [0, 5, 6]],
  ["[0, 1, 0, 1, 1, 1, 0]", [1, 3, 4, 5]],
  ["0000011", [5, 6]],
  ["Sun-Tue2", [6, 7, 8]],
  ["none", []]
])("days: %s", (text, days) => {
  expect(parseDayList(text).days).toEqual(days);
});

test.each([
  ["0:30", 30],
  ["1:05:30", 65.5],
  ["30 min", 30],
  ["7,5", 7.5],
  ["1 h 15", 75],
  ["1,5 ore", 90],
  ["45'", 45]
])("minutes: %s", (text, minutes) => {
  expect(parseMinutes(text, ",")).toBe(minutes);
});

describe("faults", () => {
  test("come all at once, each with its file, row, column and remedy", async () => {
    const services = CLEAN["services.csv"]
      .replace("Patient 02,Injection,10", "patient 2,Injection,ten")
      .replace("30,1,0,Thu", "30:00,1,0,11110")
      .replace("60,2,1", "60,4,1");
    const error = await read({
      ...CLEAN,
      "services.csv": services,
      "nurses.csv": CLEAN["nurses.csv"].replace("Nurse B", "Nurse A")
    }).catch((thrown) => thrown);
    expect(error.faults).toEqual([
      expect.stringMatching(/nurses.csv, row 3, column A \(nurse\).*Row 2 has the same name/),
      expect.stringMatching(/services.csv, row 4, column A \(patient\).*If you mean "Patient 02"/),
      expect.stringMatching(/row 4, column C \(minutes\): cannot use "ten". Write minutes/),
      expect.stringMatching(/row 5, column C \(minutes\).*hours or minutes/),
      expect.stringMatching(/row 5, column F \(days\).*dropped zeros/),
      expect.stringMatching(/row 7, column F \(days\): S6 needs 4 visits with a day between/)
    ]);
  });

  test.each([
    [
      {"services.csv": CLEAN["services.csv"].replace("minutes", "length")},
      'services.csv, row 1: the services table has no column "minutes"'
    ],
    [{"services.csv": CLEAN["services.csv"].replace("7.5", "7,5")}, "row 3, column G: a value beyond the header"],
    [{"services.csv": CLEAN["services.csv"].replace("7.5", '"1,200"')}, "could mark decimals or thousands"],
    [{"nurses.csv": ""}, "The nurses table is missing"],
    [{"nurses.csv": 'nurse,days\n"A,Mon'}, "nurses.csv, row 2: a quote"],
    [
      {"travel.csv": ",Hospital,Patient 02\nHospital,0,x"},
      /"Patient 02" has no row[^]*row 2, column C \(from Hospital to Patient 02\)/
    ],
    [{"nurses.csv": `nurse,days\n${"N,Mon\n".repeat(501)}`}, "501 nurses, and the limit is 500"],
    [{"bomb.xlsx": zipSync({"xl/a.xml": new Uint8Array(101e6)}, {level: 1})}, "bomb.xlsx, unpacked, comes to 101 MB"],
    [{"cut.xlsx": Buffer.from("PK\x03\x04 and no more")}, "cannot be read as a workbook"]
  ])("%#", async (change, message) => {
    await expect(read({...CLEAN, ...change})).rejects.toThrow(message);
  });

  test("a damaged file is read or refused, and never crashes the reader", {tags: "slow"}, async () => {
    const files = [...NAMES.map((name) => [name, CLEAN]), ["week.json", {"week.json": JSON.stringify(expected)}]];
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.nat(300),
        fc.nat(20),
        fc.string({maxLength: 4}),
        async ([name, tables], at, cut, junk) => {
          const damaged = tables[name].slice(0, at) + junk + tables[name].slice(at + cut);
          outcomes.add(
            await read({...tables, [name]: damaged}).then(
              () => "read",
              (error) => (error instanceof InputError ? "refused" : error)
            )
          );
        }
      ),
      {numRuns: 600}
    );
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });
});
