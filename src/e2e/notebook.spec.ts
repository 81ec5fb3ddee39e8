import {once} from "node:events";
import {readdirSync} from "node:fs";
import {createServer} from "node:http";
import {cellOf, openFile, pageOf, rewrite, runCells, untilIdle} from "./notebook.js";
import {downloadFrom, expect, graveFaults, press, test} from "./site.js";

const SLOW = {tag: "@slow"};
const shown = (page, number) => cellOf(page, number).locator(".cell-display");
const fault = (page, number) => cellOf(page, number).locator(".cell-fault");

test("a file runs on a click, follows its inputs and edits, survives a reload, and downloads", async ({page}) => {
  const cells = pageOf(
    'const n = view(Inputs.range([0, 9], {label: "Count", value: 2, step: 1}));',
    "const twice = 2 * n;"
  );
  const text = `# Mine\n\n${cells}\nTwice is \${twice}. <img src="data:," onerror="document.title = 'ran'" alt="">\n`;
  await page.goto("notebook.html?new");
  await openFile(page, text);
  await expect(shown(page, 4)).toContainText("Twice is …");
  await expect(page.locator(".cell img, .cell form")).toHaveCount(0);

  await press(page, "Run all");
  await expect(shown(page, 4)).toHaveText("Twice is 4.");
  await page.getByRole("slider", {name: "Count"}).fill("5");
  await expect(shown(page, 4)).toHaveText("Twice is 10.");
  await rewrite(page, 3, "const twice = n + n + 1;");
  await expect(shown(page, 4)).toHaveText("Twice is 11.");

  await page.reload();
  await expect(cellOf(page, 3)).toHaveAttribute("data-state", "asleep");
  expect(await downloadFrom(page, "Download")).toBe(text.replace("2 * n", "n + n + 1"));
});

test("an error shows at its cell, with its line, and goes when it is mended", SLOW, async ({page}) => {
  await runCells(
    page,
    "const a = 1;\nconst b = a.x.y;",
    "b + 1",
    "1;\n2;\nconst c = ;",
    "\nsolve()",
    'import * as rounds from "./rounds.js";\n\nawait rounds.solve(rounds.builtInWeek("tiny"), {accept: () => outside});',
    'import {solveLive, builtInWeek} from "./rounds.js";\nconst live = solveLive(builtInWeek("tiny"), {accept: () => 1});',
    "const twin = 1;",
    "const twin = 2;",
    'import "npm:left-pad";'
  );
  for (const [number, message] of [
    [1, "Line 2: TypeError"],
    [2, "waits for b"],
    [3, "Line 3: SyntaxError"],
    [4, 'Line 2: solve is not defined. Add: import {solve} from "./rounds.js"'],
    [5, /Line 3: .*outside is not defined/],
    [6, /Line 2: .*true or false/],
    [8, "twin is defined more than once"],
    [9, 'Line 1: A notebook cannot import "npm:left-pad"']
  ]) {
    await expect(fault(page, number)).toContainText(message);
  }
  await expect(cellOf(page, 1).locator(".faulty")).toHaveText("const b = a.x.y;");
  expect(await graveFaults(page)).toEqual([]);
  await rewrite(page, 1, "const b = 41;");
  await rewrite(page, 8, "const other = 2;");
  await expect(shown(page, 2)).toHaveText("42");
  for (const number of [1, 2, 7, 8]) await expect(fault(page, number)).toBeEmpty();
});

