import {solve} from "../index.js";
import {builtInWeek} from "../io/catalogue.js";
import {chartOf, downloadFrom, expect, panelOf, press, rerunWith, test, untilStatus} from "./site.js";

const scores = (page) => page.getByRole("group", {name: "The initial plan against the best"});
const bestF = (page) => scores(page).getByRole("row", {name: "Score f"}).getByRole("cell").nth(1);
const iterations = (page) => Number(new URL(page.url()).searchParams.get("iterations"));

test("a visit moves by keyboard and by dragging, and a refusal says why", async ({page}) => {
  await page.goto("problem.html");
  const status = page.locator(".readout[role=status]");
  await page.getByRole("button", {name: /^P6 .* N1 on Thu/}).press("Enter");
  await page.getByRole("button", {name: "Move here: N1 on Sat"}).press("Enter");
  await expect(status).toContainText("Not allowed: N1 is not on duty on Sat");
  await page.getByRole("button", {name: "Move here: N2 on Thu"}).press("Enter");
  await expect(status).toContainText(/Moved to N2 on Thu: u fell/);
  await page.getByRole("button", {name: /^P6 /}).dragTo(page.getByRole("button", {name: "Move here: N3 on Thu"}));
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

test("each slider changes the run, and its link replays it here and in Node @slow", async ({page, context}) => {
  await page.goto("ils.html");
  await rerunWith(page, "Time limit", "0.1");
  const few = iterations(page);
  await rerunWith(page, "Time limit", "1.5");
  expect(iterations(page)).toBeGreaterThan(few);
  const before = await scores(page).innerText();
  await rerunWith(page, "Perturbation strength", "0.6");
  await expect(scores(page)).not.toHaveText(before, {useInnerText: true});
  await expect(panelOf(page).getByText("With perturbation strength 60% instead of 20%")).toBeVisible();
  await expect(chartOf(page, "convergence")).toHaveAttribute("aria-label", /previous run/);

  const inNode = await solve(builtInWeek("ferrara"), {engine: "thesis", strength: 0.6, iterations: iterations(page)});
  await expect(bestF(page)).toHaveText(inNode.objectives.f.toFixed(1));
  const other = await context.newPage();
  await other.goto(page.url());
  await untilStatus(other);
  await expect(scores(other)).toHaveText(await scores(page).innerText(), {useInnerText: true});
});

test("the tuned engine on two workers gives what Node gives", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?engine=tuned&threads=2&iterations=8000&seed=7");
  await untilStatus(page);
  const {objectives} = await solve(builtInWeek("ferrara"), {threads: 2, iterations: 8000, seed: 7});
  await expect(bestF(page)).toHaveText(objectives.f.toFixed(1));
  await expect(scores(page)).toContainText(objectives.balance.toFixed(1));
});

test("step, resume, pause and stop", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?seconds=3000");
  await untilStatus(page, "running");
  await press(page, "Stop");
  await untilStatus(page, "stopped");
  for (const line of ["construct()", "localSearch(plan)", "perturb(plan)"]) {
    await press(page, "Step");
    await expect(page.locator("[aria-current=step]")).toContainText(line);
  }
  await expect(page.getByText("has taken out 45 patients")).toBeVisible();
  await press(page, "Resume");
  await expect(panelOf(page).locator(".status").first()).toContainText(/Running: \d\d+ iterations/);
  await press(page, "Pause");
  await untilStatus(page, "paused");
  await press(page, "Stop");
  await untilStatus(page, "stopped");
  expect(iterations(page)).toBeGreaterThan(9);
});

test("a new run cancels the old one, and leaves no worker behind", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html?seconds=3000");
  await untilStatus(page, "running");
  await rerunWith(page, "Time limit", "0.2");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test("the views are linked, and a chart saves as SVG", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  await chartOf(page, "timeline").locator("rect", {hasText: "N4, Thu"}).click();
  await expect(page.getByLabel("Nurse", {exact: true}).locator(":checked")).toHaveText("N4");
  await expect(chartOf(page, "map")).toHaveAttribute("aria-label", /on Thu/);
  await page.getByLabel("Patient", {exact: true}).selectOption({label: "P9"});
  await expect(page.getByText(/^P9 sees N/)).toBeVisible();
  const svg = await downloadFrom(page, "Save the map chart as SVG");
  expect(
    await page.evaluate((text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.localName, svg)
  ).toBe("svg");
  expect(svg).toContain("ferrara (synthetic)");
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
