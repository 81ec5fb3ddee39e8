import AxeBuilder from "@axe-core/playwright";
import {PAGES} from "../site/navigation.js";
import {expect, test} from "./site.js";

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

for (const name of ["index", ...PAGES.map(({path}) => path.slice(1))]) {
  test(`${name} loads, fits every width, and is accessible in light and dark`, async ({page}) => {
    await page.emulateMedia({reducedMotion: "reduce"});
    await page.goto(`${name}.html`, {waitUntil: "networkidle"});
    await expect(page.locator("h1")).toBeVisible();
    await expect(page.locator("observablehq-loading, .observablehq--error")).toHaveCount(0);
    if (!["teaching", "glossary"].includes(name)) {
      await expect(page.locator(".chart svg[role=img]").first()).toBeVisible();
    }
    await expect(page.locator("main")).not.toContainText(/NaN|undefined|\[object/, {useInnerText: true});

    for (const [width, colorScheme] of [
      [390, "dark"],
      [1280, "light"],
      [1920, "dark"]
    ]) {
      await page.setViewportSize({width, height: 900});
      await page.emulateMedia({colorScheme});
      await expect.poll(() => page.evaluate(strays)).toEqual([]);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const {violations} = await new AxeBuilder({page}).analyze();
      const grave = violations.filter(({impact}) => impact === "serious" || impact === "critical");
      expect(grave.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
  });
}

test("the home page solves a week as it opens", async ({page}) => {
  await page.goto("./");
  await expect(page.locator(".figure")).toHaveAttribute("data-status", "finished");
  await page.getByRole("link", {name: "1. The problem"}).click();
  await expect(page.locator("h1")).toHaveText("The problem");
});
