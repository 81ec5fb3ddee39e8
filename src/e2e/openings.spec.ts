import {chartOf, expect, press, test, untilStatus} from "./site.js";

const openingOf = (page) => page.locator(".opening");
const sentenceOf = (page) => page.locator(".opening > p");
const pictureOf = (page) => page.locator(".opening svg[role=img]");
const ticksOf = (page) =>
  chartOf(page, "staircase")
    .locator("text")
    .filter({hasText: /^[\d,.]+$/})
    .allTextContents();

async function set(page, label, value) {
  const before = page.url();
  await openingOf(page).getByRole("spinbutton", {name: label}).fill(value);
  await page.waitForURL((url) => url.href !== before && url.searchParams.has("iterations"));
  await untilStatus(page);
}

test("the axes hold while a slider moves, a what-if is named, and the reader can zoom", async ({page}) => {
  await page.goto("multiobjective.html");
  await expect(pictureOf(page)).toBeVisible();
  const ticks = await ticksOf(page);
  await set(page, "Time limit", "0.5");
  await expect(pictureOf(page)).toHaveAttribute("aria-label", /Previous run/);
  expect(await ticksOf(page)).toEqual(expect.arrayContaining(ticks));
  await press(openingOf(page), "Zoom in");
  await expect.poll(() => ticksOf(page)).not.toEqual(expect.arrayContaining(ticks));
  await press(openingOf(page), "Reset");
  await expect.poll(() => ticksOf(page)).toEqual(expect.arrayContaining(ticks));
  await openingOf(page).getByLabel("Nurse off").selectOption({label: "N3"});
  await expect(sentenceOf(page)).toContainText(/With N3 away all week, the front costs [\d.]+ min more/);
});

test(
  "a sweep fills in its family, is judged against the seeds, and goes when another setting changes",
  {tag: "@slow"},
  async ({page}) => {
    await page.goto("multiobjective.html?iterations=15&week=medium");
    await untilStatus(page);
    const tools = await page.context().newCDPSession(page);
    await tools.send("Emulation.setCPUThrottlingRate", {rate: 4});
    await press(page, "Sweep this slider: more demand");
    await expect(sentenceOf(page)).toContainText(/5 seeds at \+0%.* worse at .*\+10%/, {timeout: 90_000});
    await expect(pictureOf(page)).toHaveAttribute("aria-label", /\+2%: \d+ plans.*\+10%: \d+ plans/);
    await tools.send("Emulation.setCPUThrottlingRate", {rate: 1});
    // At the slider's present value, the sweep has repeated the very run.
    await expect(sentenceOf(page)).toContainText("after 15 iterations");
    await expect(pictureOf(page)).toHaveAttribute("aria-label", /This run: (\d+ plans.+?)\. (.* )?\+0%: \1\./);
    await set(page, "Perturbation strength", "0.3");
    await expect(pictureOf(page)).not.toHaveAttribute("aria-label", /\+10%/);
  }
);

test("the spread's family is there without a click", {tag: "@slow"}, async ({page}) => {
  await page.goto("stochastic.html");
  await expect(sentenceOf(page)).toContainText(/better at ±0 min; worse at .*±20 min/);
  await set(page, "Triangular spread", "12");
  await expect(sentenceOf(page)).toContainText(/With triangular spread ±12 min instead of ±5 min, .* min more/);
});

test("the meaning of cost decides what conflicts", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html?engine=tuned&seconds=1&week=medium");
  await untilStatus(page);
  const cheapest = async () =>
    (await page.getByRole("row", {name: "cheapest"}).getByRole("cell").allInnerTexts()).map(Number);
  const [, , balanceBefore, drivingBefore] = await cheapest();
  await openingOf(page).getByLabel("Cost means").selectOption({label: "The team's driving"});
  await expect(pictureOf(page)).toContainText("Cost: driving");
  await untilStatus(page);
  const [, , balance, driving] = await cheapest();
  expect(driving).toBeLessThan(drivingBefore);
  expect(balance).toBeGreaterThan(balanceBefore);
  await expect(pictureOf(page)).not.toHaveAttribute("aria-label", /Previous run/);
});
