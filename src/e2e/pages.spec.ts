import {readFileSync} from "node:fs";
import {gzipSync} from "node:zlib";
import {PAGES} from "../site/navigation.js";
import {expect, graveFaults, press, SUB_PATH, test} from "./site.js";

const WITHOUT_CHARTS = ["teaching", "glossary", "reference", "notebook"];
const CHAPTERS = ["index", "problem", "ils", "multiobjective", "stochastic", "beyond", "rules", "results"];
const LAPTOP = {width: 1366, height: 768};
const PROJECTOR = {width: 1920, height: 1080};
const MOST_CONTROLS = 45;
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

function clutter() {
  const controls = [...document.querySelectorAll("main :is(button, input, select, textarea)")];
  const figures = [...document.querySelectorAll(".figure, .opening")];
  return {
    controls: controls.filter((control) => control.checkVisibility({visibilityProperty: true})).length,
    tooTall: figures.filter(({offsetHeight}) => offsetHeight > innerHeight).map(({innerText}) => innerText.slice(0, 40))
  };
}

/** In pixels on the screen, whatever zooms or stretches it. */
function smallestText(figure) {
  const sizes = [...figure.querySelectorAll("*")]
    .filter((part) => part.checkVisibility() && [...part.childNodes].some(({data}) => data?.trim()))
    .map((part) => {
      const svg = part.closest("svg");
      const scale = svg ? svg.getBoundingClientRect().width / svg.viewBox.baseVal.width : part.currentCSSZoom;
      return parseFloat(getComputedStyle(part).fontSize) * scale;
    });
  return Math.min(...sizes);
}

/** Gives the pixels by which the figure scrolls. */
async function expectLegibleInFullScreen(page, figure) {
  await press(figure, "Full screen");
  await expect.poll(() => figure.evaluate(smallestText), {timeout: 10_000}).toBeGreaterThanOrEqual(16);
  const hidden = await figure.evaluate(({scrollHeight, clientHeight}) => scrollHeight - clientHeight);
  await press(figure, "Leave full screen");
  await expect(page.locator(":fullscreen")).toHaveCount(0);
  return hidden;
}

/** Text that large leaves a laptop too little room for some figures. A projector must show those whole. */
async function expectFullScreenFigures(page) {
  const tall = [];
  for (const figure of await page.locator(".figure, .opening").all()) {
    if ((await expectLegibleInFullScreen(page, figure)) > 0) tall.push(figure);
  }
  await page.setViewportSize(PROJECTOR);
  for (const figure of tall) await expect.poll(() => expectLegibleInFullScreen(page, figure)).toBe(0);
}

async function expectOpeningInSight(page) {
  const opening = page.locator(".opening");
  const [picture, sliders] = [opening.locator("svg[role=img]"), await opening.getByRole("slider").all()];
  expect(sliders.length).toBeGreaterThan(1);
  for (const part of [picture, opening.locator("> p"), ...sliders]) await expect(part).toBeInViewport({ratio: 1});
  await page.setViewportSize({width: 375, height: 667});
  await sliders.at(-1).evaluate((slider) => slider.scrollIntoView({block: "end"}));
  for (const part of [picture, sliders.at(-1)]) await expect(part).toBeInViewport({ratio: 0.9});
  await page.setViewportSize(LAPTOP);
}

async function open(page, name) {
  await page.setViewportSize(LAPTOP);
  await page.emulateMedia({reducedMotion: "reduce"});
  await page.goto(`${name}.html`, {waitUntil: "networkidle"});
  await expect(page.locator("h1").first()).toBeVisible();
  await expect(page.locator("observablehq-loading, .observablehq--error")).toHaveCount(0);
  if (!WITHOUT_CHARTS.includes(name)) await expect(page.locator("main svg[role=img]").first()).toBeVisible();
}

for (const name of ["index", ...PAGES.map(({path}) => path.slice(1))]) {
  test(`${name} loads, and is light and uncluttered`, async ({page, server}) => {
    const files = new Set();
    server.on("request", ({url}) => files.add(decodeURIComponent(url.slice(SUB_PATH.length).split("?")[0])));
    await open(page, name);
    // The reference speaks of both values.
    if (name !== "reference") {
      await expect(page.locator("main")).not.toContainText(/NaN|undefined/, {useInnerText: true});
    }
    // What is folded away counts too.
    await expect(page.locator("main")).not.toContainText(/\[object [A-Z]/);
    // The fonts of figures come after the first chart.
    for (let known = 0; known < files.size; await page.waitForTimeout(500)) known = files.size;
    const bytes = [...files].reduce((total, file) => total + gzipSync(readFileSync(`dist${file}`)).length, 0);
    if (name !== "notebook") expect(bytes).toBeLessThan(FIRST_LOAD_BYTES);
    if (!CHAPTERS.includes(name)) return;
    const {controls, tooTall} = await page.evaluate(clutter);
    expect(controls).toBeLessThanOrEqual(MOST_CONTROLS);
    expect(tooTall).toEqual([]);
  });

  test(`${name} fits every width, and is accessible in light and dark`, {tag: "@slow"}, async ({page}) => {
    test.slow();
    await open(page, name);
    expect(await graveFaults(page)).toEqual([]);
    if ((await page.locator(".opening").count()) > 0) await expectOpeningInSight(page);
    if (CHAPTERS.includes(name)) await expectFullScreenFigures(page);
    await page.emulateMedia({colorScheme: "dark"});
    for (const width of [1920, 820, 390]) {
      await page.setViewportSize({width, height: 900});
      await expect.poll(() => page.evaluate(strays)).toEqual([]);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
    // Axe reads every label of every chart, so it looks at one width in each scheme.
    expect(await graveFaults(page)).toEqual([]);
  });
}

test("the home page solves a week as it opens", {tag: "@slow"}, async ({page}) => {
  await page.goto("./");
  await expect(page.locator(".figure[data-status]")).toHaveAttribute("data-status", "finished");
  await page.getByRole("link", {name: "1. The problem"}).click();
  await expect(page.locator("h1")).toHaveText("The problem");
});
