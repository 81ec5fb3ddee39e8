import {readFileSync} from "node:fs";
import writeXlsx from "write-excel-file/node";
import {builtInWeekNames, check, readWeek} from "../index.js";
import {roadFile} from "../testing/weeks.js";
import {downloadFrom, expect, panelOf, press, rerunWith, test, untilStatus} from "./site.js";

const TABLES = ["places", "nurses", "services"].map((name) => ({
  name: `${name}.csv`,
  text: readFileSync(`data/tables/${name}.csv`, "utf8")
    .replaceAll("Nurse A", "<b>x</b>")
    .replaceAll("Patient 01", "=1+1")
}));
const upload = (page, files) =>
  page
    .getByLabel("Or choose the files")
    .setInputFiles(files.map(({name, text}) => ({name, mimeType: "text/plain", buffer: Buffer.from(text)})));
const summary = (page) => page.getByText(/has \d+ nurses/);

test("from tables to a roster, past a bad file and a reload", async ({page}) => {
  await page.goto("your-week.html");
  await upload(page, TABLES);
  await expect(summary(page)).toContainText("my week has 2 nurses, 6 patients, 7 services and 16 visits");
  await expect(page.getByText("Travel times are estimated from")).toBeVisible();
  await upload(page, TABLES.with(2, {...TABLES[2], text: TABLES[2].text.replace("7.5", "soon")}));
  await expect(page.getByText(/services.csv, row 3, column C \(minutes\): cannot use "soon"/)).toBeVisible();

  await page.getByText("Edit the nurses' days").click();
  await page.getByLabel("Nurse B on Sat").click();
  await expect(page.getByText(/nobody is on duty on Sat/)).toBeVisible();
  await expect(page.getByLabel("Nurse B on Sat")).toBeChecked();
  await page.getByLabel("Shift, min").fill("300");
  await page.getByLabel("Shift, min").blur();
  await expect(page.getByText("480 minutes is assumed")).toHaveCount(0);
  await page.goto("your-week.html");
  await expect(summary(page)).toContainText("my week has");
  await expect(page.getByLabel("Shift, min")).toHaveValue("300");

  await rerunWith(page, "Time limit", "0.2");
  await expect(page.getByText(/The duty roster forces 1 of it/)).toBeVisible();
  expect(decodeURIComponent(page.url())).not.toMatch(/my.week|Patient|Nurse|1\+1/);
  await expect(page.locator("main b", {hasText: /^x$/})).toHaveCount(0);
  const plan = await downloadFrom(page, "Plan as JSON");
  const {week} = await readWeek(
    TABLES.map(({name, text}) => ({name, bytes: Buffer.from(text)})),
    {shiftMinutes: 300}
  );
  expect(check(week, JSON.parse(plan))[0].faults).toEqual([]);
  expect(await downloadFrom(page, "Plan as CSV")).toContain("'=1+1");
  expect(await downloadFrom(page, "Calendar as .ics")).toMatch(/BEGIN:VEVENT/);
  await page.getByLabel("Leave the depot at").fill("07:15");
  expect(await downloadFrom(page, "Roster as HTML")).toContain("leave at 07:15");

  await page
    .getByLabel("Or from a saved plan")
    .setInputFiles({name: "plan.json", mimeType: "text/plain", buffer: Buffer.from(plan)});
  await expect
    .poll(async () => JSON.parse(await downloadFrom(page, "Plan as JSON")).run.start)
    .toEqual(JSON.parse(plan).tours);
  await rerunWith(page, "Method", "MoSimILS");
  expect(await downloadFrom(page, "Front as CSV")).toMatch(/^week,plan,cost.*simulated_cost/);
});

test("a workbook appears in a chapter's menu, stays out of its link, and can be deleted @slow", async ({
  page,
  browser
}) => {
  const sheets = TABLES.map(({name, text}) => ({
    sheet: name,
    data: text
      .trim()
      .split("\n")
      .map((line) => line.split(","))
  }));
  await page.goto("your-week.html");
  await upload(page, [{name: "district.xlsx", text: await writeXlsx(sheets).toBuffer()}]);
  await expect(summary(page)).toContainText("district has 2 nurses");
  await page.goto("ils.html");
  await rerunWith(page, "Week", "district (yours)");
  await expect(panelOf(page).locator(".status").first()).toContainText("week district");
  await press(page, "Copy link");
  await expect(page.getByText("the recipient needs the file")).toBeVisible();

  const recipient = await browser.newPage();
  await recipient.goto(page.url());
  await expect(recipient.getByText("so you need the file").first()).toBeVisible();
  await recipient.close();

  await page.goto("your-week.html");
  await expect(summary(page)).toContainText("district has");
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Delete this week");
  await expect(summary(page)).toContainText("tiny (synthetic)");
  await page.reload();
  await expect(page.getByLabel("Week", {exact: true}).getByRole("option")).toHaveCount(builtInWeekNames.length);
});

test("a plan past the limit on overtime is marked, until the week is mended", {tag: "@slow"}, async ({page}) => {
  await page.goto("your-week.html");
  await upload(page, [{name: "tight.json", text: JSON.stringify(roadFile({shiftMinutes: 70, maxOvertimeMinutes: 5}))}]);
  await expect(page.getByText("Laid out from travel times").first()).toBeVisible();
  await rerunWith(page, "Time limit", "0.1");
  await expect(page.getByText(/10 min of overtime on (Mon|Tue), and the limit is 5/)).toBeVisible();
  await page.getByLabel("Shift, min").fill("100");
  await page.getByLabel("Shift, min").blur();
  await expect(page.getByText("This week has no plan yet")).toBeVisible();
  await expect(page.getByText("found no plan within the limit")).toHaveCount(0);
  await expect(page.getByRole("button", {name: "Copy link"})).toBeDisabled();
});

test("the templates read back as the tiny week, and a week can be generated", {tag: "@slow"}, async ({page}) => {
  await page.goto("your-week.html");
  const files = [];
  for (const name of ["places.csv", "nurses.csv", "services.csv", "travel.csv"]) {
    files.push({name, text: await downloadFrom(page, name)});
  }
  await upload(page, files);
  await expect(summary(page)).toContainText("my week has 3 nurses, 12 patients");
  await page.getByText("No file?").click();
  await press(page, "Generate");
  await expect(summary(page)).toContainText("synthetic week 1 has 8 nurses, 130 patients");
  await press(page, "Run");
  await untilStatus(page);
  await expect(panelOf(page).locator(".status").first()).toContainText("synthetic week 1");
  await expect(page.getByText(/Loyalty = \d+ comes from \d+ split patients/)).toBeVisible();
});
