import {readFileSync} from "node:fs";
import type {AddressInfo} from "node:net";
import {gzipSync} from "node:zlib";
import {chromium, type Page} from "@playwright/test";
import {serveSite} from "../cli/site-server.js";
import {fixed} from "../components/format.js";
import {findChromium, QUIET_FLAGS} from "../setup/chromium.js";
import {PAGES} from "../site/navigation.js";
import {beginTable} from "./harness.js";
import {largeWeek} from "./large-week.js";
import {notebookSpeed} from "./notebook.js";
import {pageRate} from "./page-rate.js";

const WITH_SLIDERS = ["/ils", "/multiobjective", "/stochastic", "/beyond"];

/** Sets a slider of the opening. Resolves with the milliseconds until its picture shows the new run. */
function moveSlider(page: Page, label: string, value: number): Promise<number> {
  return page
    .locator(".opening")
    .getByRole("spinbutton", {name: label})
    .evaluate((input: HTMLInputElement, to) => {
      const began = performance.now();
      input.value = String(to);
      input.dispatchEvent(new Event("input", {bubbles: true}));
      return new Promise<number>((resolve) => {
        new MutationObserver((changes, observer) => {
          if (!changes.some(({addedNodes}) => [...addedNodes].some((node) => node instanceof SVGElement))) return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - began));
        }).observe(input.closest(".opening")!, {childList: true, subtree: true});
      });
    }, value);
}

async function heapMegabytes(page: Page): Promise<number> {
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  return (await tools.send("Runtime.getHeapUsage")).usedSize / 1e6;
}

async function runFigures(page: Page): Promise<string[]> {
  const finished = (): Promise<void> => page.locator('.settings[data-status="finished"]').waitFor();
  await page.evaluate(
    "self.longest = 0; new PerformanceObserver((list) => list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration)))).observe({type: 'longtask'})"
  );
  // A reader points at a slider before dragging it, which fetches the solver.
  await page.mouse.move(300, 300);
  const waits: number[] = [];
  for (const strength of [0.1, 0.3, 0.25]) {
    // A reader looks at a result before asking for the next.
    await page.waitForTimeout(2000);
    waits.push(await moveSlider(page, "Perturbation strength", strength));
    await finished();
  }
  const longest = await page.evaluate<number>("longest");

  await moveSlider(page, "Time limit", 0.2);
  await finished();
  const [workers, heap] = [page.workers().length, await heapMegabytes(page)];
  for (let rerun = 0; rerun < 50; rerun++) {
    await moveSlider(page, "Perturbation strength", 0.1 + (rerun % 10) / 100);
    if (rerun % 2 === 1) await finished();
  }
  await page.waitForTimeout(1500);
  const growth = `${workers} → ${page.workers().length} workers, ${fixed(heap)} → ${fixed(await heapMegabytes(page))} MB`;
  return [`${fixed(Math.max(...waits), 0)} ms`, longest > 0 ? `${fixed(longest, 0)} ms` : "under 50 ms", growth];
}

/** The built site in Chromium. Run `npm run build` first. */
export async function pageSpeed(): Promise<void> {
  const server = await serveSite("dist", 0);
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const files = new Set<string>();
  server.on("request", ({url}) => files.add(new URL(url!, "http://localhost").pathname));
  const browser = await chromium.launch({executablePath: findChromium(), args: QUIET_FLAGS});
  const row = beginTable("Pages", [
    "Page",
    "First load, gzipped",
    "Slider to first result (worst of 3)",
    "Longest task in a run",
    "Over 50 reruns"
  ]);
  try {
    for (const path of ["/index", ...PAGES.map((entry) => entry.path)]) {
      const page = await browser.newPage({viewport: {width: 1280, height: 900}});
      files.clear();
      await page.goto(`${site}${path}.html`, {
        waitUntil: "networkidle"
      });
      await page.waitForTimeout(2000);
      const bytes = [...files].reduce(
        (total, file) => total + gzipSync(readFileSync(`dist${decodeURIComponent(file)}`)).length,
        0
      );
      row(
        path.slice(1),
        `${fixed(bytes / 1000, 0)} kB`,
        ...(WITH_SLIDERS.includes(path) ? await runFigures(page) : ["", "", ""])
      );
      await page.close();
    }
    await pageRate(browser, site);
    await notebookSpeed(browser, site);
    await largeWeek(browser, site);
  } finally {
    await browser.close();
    server.close();
  }
}
