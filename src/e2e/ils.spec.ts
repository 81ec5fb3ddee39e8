import {solve} from "../index.js";
import {builtInWeek} from "../io/catalogue.js";
import {chartOf, downloadFrom, expect, openPlan, panelOf, press, rerunWith, test, untilStatus} from "./site.js";

const sentenceOf = (page) => page.locator(".opening > p");
const iterations = (page) => Number(new URL(page.url()).searchParams.get("iterations"));
const expectBest = (page, {objectives: {f, balance}}) =>
  expect(page.locator("#trace")).toContainText(`f = ${f.toFixed(1)} and a balance of ${balance.toFixed(1)}.`);

test("a visit moves by keyboard and by dragging, and a refusal says why", async ({page}) => {
  await page.goto("problem.html");
  const status = page.locator(".readout[role=status]");
  await page.getByRole("button", {name: /^P6 .* N1 on Thu/}).press("Enter");
  await page.getByRole("button", {name: "Move here: N1 on Sat"}).press("Enter");
  await expect(status).toContainText("Not allowed: N1 is not on duty on Sat");
  await page.getByRole("button", {name: "Move here: N2 on Thu"}).press("Enter");
  await expect(status).toContainText(/Moved to N2 on Thu: u fell/);
  await page
    .getByRole("button", {name: /^P6 /})
    .dragTo(page.locator(".board tbody tr").nth(2).getByRole("cell").nth(3));
  await expect(status).toContainText(/Moved to N3 on Thu.*w rose/);
  await press(page, "Show the solver's plan");
  await expect(status).toContainText("the solver's plan");
});

test("the teaching figures answer their controls", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  await page.getByLabel("Frequency f").fill("1");
  await expect(page.getByText("must fall on Sat at the latest")).toBeVisible();
  await page.getByLabel("Merges").fill("1");
  await expect(page.getByText(/Driving straight from .* leaves 14 tours/)).toBeVisible();
  await page.getByLabel("Stage").press("End");
  await expect(page.getByText("The first plan has u =")).toBeVisible();
  for (const [move, effect] of [
    ["M2", "loyalty fell"],
    ["M3", "loyalty fell"],
    ["M4", "w fell"],
    ["M1", "u fell"]
  ]) {
    await page.getByLabel("Move", {exact: true}).selectOption({index: Number(move[1]) - 1});
    await expect(page.getByText(/went from/)).toContainText(effect);
  }
  await page.getByLabel("Share removed").fill("0.4");
  await expect(page.getByText("It removes 90 patients")).toBeVisible();
  await page.getByText("solver/search/ils.ts").click();
  await expect(page.getByText("export function* iteratedLocalSearch")).toBeVisible();
});

test("a slider is compared at equal iterations on a slow machine, and Node agrees @slow", async ({page}) => {
  await page.goto("ils.html");
  // Long enough for an iteration on a starved machine, since a run of none sets no pace.
  await rerunWith(page, "Time limit", "1");
  await expect(sentenceOf(page)).toContainText(/With time limit 1 s instead of 2 s.* It made \d+ iterations?, against/);
  const count = iterations(page);
  const tools = await page.context().newCDPSession(page);
  await tools.send("Emulation.setCPUThrottlingRate", {rate: 4});
  await rerunWith(page, "Perturbation strength", "0.6");
  await tools.send("Emulation.setCPUThrottlingRate", {rate: 1});
  await expect(sentenceOf(page)).toContainText(new RegExp(`60% instead of 20%.* Both runs made ${count} iteration`));
  await expectBest(page, await solve(builtInWeek("ferrara"), {engine: "thesis", strength: 0.6, iterations: count}));
  await expect(page.locator("#trace").getByRole("link", {name: "Open as a notebook"})).toHaveAttribute(
    "href",
    "./notebook.html?chapter=ils&figure=trace&seconds=1&strength=0.6"
  );
});

test("a link replays on two workers, and one of an older engine says that it is no exact replay @slow", async ({
  page
}) => {
  await page.goto("ils.html?engine=tuned&threads=2&iterations=3000&seed=7");
  await untilStatus(page);
  await expectBest(page, await solve(builtInWeek("ferrara"), {threads: 2, iterations: 3000, seed: 7}));
  await expect(page.getByText("no exact replay")).toBeVisible();
  await page.reload();
  await untilStatus(page);
  await expect(page.getByText("no exact replay")).toHaveCount(0);
});

test("two workers share a front as two threads of a program do, and again when they are warm @slow", async ({page}) => {
  const bestOf = async (strength) => {
    const {plans} = await solve(builtInWeek("ferrara"), {method: "moils", threads: 2, iterations: 1500, strength});
    return plans.reduce((a, b) => (b.objectives.f < a.objectives.f ? b : a));
  };
  await page.goto("ils.html?engine=tuned&method=moils&threads=2&iterations=1500&revision=4&strength=0.3");
  await untilStatus(page);
  await expectBest(page, await bestOf(0.3));
  await rerunWith(page, "Perturbation strength", "0.4");
  await expectBest(page, await bestOf(0.4));
  await page.getByLabel("Previous run").check();
  await expect(page.locator(".opening svg[role=img]")).toContainText("The previous run");
});

test("step, resume and stop, and a new run leaves no worker behind", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?seconds=3000");
  await untilStatus(page, "running");
  await press(panelOf(page), "Stop");
  await untilStatus(page, "stopped");
  for (const line of ["construct()", "localSearch(plan)", "perturb(plan)"]) {
    await press(page, "Step");
    await expect(page.locator("[aria-current=step]")).toContainText(line);
  }
  await expect(page.getByText("has taken out 45 patients")).toBeVisible();
  await press(page, "Resume");
  await expect(panelOf(page).locator(".status")).toContainText(/Running: \d\d+ iterations/);
  await rerunWith(page, "Time limit", "0.2");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test("the viewer's pictures are linked, and a chart saves as SVG", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  const viewer = await openPlan(page);
  await chartOf(viewer, "timeline").locator("rect", {hasText: "N4, Thu"}).click();
  await expect(viewer.getByLabel("Nurse", {exact: true}).locator(":checked")).toHaveText("N4");
  await expect(chartOf(viewer, "map")).toHaveAttribute("aria-label", /on Thu/);
  await viewer.getByLabel("Patient", {exact: true}).selectOption({label: "P9"});
  await expect(viewer.getByText(/^P9 sees N/)).toBeVisible();
  const svg = await downloadFrom(page, "Save the map chart as SVG");
  expect(
    await page.evaluate((text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.localName, svg)
  ).toBe("svg");
  expect(svg).toContain("ferrara (synthetic)");
  await page.keyboard.press("Escape");
  await expect(viewer).toHaveCount(0);
});

test("a bad link and a worker that fails each show a message", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?strength=9");
  await expect(panelOf(page).getByRole("alert").first()).toContainText("strength must be a number from 0 to 1");
  await page.addInitScript(() => {
    Worker.prototype.postMessage = function () {
      this.dispatchEvent(new ErrorEvent("error", {message: "out of memory"}));
    };
  });
  await page.goto("ils.html?seed=2");
  await expect(panelOf(page).getByRole("alert").first()).toContainText("worker failed (out of memory)");
});
