import {readFileSync} from "node:fs";
import {gzipSync} from "node:zlib";
import {PAGES} from "../site/navigation.js";
import {expect, graveFaults, SUB_PATH, test} from "./site.js";

const WITHOUT_CHARTS = ["teaching", "glossary", "notebook"];
/** Gzipped, as a host sends it. The notebook also loads its editor. */
const FIRST_LOAD_BYTES = 500_000;

/** Whatever sticks out of the window without being in something that scrolls. */
function strays() {
  const scrolls = (element) =>
    element && (getComputedStyle(element).overflowX !== "visible" || scrolls(element.parentElement));
  return [...document.querySelectorAll("main :is(p, table, button, select, input, .katex-html, svg text)")]
    .filter((element) => {
      const {left, right, width} = element.getBoundingClientRect();
      return width > 0 && (left < -1 || right > innerWidth + 1) && !scrolls(element.parentElement);
    })
    .map((element) => element.textContent.slice(0, 60));
}

async function open(page, name) {
  await page.emulateMedia({reducedMotion: "reduce"});
  await page.goto(`${name}.html`, {waitUntil: "networkidle"});
  await expect(page.locator("h1").first()).toBeVisible();
  await expect(page.locator("observablehq-loading, .observablehq--error")).toHaveCount(0);
  if (!WITHOUT_CHARTS.includes(name)) await expect(page.locator(".chart svg[role=img]").first()).toBeVisible();
}

for (const name of ["index", ...PAGES.map(({path}) => path.slice(1))]) {
  test(`${name} loads, and is light`, async ({page, server}) => {
    const files = new Set();
    server.on("request", ({url}) => files.add(decodeURIComponent(url.slice(SUB_PATH.length).split("?")[0])));
    await open(page, name);
    await expect(page.locator("main")).not.toContainText(/NaN|undefined|\[object/, {useInnerText: true});
    // Workers, and the fonts of figures, come after the first chart.
    for (let known = 0; known < files.size; await page.waitForTimeout(500)) known = files.size;
    const bytes = [...files].reduce((total, file) => total + gzipSync(readFileSync(`dist${file}`)).length, 0);
    if (name !== "notebook") expect(bytes).toBeLessThan(FIRST_LOAD_BYTES);
  });

  test(`${name} fits every width, and is accessible in light and dark`, {tag: "@slow"}, async ({page}) => {
    // Axe reads every label of every chart, four times over.
    test.slow();
    await open(page, name);
    for (const [width, colorScheme] of [
      [390, "dark"],
      [820, "light"],
      [1280, "light"],
      [1920, "dark"]
    ]) {
      await page.setViewportSize({width, height: 900});
      await page.emulateMedia({colorScheme});
      await expect.poll(() => page.evaluate(strays)).toEqual([]);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      expect(await graveFaults(page)).toEqual([]);
    }
  });
}

test("the home page solves a week as it opens", {tag: "@slow"}, async ({page}) => {
  await page.goto("./");
  await expect(page.locator(".figure[data-status]")).toHaveAttribute("data-status", "finished");
  await page.getByRole("link", {name: "1. The problem"}).click();
  await expect(page.locator("h1")).toHaveText("The problem");
});
