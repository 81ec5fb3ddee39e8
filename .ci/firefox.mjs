// The built site in Firefox: every page loads with nothing logged, and a link gives the plan that Node gives.
import assert from "node:assert/strict";
import {execSync} from "node:child_process";
import {existsSync} from "node:fs";
import puppeteer from "puppeteer-core";
import {serveSite} from "../src/cli/site-server.js";
import {builtInWeek, solve} from "../src/index.js";
import {PAGES} from "../src/site/navigation.js";

const FIREFOX = process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr";
const REPLAYS = [
  {week: "medium", engine: "thesis", iterations: 20},
  {week: "medium", engine: "tuned", iterations: 3000},
  {week: "small-rules", engine: "tuned", iterations: 1000}
];

if (!existsSync(FIREFOX)) {
  const canInstall = !process.env.FIREFOX_PATH && process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  assert(canInstall, `There is no ${FIREFOX}. Install Firefox, and set FIREFOX_PATH to it.`);
  const env = {...process.env, DEBIAN_FRONTEND: "noninteractive"};
  execSync("apt-get update -qq && apt-get install -y -qq --no-install-recommends firefox-esr", {stdio: "inherit", env});
}

const server = await serveSite("dist", 0);
const site = `http://127.0.0.1:${server.address().port}`;
const browser = await puppeteer.launch({browser: "firefox", executablePath: FIREFOX});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({width: 1280, height: 900});
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(`${page.url()}: ${message.text()}`));
  page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));

  for (const path of ["/index", ...PAGES.map((entry) => entry.path)]) {
    await page.goto(`${site}${path}.html`);
    await page.waitForFunction('!document.querySelector("observablehq-loading")');
    const errors = await page.$$eval(".observablehq--error", (all) => all.map((error) => error.textContent));
    faults.push(...errors.map((error) => `${path}: ${error}`));
  }

  for (const {week, ...options} of REPLAYS) {
    await page.goto(`${site}/ils.html?${new URLSearchParams({week, ...options})}`);
    await page.waitForSelector('.settings[data-status="finished"]');
    const {f, balance} = (await solve(builtInWeek(week), options)).objectives;
    const inNode = `f = ${f.toFixed(1)} and a balance of ${balance.toFixed(1)}.`;
    await page
      .waitForFunction(`document.querySelector("#trace").innerText.includes("${inNode}")`, {timeout: 20_000})
      .catch(() => assert.fail(`The ${options.engine} engine on ${week} differs from Node's ${inNode}`));
  }
  assert.deepEqual(faults, []);
  console.log(
    `${await browser.version()}: ${PAGES.length + 1} pages load, and ${REPLAYS.length} replays agree with Node.`
  );
} finally {
  await browser.close();
  server.closeAllConnections();
  server.close();
}