test("the keyboard adds, moves, deletes and brings back cells, and opens values", SLOW, async ({page}) => {
  await runCells(page, "const deep = {inner: {answer: 42}};", "[{a: 1}, {a: 2}]");
  await expect(shown(page, 2).getByRole("row")).toHaveCount(3);
  await cellOf(page, 1).locator(".inspector a").press("Enter");
  await expect(cellOf(page, 1)).toContainText("inner: Object {answer: 42}");

  await cellOf(page, 1).getByRole("textbox").press("Alt+Enter");
  await page.keyboard.type("deep.inner.answer + 1");
  for (const key of ["ControlOrMeta+Enter", "Shift+Alt+ArrowDown"]) await page.keyboard.press(key);
  await expect(shown(page, 3)).toHaveText("43");
  for (const key of ["Escape", "ArrowUp", "ArrowUp", "Delete", "Delete"]) await page.keyboard.press(key);
  await expect(fault(page, 1)).toContainText("deep is not defined");
  await page.keyboard.press("z");
  await press(page, "Undo delete");
  await expect(shown(page, 3)).toHaveText("43");

  await press(page, "Delete notebook");
  await press(page, "Undo");
  await expect(cellOf(page, 3)).toContainText("deep.inner.answer + 1");
});

test("a kept endless loop sleeps while another cell is run, and links bring no code", SLOW, async ({page}) => {
  await page.goto("notebook.html?new");
  await openFile(page, pageOf("while (true);", "const a = 1;", "a + 1"));
  await page.goto("notebook.html");
  await press(cellOf(page, 3), "Run");
  await expect(shown(page, 3)).toHaveText("2");
  await expect(cellOf(page, 1)).toHaveAttribute("data-state", "asleep");

  await page.goto("notebook.html?notebook=another");
  await expect(page.getByRole("alert").first()).toContainText("A link never carries cells");
});

test("with storage blocked a notebook still works, and says that it is not kept", SLOW, async ({page}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        }
      });
    }
  });
  await runCells(page, "6 * 7");
  await expect(shown(page, 1)).toHaveText("42");
  await expect(page.getByText("storage is blocked or full")).toBeVisible();
  expect(await downloadFrom(page, "Download")).toBe(pageOf("6 * 7"));
});

test("a stream follows its slider on one worker, and Stop ends even an endless rule", SLOW, async ({page}) => {
  await runCells(
    page,
    'import {builtInWeek, solve, solveLive} from "./rounds.js";\nconst week = builtInWeek("tiny");',
    'const seed = view(Inputs.range([1, 20], {label: "Seed", value: 1, step: 1}));',
    "const plan = solveLive(week, {seed, seconds: 600});",
    "`seed ${plan.run.seed}`"
  );
  for (let seed = 1; seed <= 12; seed++) {
    await page.getByRole("slider", {name: "Seed"}).fill(String(seed));
    await expect(shown(page, 4)).toHaveText(`"seed ${seed}"`);
  }
  await expect.poll(() => page.workers().length).toBe(1);
  await rewrite(page, 3, "const plan = await solve(week, {accept() { while (true); }});");
  await expect(cellOf(page, 3)).toHaveAttribute("data-state", "running");
  await page.waitForTimeout(1000);
  await press(page, "Stop");
  await expect.poll(() => page.workers().length).toBe(0);
});

