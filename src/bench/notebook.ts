import type {Browser, Page} from "@playwright/test";
import {fixed} from "../components/format.js";
import {beginTable} from "./harness.js";

const RERUNS = 20;

/** Resolves with the milliseconds until the example's sentence tells of the new run. */
function moveSlider(page: Page, seconds: number): Promise<number> {
  return page.getByRole("slider").evaluate((input: HTMLInputElement, to) => {
    const began = performance.now();
    input.value = String(to);
    input.dispatchEvent(new Event("input", {bubbles: true}));
    return new Promise<number>((resolve) => {
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - began));
      }).observe(document.querySelector(".cell .slot")!, {childList: true});
    });
  }, seconds);
}

/** The notebook's first example: a slider, `solveLive` on a full-size week, and the front's picture. */
export async function notebookSpeed(browser: Browser, site: string): Promise<void> {
  const row = beginTable("A cell's stream", ["Slider to first result, median", "Worst", `Over ${RERUNS} reruns`]);
  const page = await browser.newPage({viewport: {width: 1280, height: 900}});
  const idle = (): Promise<void> => page.locator('.notebook[data-status="idle"] svg[role=img]').waitFor();
  await page.goto(`${site}/notebook.html?example=front`);
  await idle();
  const workers = page.workers().length;
  const waits: number[] = [];
  for (let rerun = 0; rerun < RERUNS; rerun++) {
    waits.push(await moveSlider(page, rerun % 2 === 0 ? 0.5 : 1));
    await idle();
  }
  waits.sort((a, b) => a - b);
  const [median, worst] = [waits[RERUNS / 2], waits.at(-1)!].map((wait) => `${fixed(wait, 0)} ms`);
  row(median, worst, `${workers} → ${page.workers().length} workers`);
  await page.close();
}
