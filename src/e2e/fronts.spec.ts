import {chartOf, downloadFrom, expect, press, rerunWith, test, untilStatus} from "./site.js";

async function dragOver(page, chart, [x1, y1], [x2, y2]) {
  // The drawing may be replaced at any moment, but its frame stays.
  const frame = chart.locator("..");
  await frame.evaluate((element) => element.scrollIntoView({block: "center"}));
  const {x, y, width, height} = await frame.boundingBox();
  await page.mouse.move(x + x1 * width, y + y1 * height);
  await page.mouse.down();
  await page.mouse.move(x + x2 * width, y + y2 * height, {steps: 4});
  await page.mouse.up();
}

test("dominance follows the dragged point", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html");
  await dragOver(page, chartOf(page, "dominance"), [0.5, 0.5], [0.01, 0.99]);
  await expect(page.getByText("Nothing dominates it")).toBeVisible();
});

test("a dot answers to hover and click, and the payoff table agrees with the opening", async ({page}) => {
  await page.goto("multiobjective.html");
  await expect(page.locator(".opening > p")).toContainText("runs from loyalty");
  const [, loyalty] = /runs from loyalty (\d+)/.exec(await page.locator(".opening > p").innerText());
  await expect(page.getByRole("row", {name: "most loyal"}).getByRole("cell").nth(1)).toHaveText(loyalty);
  await expect(chartOf(page, "staircase")).toHaveAttribute("aria-label", /best known: \d+ plans/);
  await chartOf(page, "staircase").locator(".targets circle").first().hover({force: true});
  await expect(chartOf(page, "staircase")).toContainText("Click to open the plan");
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByRole("dialog")).toContainText("A plan of the front");
});

test("more time closes on the best front known, which a what-if takes away", {tag: "@slow"}, async ({page}) => {
  const covered = async (iterations) => {
    await page.goto(`multiobjective.html?iterations=${iterations}`);
    await untilStatus(page);
    await expect(page.locator(".opening .status")).toContainText(`${iterations} iterations`);
    return Number(/area is ([\d.]+)%/.exec(await page.locator("#hypervolume").innerText())[1]);
  };
  expect(await covered(2)).toBeLessThan(await covered(30));
  await rerunWith(page, "More demand", "5");
  await expect(chartOf(page, "staircase")).not.toHaveAttribute("aria-label", /best known/);
  await expect(page.locator("#hypervolume")).toContainText("no better front is saved");
});

test("HiGHS proves the dented front in the page, and any two terms go on the axes", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html");
  const [dent, terms] = [page.locator("#dent"), page.locator("#terms")];
  await press(dent, "Prove it here");
  await expect(dent.locator(".batch")).toHaveAttribute("data-status", "idle", {timeout: 120_000});
  await expect(dent).not.toContainText("made beforehand");
  await expect(dent).toContainText("Of the 5 plans, 2 are never picked");
  await terms.getByLabel("Across").selectOption({index: 2});
  await terms.scrollIntoViewIfNeeded();
  await expect(terms.locator("svg[role=img]")).toHaveAttribute(
    "aria-label",
    /^The staircase of travel against loyalty/
  );
});

test("the engines race, and HiGHS proves an optimum on demand", {tag: "@slow"}, async ({page}) => {
  const wasm = [];
  page.context().on("request", (request) => request.url().endsWith(".wasm") && wasm.push(request));
  await page.goto("beyond.html?iterations=10_20000");
  await untilStatus(page);
  await expect(page.getByText(/had beaten the thesis engine's best/)).toBeVisible();
  await expect(page.getByText(/The tuned plan is at most/)).toBeVisible();
  expect(wasm).toEqual([]);

  await page.getByLabel("Patients", {exact: true}).press("End");
  await expect(page.getByText(/would need about 10\^\d+ tour variables/)).toBeVisible();
  await page.getByLabel("Patients", {exact: true}).press("Home");
  expect(await downloadFrom(page, "Download the LP file")).toMatch(/Minimize[^]*c2_8_s0[^]*End/);
  await press(page, "Prove the optimum");
  await expect(page.getByRole("group", {name: "The optimum and the heuristics"})).toContainText(
    /4 patients[^]*proven optimum/
  );
});