test(
  "the policy stops the requests of cells and of their rules, which arrive without it",
  SLOW,
  async ({browser, baseURL}) => {
    const heard = new Set();
    const other = createServer(({url}, response) => {
      heard.add(url);
      response.writeHead(204, {"access-control-allow-origin": "*"}).end();
    });
    await once(other.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${other.address().port}`;
    const requests = `navigator.sendBeacon("${url}/beacon");
    new Image().src = "${url}/image";
    document.body.append(Object.assign(document.createElement("iframe"), {src: "${url}/frame"}));
    document.body.append(Object.assign(document.createElement("script"), {src: "${url}/script"}));
    await fetch("${url}/fetch").catch(() => {});`;
    const rule = `const request = new XMLHttpRequest(); request.open("GET", "${url}/rule", false); request.send(); return true;`;
    const context = await browser.newContext({baseURL});
    try {
      const page = await context.newPage();
      await runCells(
        page,
        requests,
        `import {builtInWeek, solve} from "./rounds.js";\nawait solve(builtInWeek("tiny"), {iterations: 1, accept() {${rule}}});`
      );
      await untilIdle(page);
      await expect(fault(page, 2)).toContainText("Your rule failed");
      expect([...heard]).toEqual([]);

      await page.goto("glossary.html");
      await page.evaluate(`(async () => {${requests}\n${rule}})()`);
      await expect.poll(() => [...heard].sort()).toEqual(["/beacon", "/fetch", "/frame", "/image", "/rule", "/script"]);
    } finally {
      await context.close();
      other.closeAllConnections();
      other.close();
    }
  }
);

for (const chapter of ["ils", "stochastic"]) {
  test(`${chapter} opens as a notebook, with its present settings`, SLOW, async ({page}) => {
    await page.goto(`${chapter}.html?week=tiny&seconds=0.2&strength=0.4`);
    await expect(page.locator(".opening .settings")).toHaveAttribute("data-status", "finished");
    await page.locator(".opening").getByRole("link", {name: "Open as a notebook"}).click();
    for (const setting of ['week: "tiny"', "seconds: 0.2", "strength: 0.4"]) {
      await expect(cellOf(page, 2)).toContainText(setting);
    }
    await expect(page.locator(".notebook .settings")).toHaveAttribute("data-status", "finished");
    await expect(page.locator(".cell-fault p")).toHaveCount(0);
    await expect
      .poll(async () => (await page.locator(".cell svg[role=img]").first().boundingBox())?.height)
      .toBeGreaterThan(250);
    await page.reload();
    await expect(cellOf(page, 2)).toContainText("strength: 0.4");
  });
}

test("a chart of the Results chapter opens as a notebook, on the saved runs", SLOW, async ({page}) => {
  await page.goto("notebook.html?chapter=results&figure=phrases");
  await expect(page.locator(".cell svg[role=img]").first()).toContainText("Printed: 144");
  await expect(page.getByText("These runs were made beforehand.", {exact: true})).toBeVisible();
  await expect(page.locator(".cell-fault p")).toHaveCount(0);
});

/** What the examples that run by iterations must find, on any machine. */
const FINDINGS = {
  loyalty(text) {
    const prices = [...text.matchAll(/(\d+\.\d+) from weight/g)].map(([, price]) => Number(price));
    expect(prices).toHaveLength(3);
    expect(prices).toEqual(prices.toSorted((a, b) => a - b));
  },
  nurse(text) {
    // The same work shared among seven nurses in place of six takes a seventh off days of about six hours.
    const [seventh, eighth, ninth] = [...text.matchAll(/takes (\d+) minutes/g)].map(([, saved]) => Number(saved));
    expect(Math.abs(seventh - 360 / 7)).toBeLessThan(8);
    expect(seventh > eighth && eighth > ninth && ninth > 0).toBe(true);
  },
  buffer: (text) => expect(text).toMatch(/runs: SimILS \(.*, No buffer \(\d+\)\./)
};

for (const example of readdirSync("data/notebooks").map((file) => file.replace(/^\d+-|\.md$/g, ""))) {
  test(`the example ${example} runs to its conclusion`, SLOW, async ({page}) => {
    await page.goto(`notebook.html?example=${example}`);
    await expect(page.locator(".cell svg[role=img]").first()).toBeVisible({timeout: 120_000});
    await untilIdle(page);
    await expect(page.locator(".cell-fault p")).toHaveCount(0);
    const conclusion = page.locator(".cell.md .cell-display").last();
    await expect(conclusion).toContainText(
      ["front", "objective"].includes(example) ? /has \d+ plans?/ : /\b(\d+) of \1 runs/
    );
    await expect(conclusion).not.toContainText(/NaN|undefined|…/);
    FINDINGS[example]?.(await conclusion.innerText());
    // The examples are all made of the same parts.
    if (example === "front") expect(await graveFaults(page)).toEqual([]);
  });
}
