// Pages of a reader's own, dropped into src/ unchanged, build with no network and run: one written for plain
// Framework, and the notebooks as they download. The book's pages are left blank, which spares their loaders.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {chromium, expect as expectSoon} from "@playwright/test";
import {serveSite} from "../src/cli/site-server.js";
import {builtInWeek, solve} from "../src/index.js";
import {withSettings} from "../src/pages/notebook/chapter.js";
import {toMarkdown} from "../src/pages/notebook/document.js";
import {figuresOf} from "../src/pages/notebook/figures.js";
import {findChromium, QUIET_FLAGS} from "../src/setup/chromium.js";

const expect = expectSoon.configure({timeout: 120_000});
const read = (...path) => readFileSync(join(...path), "utf8");
const pages = {
  "my-question": read(process.argv[2], "notebook/my-question.md"),
  example: read("data/notebooks/1-front.md"),
  chapter: toMarkdown(
    withSettings(figuresOf("multiobjective", read("src/multiobjective.md"))[0][1], "week=tiny&seconds=0.2")
  )
};

const copy = mkdtempSync(join(tmpdir(), "rounds-"));
const browser = await chromium.launch({executablePath: findChromium(), args: QUIET_FLAGS});
const server = await serveSite(join(copy, "dist"), 0);
try {
  for (const path of ["src", "data", "observablehq.config.ts", "package.json", "package-lock.json"]) {
    cpSync(path, join(copy, path), {recursive: true});
  }
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  for (const file of readdirSync("src").filter((name) => name.endsWith(".md"))) {
    writeFileSync(join(copy, "src", file), "# Blank\n");
  }
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(copy, "src", `${name}.md`), text);
  execFileSync(process.execPath, ["--import", "tsx", "src/site/framework.ts", "build"], {cwd: copy, stdio: "pipe"});

  const site = `http://127.0.0.1:${server.address().port}`;
  const page = await browser.newPage();
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(site) || faults.push(`Request to ${request.url()}`));

  await page.goto(`${site}/my-question.html`);
  for (const strength of [0.2, 0.5]) {
    await page.getByRole("slider").fill(String(strength));
    const {plans} = await solve(builtInWeek("medium"), {method: "moils", engine: "thesis", iterations: 60, strength});
    const lowest = Math.min(...plans.map(({objectives}) => objectives.f)).toFixed(1);
    const sentence = new RegExp(`At strength ${strength}, the front has ${plans.length} plans, .* is ${lowest}`);
    await expect(page.locator("main")).toContainText(sentence);
    await expect(page.locator("main [aria-label=dot] circle")).toHaveCount(plans.length);
  }
  for (const name of ["example", "chapter"]) {
    await page.goto(`${site}/${name}.html`);
    await expect
      .poll(async () => (await page.locator("main svg[role=img]").first().boundingBox())?.height)
      .toBeGreaterThan(250);
    await expect(page.locator("observablehq-loading, .observablehq--error")).toHaveCount(0);
  }
  assert.deepEqual(faults, []);
  console.log(`${Object.keys(pages).length} pages of a reader's own build and run, and the first agrees with Node.`);
} finally {
  await browser.close();
  server.closeAllConnections();
  server.close();
  rmSync(copy, {recursive: true});
}
