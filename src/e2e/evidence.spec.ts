import {chartOf, downloadFrom, expect, press, test, untilStatus} from "./site.js";

const experimentLink = (given) =>
  `experiments.html?${new URLSearchParams({experiment: JSON.stringify({format: "rounds-experiment/1", weeks: ["tiny"], ...given})})}`;

test("a results table sorts, and its row replays in the chapter", {tag: "@slow"}, async ({page}) => {
  await page.goto("results.html");
  await expect(page.getByRole("row", {name: "against our ALNS"})).toContainText(
    /(holds|differs|undecided)[^]*(holds|differs|undecided)/
  );
  const figure = page.locator("#chapter-3");
  await figure.getByText("Table: every week").click();
  await figure.getByRole("columnheader", {name: "f", exact: true}).press("Enter");
  const column = (await figure.locator("tbody td:nth-child(8)").allInnerTexts()).map(Number);
  expect(column.length).toBeGreaterThan(10);
  expect(column).toEqual(column.toSorted((a, b) => a - b));
  await figure.getByRole("table").getByRole("link").first().click();
  await untilStatus(page);
  await expect(page.locator("#trace")).toContainText(`f = ${column[0].toFixed(1)}`);
});

test("an exercise's link runs in place, and gives the number in its answer", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  const exercise = page.locator(".exercise").first();
  await exercise.getByText("The worked answer").click();
  const [, settled] = /to ([\d.]+), and/.exec(await exercise.innerText());
  await exercise.getByRole("link").first().click();
  await untilStatus(page);
  await expect(page.locator("#trace")).toContainText(`f = ${settled}`);
  await expect(page.locator(".opening")).toBeInViewport();
  // The answer is still open, so the page was never left.
  await page.goBack();
  await expect(exercise.getByText(settled)).toBeInViewport();
});

test(
  "an experiment from a link waits for a click, draws its charts, and its CSV opens again",
  {tag: "@slow"},
  async ({page}) => {
    const sweeps = [
      {parameter: "strength", values: [0.1, 0.5]},
      {parameter: "poolP", values: [0.1, 0.9]}
    ];
    await page.goto(
      experimentLink({engines: ["thesis", "tuned"], sweeps, seeds: 2, settings: {method: "moils", iterations: 200}})
    );
    await expect(page.getByText(/16 runs on \d workers/)).toBeVisible();
    await expect(page.getByText("A saved example")).toBeVisible();
    await press(page, "Run the experiment");
    await expect(page.getByText("on synthetic weeks: 16 runs")).toBeVisible();
    for (const name of ["distributions", "response", "heat-map", "anytime", "attainment"]) {
      await expect(chartOf(page, name)).toBeVisible();
    }
    await expect(chartOf(page, "distributions")).toHaveAttribute("aria-label", /^IGD\+/);
    const csv = await downloadFrom(page, "Download the results as CSV");
    await page.reload();
    await page
      .getByLabel("Open results")
      .setInputFiles({name: "saved.csv", mimeType: "text/csv", buffer: Buffer.from(csv)});
    await expect(page.getByText("From saved.csv: 16 runs")).toBeVisible();
  }
);

test("a stopped experiment keeps what is finished", {tag: "@slow"}, async ({page}) => {
  await page.goto(experimentLink({engines: ["tuned"], seeds: 1000, settings: {seconds: 0.2}}));
  await expect(page.getByText(/1,000 runs on/)).toBeVisible();
  await press(page, "Run the experiment");
  await expect(page.getByText(/on synthetic weeks: \d+ runs/)).toBeVisible();
  await press(page.getByRole("region", {name: "Design an experiment"}), "Stop");
  await expect(page.locator(".batch").first()).toHaveAttribute("data-status", "idle");
  await expect(chartOf(page, "distributions")).toHaveAttribute("aria-label", /tuned: mean/);
});
