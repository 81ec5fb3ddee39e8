// A reader's own functions in a notebook.
import {released, releasedText} from "../testing/released/files.js";
import {builtInWeek, solve} from "../index.js";
import {cellOf, openFile, rewrite, runCells, untilIdle} from "./notebook.js";
import {downloadFrom, expect, press, test} from "./site.js";

const SLOW = {tag: "@slow"};
const shown = (page, number) => cellOf(page, number).locator(".cell-display");
const fault = (page, number) => cellOf(page, number).locator(".cell-fault");
const START = `import {auditRisk, builtInWeek, solve, solveMany} from "./rounds.js";
const week = builtInWeek("tiny");`;

test("functions use other cells and d3 in a worker, agree with Node, and an error names their cell", async ({page}) => {
  const pick = (list, random) => list[Math.floor(random() * list.length)];
  const move = ({draft, random}) => {
    const visit = pick(draft.visits, random);
    draft.move(visit, pick(draft.toursFor(visit), random));
  };
  const noise = {service: ({minutes, random}) => minutes * (1 + random())};
  const terms = {most: ({workloads}) => Math.max(...workloads)};
  const plan = await solve(builtInWeek("tiny"), {moves: [move, "M2"], terms, noise, iterations: 5});
  await runCells(
    page,
    START,
    `const pick = ${pick};\nconst noise = {service: ${noise.service}};`,
    `const move = ${move};\nconst terms = {most: ({workloads}) => (self.document ? NaN : d3.max(workloads))};`,
    `const plan = await solve(week, {moves: [move, "M2"], terms, noise, iterations: 5, strenght: 1});`,
    "`${plan.simulated.f} ${plan.objectives.most} ${(await auditRisk(week, plan, {noise, scenarios: 9})).costs.length}`"
  );
  await expect(shown(page, 5)).toHaveText(`"${plan.simulated.f} ${plan.objectives.most} 9"`, {timeout: 60_000});
  await expect(cellOf(page, 4).locator(".cell-warnings")).toContainText('Did you mean "strength"?');
  await rewrite(page, 2, "const noise = undefined;\nconst pick = (list) =>\n  list.no.such;");
  await expect(fault(page, 4)).toContainText("Cell 2, line 3: TypeError");
  await expect(cellOf(page, 2).locator(".faulty")).toContainText("list.no.such");
});

test("Stop keeps finished runs, and ends a cell's own loop", SLOW, async ({page}) => {
  await runCells(
    page,
    START,
    "const runs = solveMany(week, {seconds: [0.01, 0.02, 600]});",
    "runs.length",
    "for (;;) await new Promise((resolve) => setTimeout(resolve, 5, (window.turns = (window.turns ?? 0) + 1)));"
  );
  await expect(shown(page, 3)).toHaveText("2", {timeout: 60_000});
  await press(page, "Stop");
  await expect(cellOf(page, 2)).toHaveAttribute("data-state", "stopped");
  await rewrite(page, 3, "runs.map((run) => run.seconds).join()");
  await expect(shown(page, 3)).toHaveText('"0.01,0.02"');
  await expect(page.locator(".notebook")).toHaveAttribute("data-status", "idle");
  const turns = () => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.turns), 100)));
  expect(await turns()).toBe(await turns());
});

test("a search that never yields is ended by the time limit, in a worker or on the page", SLOW, async ({page}) => {
  await runCells(
    page,
    START,
    "await solve(week, {seconds: 0.1, *search() { while (true); }});",
    "let turns = 0;\nawait solve(week, {seconds: 0.1, *search() {\n  while (true) turns++;\n}});"
  );
  await expect(fault(page, 2)).toContainText("did not yield", {timeout: 60_000});
  await expect(fault(page, 3)).toContainText(/Line 3: .*did not yield/, {timeout: 60_000});
});

test("the editor completes the draft and Plot, and the reference is searched", SLOW, async ({page}) => {
  await runCells(page, "0");
  for (const [typed, label] of [
    ["draft.tours", "toursFor"],
    ["Plot.ruleX", "ruleX"],
    ["aq.op.mea", "mean"]
  ]) {
    await cellOf(page, 1).getByRole("textbox").press("ControlOrMeta+a");
    await page.keyboard.type(typed);
    await expect(page.locator(".cm-completionLabel").getByText(label, {exact: true})).toBeVisible({timeout: 30_000});
  }
  await page.goto("reference.html");
  await page.getByRole("searchbox").fill("undo");
  await expect(page.locator("#Draft")).toContainText("Goes back to the last commit");
  await expect(page.locator("#solve")).toHaveCount(0);
});

test("a notebook that was kept or downloaded by an earlier release opens whole, and finds the same", async ({page}) => {
  const {storage, link, shows} = released("notebook-1.json");
  await page.goto("teaching.html");
  await page.evaluate((entries) => Object.assign(localStorage, entries) && undefined, storage);
  await page.goto(link);
  expect(await downloadFrom(page, "Download")).toBe(releasedText("notebook.txt"));
  await page.goto("notebook.html?new");
  await openFile(page, releasedText("notebook.txt"));
  await press(page, "Run all");
  await untilIdle(page);
  await expect(page.locator(".cell.md .cell-display").last()).toHaveText(shows);
});
