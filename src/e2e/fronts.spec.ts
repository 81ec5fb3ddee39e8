import {chartOf, downloadFrom, expect, panelOf, press, rerunWith, test, untilStatus} from "./site.js";

const frontRow = (page, name) => page.getByRole("group", {name: "Mean and deviation"}).getByRole("row", {name});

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

test("the three sliders shift the front, which can be pinned and tested over seeds", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html");
  await page.getByLabel("Name for this run").fill("<b>usual</b>");
  await press(page, "Pin this run");
  for (const [label, value] of [
    ["Time limit", "0.4"],
    ["Perturbation strength", "0.5"],
    ["Geometric p of the pool", "0.9"]
  ]) {
    const before = await frontRow(page, "This run").innerText();
    await rerunWith(page, label, value);
    await expect(frontRow(page, "This run")).not.toHaveText(before, {useInnerText: true});
  }
  await expect(frontRow(page, "<b>usual</b>")).toBeVisible();
  await expect(frontRow(page, "Previous run")).toBeVisible();
  await page.getByText("What if…").click();
  await rerunWith(page, "More demand", "10");
  await expect(panelOf(page).getByText(/With 10% more demand, .* The lowest cost rose/)).toBeVisible();
  await press(page, "Repeat over 8 seeds");
  await expect(page.getByText(/over 8 of 8 seeds.*paired t-test/s)).toBeVisible({timeout: 90_000});
  await panelOf(page).getByLabel("Nurse off").selectOption({label: "N7"});
  await expect(panelOf(page).getByRole("alert").first()).toContainText("nobody is on duty on Sun");
});

test("a plan opens from the front by click, by brush and by limit", {tag: "@slow"}, async ({page}) => {
  await page.goto("multiobjective.html");
  const chosen = page.getByText(/^Chosen: plan/);
  await expect(chosen).toContainText("the knee");
  await dragOver(page, chartOf(page, "cost-by-loyalty"), [0.95, 0.85], [0.95, 0.85]);
  const [, loyalty] = /loyalty (\d+)/.exec(await chosen.innerText());
  expect(Number(loyalty)).toBeGreaterThan(80);
  await expect(page.getByText(`Loyalty = ${loyalty}`)).toBeVisible();
  await press(page, "Hold the chosen plan to compare");
  await page.getByLabel("Loyalty at most").fill("30");
  await expect(page.getByText(/From the held plan .* loyalty fell from \d+ to (2\d|30)/)).toBeVisible();
  await press(page, "Clear limits");
  await dragOver(page, chartOf(page, "parallel-coordinates"), [0.5, 0.15], [0.5, 0.45]);
  await expect(chosen).toContainText("Within the limits");
});

test("the spread rescores the plan, then reruns the search", {tag: "@slow"}, async ({page}) => {
  await page.goto("stochastic.html");
  const fair = page.getByRole("group", {name: "Means on the same scenarios"});
  await expect(page.getByText(/at ±5 min it runs over/)).toBeVisible();
  for (const [label, value] of [
    ["Time limit", "0.5"],
    ["Triangular spread", "15"],
    ["Perturbation strength", "0.05"]
  ]) {
    await expect(page.getByText(/the lowest expected f/)).toBeVisible();
    const before = await fair.innerText();
    await rerunWith(page, label, value);
    await expect(fair).not.toHaveText(before, {useInnerText: true});
  }
  await expect(page.getByText(/at ±15 min it runs over/)).toBeVisible();
  await rerunWith(page, "Triangular spread", "0");
  await expect(page.getByText(/on average \(0\.0%\)/)).toBeVisible();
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
