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
    await expect(page.getByRole("option", {name: "my week (yours)"}).first()).toBeAttached();
  });
}
