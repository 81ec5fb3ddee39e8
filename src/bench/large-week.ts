import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {expect, type Browser, type Page} from "@playwright/test";
import {fixed} from "../components/format.js";
import {generateWeek} from "../io/generator/generate.js";
import {beginTable} from "./harness.js";

const PATIENCE_MS = 180_000;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds for which the thread was on a core. */
  readonly tdur?: number;
  readonly args?: {readonly name?: string};
}

/** In milliseconds of the page's own thread's CPU time, which other work on the machine hardly changes. */
async function longestTask(browser: Browser, page: Page, action: () => Promise<unknown>): Promise<number> {
  await browser.startTracing(page, {categories: ["disabled-by-default-devtools.timeline"]});
  await action();
  // Charts that are out of sight draw a second later.
  await page.waitForTimeout(2500);
  const {traceEvents} = JSON.parse((await browser.stopTracing()).toString()) as {traceEvents: TraceEvent[]};
  const threadOf = ({pid, tid}: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(traceEvents.filter(({args}) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && main.has(threadOf(event)) && event.tdur);
  if (tasks.length === 0) throw new Error("Chromium's trace holds no CPU times, so tasks cannot be measured here.");
  return tasks.reduce((longest, {tdur}) => Math.max(longest, tdur! / 1000), 0);
}

/** What a coordinator does on `your-week`, with a week of ten times the thesis's size. */
export async function largeWeek(browser: Browser, site: string): Promise<void> {
  const page = await browser.newPage({viewport: {width: 1280, height: 900}});
  page.setDefaultTimeout(PATIENCE_MS);
  // A file on disk, since Playwright would decode a buffer on the very thread that is being measured.
  const folder = mkdtempSync(join(tmpdir(), "rounds-"));
  writeFileSync(join(folder, "large.json"), JSON.stringify(generateWeek({scale: 10})));
  const view = page.locator(".plan-view");
  const pick = (label: string, option: string): Promise<unknown> =>
    view.getByLabel(label, {exact: true}).selectOption({label: option});
  const steps: Record<string, () => Promise<unknown>> = {
    "Open the file": async () => {
      await page.getByLabel("Or choose the files").setInputFiles(join(folder, "large.json"));
      await page.getByText(/has 130 nurses/).waitFor();
    },
    "Solve, with the plan in sight": async () => {
      await page.locator(".run").getByLabel("Time limit", {exact: true}).fill("20");
      await view.locator('[data-chart="timeline"]').scrollIntoViewIfNeeded();
      await page.locator('.run[data-status="finished"]').waitFor();
    },
    "Pick a day, a nurse, a patient and the whole week": async () => {
      await pick("Day", "Thu");
      await pick("Nurse", "N99");
      await view.getByLabel("Patient's id").fill("P2000");
      await view.getByLabel("Patient's id").press("Enter");
      await view.getByText(/^P2000 sees/).waitFor();
      await pick("Day", "Whole week");
    },
    "Zoom and pan the map": async () => {
      for (const key of ["0", "+", "+", "ArrowLeft", "-"]) await view.locator(".pane").press(key);
    },
    "List the split patients": () => view.getByText("The split patients").click(),
    "Change the shift": async () => {
      await page.getByText("Edit the nurses' days").click();
      await page.getByLabel("Shift, min", {exact: true}).fill("490");
      await page.getByLabel("Shift, min", {exact: true}).blur();
    },
    Reload: async () => {
      await page.reload();
      await expect(page.getByLabel("Shift, min", {exact: true})).toHaveValue("490", {timeout: PATIENCE_MS});
    }
  };

  await page.goto(`${site}/your-week.html`, {waitUntil: "networkidle"});
  const row = beginTable("Your week, with 130 nurses", ["Step", "Longest task, CPU time"]);
  for (const [name, step] of Object.entries(steps)) row(name, `${fixed(await longestTask(browser, page, step), 0)} ms`);
  await page.close();
  rmSync(folder, {recursive: true});
}
