import {utils, write} from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {expect, test} from "vitest";
import {DISTRICT, readFiles, sample} from "../../../testing/tables.js";
import {readWorkbook} from "./xlsx.js";

function workbook(sheets, change?) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change?.(book);
  return write(book, {type: "buffer", bookType: "xlsx"});
}
const TABLES = Object.fromEntries(
  Object.entries(DISTRICT).map(([name, text]) => [name.slice(0, -4), text.split("\n").map((line) => line.split(","))])
);
const read = (sheets, change?) => readFiles({"w.xlsx": workbook({...TABLES, ...sheets}, change)});

test.each([
  [7, '"P"000', "P007"],
  [1234, "00-00", "12-34"],
  [1.1, "0.00", "1.10"],
  [44.83812, "0.00", "44.83812"],
  [-3.70379, "0.0", "-3.70379"],
  [1200, "#,##0", "1200"],
  [3, "0.000", "3"],
  [1.25, '0.0" h"', "1.25 h"],
  [0.5, "0%", "50%"],
  [30 / 1440, "h:mm", "0:30"],
  [4.5 / 1440, "mm:ss", "0:04:30"],
  [14.5 / 24, "h:mm AM/PM", "14:30"],
  [46391, "dd/mm/yyyy", "2027-01-04"],
  [46391.375, "m/d/yy h:mm", "2027-01-04 09:00"]
])("%s formatted as %s reads %s", (v, z, text) => {
  const [sheet] = readWorkbook({name: "w.xlsx", bytes: workbook({S: [[{t: "n", v, z}]]})});
  expect(sheet.rows).toEqual([[text]]);
});

test("errors are refused in any column that is read, and places are named as the spreadsheet names them", async () => {
  const services = [
    [],
    [null, "patient", null, "service", "minutes", "notes"],
    [],
    [null, "A", null, {t: "e", v: 0x17}, 20, {t: "e", v: 0x2a}]
  ];
  await expect(read({services})).rejects.toThrow(
    /^w.xlsx, sheet services, row 4, column D \(service\): cell D4 shows the error #REF![^\n]*$/
  );
});

test("merged cells fill their rows, and a merged title does no harm", async () => {
  const services = [["Services"], ["patient", "service", "minutes"], ["A", "Wound", 20], [null, "Blood", 10]];
  const {week} = await read(
    {services},
    ({Sheets}) => (Sheets.services["!merges"] = ["A1:C1", "A3:A4"].map(utils.decode_range))
  );
  expect(week.services.map(({patient}) => patient)).toEqual(["A", "A"]);
});

test("a hidden copy of a table yields to the visible one, and a hidden column is reported", async () => {
  const {week, warnings} = await read({old: [TABLES.services[0], ["A", "Old", 5, 1]]}, (book) => {
    utils.book_set_sheet_visibility(book, "old", 1);
    book.Sheets.services["!cols"] = [{}, {}, {}, {hidden: true}];
  });
  expect(week.services).toHaveLength(3);
  expect(warnings).toEqual(
    [/sheet old is hidden/, /hidden, but were read: frequency/].map((text) => expect.stringMatching(text))
  );
});

test("other sheets about the patients are left out", async () => {
  const {week, notices} = await read({
    family: [
      ["name", "A", "B"],
      ["A", "", "sister"],
      ["B", "brother", ""]
    ],
    files: [
      ["patient", "type"],
      ["A", "private"]
    ]
  });
  expect(week).toEqual((await read({})).week);
  expect(notices.filter((notice) => notice.includes("left out"))).toHaveLength(2);
});

/** A sample workbook, with its sheet of services rewritten. */
function rewritten(change) {
  const parts = unzipSync(sample("xlsx-hidden-row")["week.xlsx"]);
  const path = "xl/worksheets/sheet3.xml";
  return zipSync({...parts, [path]: strToU8(change(strFromU8(parts[path])))});
}

test("a formula that was never calculated is no blank", async () => {
  const bytes = rewritten((xml) => xml.replace('<c r="D2" t="n"><v>3</v></c>', '<c r="D2"><f>1+2</f><v /></c>'));
  await expect(readFiles({"w.xlsx": bytes})).rejects.toThrow("cell D2 holds a formula with no result");
});

test("the grid follows the cells that hold something", () => {
  const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
  const merge = '<mergeCells><mergeCell ref="H1:XFC1048576"/></mergeCells>';
  const {rows} = readWorkbook({
    name: "w.xlsx",
    bytes: rewritten((xml) => xml.replace("</sheetData>", stray + merge))
  })[2];
  expect([rows.length, rows[0].length]).toEqual([5, 7]);
});
