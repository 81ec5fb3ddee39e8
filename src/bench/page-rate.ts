import {Worker} from "node:worker_threads";
import type {Browser} from "@playwright/test";
import {fixed, percent} from "../components/format.js";
import {builtInWeek} from "../io/catalogue.js";
import {indexWeek} from "../solver/model/index-week.js";
import {beginTable, coldRun} from "./harness.js";

const SECONDS = 3;
const CHAPTERS = {ils: "ils", multiobjective: "moils"} as const;

/** A finished run writes its count of iterations into the page's address. */
async function iterationsOnPage(browser: Browser, address: string): Promise<number> {
  const page = await browser.newPage({viewport: {width: 1280, height: 900}});
  await page.goto(`${address}?engine=tuned&threads=1&seconds=${SECONDS}`);
  await page.waitForURL(/iterations=\d/);
  const iterations = Number(new URL(page.url()).searchParams.get("iterations"));
  await page.close();
  return iterations;
}

/** How much of Node's search a page makes, while it draws too. Both begin cold. */
export async function pageRate(browser: Browser, site: string): Promise<void> {
  const week = indexWeek(builtInWeek("ferrara")!);
  const row = beginTable(`Tuned iterations in ${SECONDS} s`, ["Chapter", "Other work", "Node", "Page", "Share"]);
  for (const isBusy of [false, true]) {
    const spinner = isBusy ? new Worker("for (;;);", {eval: true}) : undefined;
    for (const [chapter, method] of Object.entries(CHAPTERS)) {
      const inNode = (await coldRun(week, {method}, SECONDS)).iterations;
      const onPage = await iterationsOnPage(browser, `${site}/${chapter}.html`);
      row(chapter, isBusy ? "One core" : "None", fixed(inNode, 0), fixed(onPage, 0), percent(onPage / inNode, 0));
    }
    await spinner?.terminate();
  }
}
