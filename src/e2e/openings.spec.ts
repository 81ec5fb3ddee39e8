import {chartOf, expect, panelOf, press, test, untilStatus} from "./site.js";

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

for (const chapter of ["ils", "multiobjective", "stochastic", "rules"]) {
  test(
    `${chapter} opens on its sliders and a finished picture, on a laptop and on a phone`,
    {tag: "@slow"},
    async ({page}) => {
      await page.setViewportSize({width: 1366, height: 768});
      await page.goto(`${chapter}.html`);
      await untilStatus(page, "opening");
      await expect(pictureOf(page)).toBeInViewport({ratio: 1});
      await expect(sentenceOf(page)).toBeInViewport({ratio: 1});
      const sliders = await openingOf(page).getByRole("slider").all();
      expect(sliders.length).toBeGreaterThan(1);
      for (const slider of sliders) await expect(slider).toBeInViewport({ratio: 1});

      await page.setViewportSize({width: 375, height: 667});
      await sliders.at(-1).evaluate((slider) => slider.scrollIntoView({block: "end"}));
      await expect(sliders.at(-1)).toBeInViewport({ratio: 0.9});
      await expect(pictureOf(page)).toBeInViewport({ratio: 0.9});
    }
  );
}

test("the opening and the panel share one run, which the notebook's link carries", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  await set(page, "Time limit", "0.2");
  await expect(sentenceOf(page)).toContainText("With time limit 0.2 s instead of 2 s");
  await expect(panelOf(page).getByText("With time limit 0.2 s instead of 2 s")).toBeVisible();
  await panelOf(page).getByLabel("Engine").selectOption({label: "Tuned"});
  await expect(openingOf(page).getByRole("radio", {name: "tuned"})).toBeChecked();
  await expect(page.getByRole("link", {name: "Open as a notebook"})).toHaveAttribute(
    "href",
    "./notebook.html?chapter=ils&engine=tuned&seconds=0.2"
  );
});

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
    await page.goto("multiobjective.html?seconds=0.2&week=medium");
    await untilStatus(page);
    await press(page, "Sweep this slider: more demand");
    await expect(sentenceOf(page)).toContainText(/5 seeds at \+0%.* worse at .*\+10%/, {timeout: 90_000});
    await expect(pictureOf(page)).toHaveAttribute("aria-label", /\+2%: \d+ plans.*\+10%: \d+ plans/);
    await set(page, "Perturbation strength", "0.3");
    await expect(pictureOf(page)).not.toHaveAttribute("aria-label", /\+10%/);
  }
);

test(
  "the spread's family is there without a click, and the figure goes full screen",
  {tag: "@slow"},
  async ({page}) => {
    await page.goto("stochastic.html");
    await expect(sentenceOf(page)).toContainText(/better at ±0 min; worse at .*±20 min/);
    await press(page, "Full screen");
    await expect(page.locator(".opening:fullscreen").getByRole("slider").first()).toBeVisible();
    await press(page, "Leave full screen");
    await set(page, "Triangular spread", "12");
    await expect(sentenceOf(page)).toContainText(/With triangular spread ±12 min instead of ±5 min, .* min more/);
  }
);

test("the meaning of cost decides what conflicts", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html?engine=tuned&seconds=1&week=medium");
  await untilStatus(page);
  await openingOf(page).getByLabel("Cost means").selectOption({label: "The team's driving"});
  await expect(page.getByText(/driving fell .* the unevenness rose/)).toBeVisible();
  await expect(pictureOf(page)).toContainText("Cost: driving");
  await expect(pictureOf(page)).not.toHaveAttribute("aria-label", /Previous run/);
});

test("a link from an older engine runs, and says that it is no exact replay", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?engine=tuned&iterations=500");
  await untilStatus(page);
  await expect(openingOf(page).getByText("no exact replay")).toBeVisible();
  expect(page.url()).toMatch(/revision=\d/);
  await page.reload();
  await untilStatus(page);
  await expect(page.getByText("no exact replay")).toHaveCount(0);
});
