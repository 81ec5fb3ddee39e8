import {readFileSync} from "node:fs";
import {strFromU8, unzipSync} from "fflate";
import {downloadFrom, expect, graveFaults, press, test, untilStatus} from "./site.js";

const picker = (page) => page.getByLabel("Or choose the files");
const summary = (page) => page.getByText(/has \d+ nurses/);
const TABLES = ["places", "nurses", "services"].map((name) => `src/testing/inputs/days-no-frequency/${name}.csv`);

async function rawDownload(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

test("a list of visits asks for its depot, and its present roster is beaten", {tag: "@slow"}, async ({page}) => {
  await page.goto("your-week.html");
  const buffer = await rawDownload(page, "visits.csv");
  expect(String(buffer)).toMatch(/^\uFEFFpatient,/);
  await picker(page).setInputFiles({name: "visits.csv", mimeType: "text/csv", buffer});
  await page.getByLabel("Depot, as latitude, longitude").fill("north");
  await press(page, "Read with this depot");
  await expect(page.getByText("Write latitude and longitude")).toBeVisible();
  await page.getByLabel("Depot, as latitude, longitude").fill("44.838, 11.62");
  await press(page, "Read with this depot");
  await expect(summary(page)).toContainText("visits has 2 nurses, 4 patients, 4 services and 6 visits");
  await expect(summary(page)).toContainText("2 services with a time window");

  await page.reload();
  await expect(page.getByText("Your list names nurses and days").first()).toBeVisible();
  await press(page, "Run");
  await untilStatus(page);
  await expect(page.getByText(/This plan gains [\d.]+ .* on the present roster/).first()).toBeVisible();
  expect(await downloadFrom(page, "Roster as HTML")).toMatch(/Patient 1 \(P1\)<small>1 First Street/);
});

test("warnings stand apart, and again beside the plan and before the roster", {tag: "@slow"}, async ({page}) => {
  await page.goto("your-week.html");
  await picker(page).setInputFiles(TABLES);
  const warnings = page.locator(".care-warnings:visible");
  await expect(warnings).toHaveText([/rows 2, 3: several days are named but no frequency/]);
  await expect(page.locator(".notices")).not.toContainText("several days");
  await press(page, "Run");
  await untilStatus(page);
  await expect(warnings.nth(1)).toContainText("rows 2, 3");
  expect(await downloadFrom(page, "Roster as HTML")).toContain("rows 2, 3");
  expect(await graveFaults(page)).toEqual([]);
});

test("a week's rules are shown, survive an edit, and download as tables", {tag: "@slow"}, async ({page}) => {
  await page.goto("your-week.html");
  await page.getByText("No file?").click();
  await page.getByLabel("Rules", {exact: true}).selectOption({label: "Windows, skills and pairs"});
  await press(page, "Generate");
  await expect(summary(page)).toContainText(/with a time window.*with a skill.*with own hours/);
  const before = await summary(page).textContent();
  await page.getByText("Edit the nurses' days").click();
  await page
    .getByLabel(/ on Sun$/)
    .and(page.locator(":not(:checked)"))
    .first()
    .click();
  await page.reload();
  await expect(summary(page)).toHaveText(before);
  await page.getByText("See the services").click();
  await expect(page.getByRole("group", {name: "The services, as they were read"})).toContainText(/\d\d:\d\d–\d\d:\d\d/);
  const tables = unzipSync(await rawDownload(page, "Download as tables"));
  expect(strFromU8(tables["services.csv"])).toMatch(/from,to,skill/);
  await expect(page.getByText("Tables cannot carry that the week is synthetic")).toBeVisible();
});

for (const blocked of [["indexedDB"], ["indexedDB", "sessionStorage"]]) {
  test(`an own week works with ${blocked.join(" and ")} blocked`, {tag: "@slow"}, async ({page}) => {
    await page.addInitScript((names) => {
      const refuse = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      Object.defineProperty(window, "indexedDB", {get: refuse});
      if (names.includes("sessionStorage")) Object.defineProperty(window, "sessionStorage", {get: refuse});
    }, blocked);
    await page.goto("your-week.html");
    await picker(page).setInputFiles(TABLES);
    await expect(summary(page)).toContainText("my week has 2 nurses");
    const until = blocked.length === 1 ? "until you close this tab." : "until you close this tab, reload";
    await expect(page.getByText("This browser blocks storage")).toContainText(until);
    await press(page, "Run");
    await untilStatus(page);
    expect(await downloadFrom(page, "Plan as CSV")).toContain("Insulin");
    if (blocked.length > 1) return;
    await page.goto("ils.html");
    await expect(page.getByRole("option", {name: "my week (yours)", includeHidden: true}).first()).toBeAttached();
  });
}

test("a column is given a meaning, which is remembered, and the calendar has the list's dates", async ({page}) => {
  const rows = [
    "Who,lat,lon,service,date,start,minutes,carer,Hands",
    "A,52.21,-1.51,Hoist,2027-01-18,09:00,30,Ann,Y",
    "B,52.22,-1.51,Wash,2027-01-18,11:00,30,Bea,N"
  ];
  const bring = async (name) => {
    await picker(page).setInputFiles({name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n"))});
  };
  const withDepot = async () => {
    await page.getByLabel("Depot, as latitude, longitude").fill("52.2, -1.5");
    await press(page, "Read with this depot");
  };
  await page.goto("your-week.html");
  await bring("visits.csv");
  await expect(page.getByText('has no column "patient"')).toBeVisible();
  await page.getByLabel("Meaning of Who").selectOption("patient");
  await press(page, "Read again");
  await withDepot();
  await expect(page.locator(".care-warnings:visible").first()).toContainText("It holds yes and no");
  expect(await graveFaults(page)).toEqual([]);
  await page.getByLabel("Meaning of Hands").selectOption("double up");
  await page.getByLabel("Slack of listed times").fill("10");
  await press(page, "Read again");
  await expect(summary(page)).toContainText("1 service by two nurses together");
  await expect(page.getByText("within 10 min of its listed time")).toBeVisible();
  await expect(page.getByLabel("Week", {exact: true}).getByRole("option", {name: /yours/})).toHaveText([
    "visits (yours)"
  ]);

  await page.reload();
  await expect(page.getByLabel("First date")).toHaveValue("2027-01-18");
  await page.getByLabel("First date").fill("2027-01-25");
  await page.getByLabel("First date").blur();
  await expect(page.getByText("listed for the week of 2027-01-18")).toBeVisible();
  await bring("next.csv");
  await withDepot();
  await expect(summary(page)).toContainText(/next has.*1 service by two nurses together/);
});
