import {readFileSync} from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import {test as base, expect} from "@playwright/test";
import {serveSite} from "../cli/site-server.js";

export const SUB_PATH = "/courses/rounds";

/** Every test sees the built site under a sub-path, and fails on a console error or an outside request. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = await serveSite("dist", 0, SUB_PATH);
    await use(server);
    server.closeAllConnections();
    server.close();
  },
  async baseURL({server}, use) {
    await use(`http://127.0.0.1:${server.address().port}${SUB_PATH}/`);
  },
  async context({context, baseURL}, use) {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => {
      const url = request.url();
      if (!(url.startsWith(baseURL) || /^(blob|data):/.test(url)) || request.method() !== "GET") {
        faults.push(`Request to ${url}`);
      }
    });
    await use(context);
    expect(faults).toEqual([]);
  }
});

export {expect};

export const panelOf = (page) => page.locator(".opening, .run").last();
export const press = (scope, name) => scope.getByRole("button", {name, exact: true}).click();
export const chartOf = (page, name) => page.locator(`[data-chart="${name}"] svg`);

export async function untilStatus(page, status = "finished") {
  await expect(page.locator(".settings, .run").last()).toHaveAttribute("data-status", status, {timeout: 90_000});
}

/** Changes a control of the run (a menu by the words that it shows), and waits for the run that this starts. */
export async function rerunWith(page, label, value) {
  const before = page.url();
  const panel = panelOf(page);
  const control = panel
    .getByLabel(label, {exact: true})
    .or(panel.getByLabel(`${label}, `))
    .first();
  await control.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
  if ((await control.evaluate((element) => element.tagName)) === "SELECT") await control.selectOption(value);
  else await control.fill(value);
  await control.blur();
  await page.waitForURL((url) => url.href !== before && url.searchParams.has("iterations"));
  await untilStatus(page);
}

/** Opens the viewer on the run's best plan. */
export async function openPlan(page) {
  await press(page, "Open the best plan");
  return page.getByRole("dialog");
}

export async function downloadFrom(page, name) {
  // A chart shows its button under the pointer.
  await page
    .locator(`.chart:has(> [aria-label="${name}"])`)
    .all()
    .then(([chart]) => chart?.hover());
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8").replace(/^\uFEFF/, "");
}

/** The serious and critical faults of accessibility that axe finds. */
export async function graveFaults(page) {
  // Every rule is run, in half the time: the site has no frames of other origins, and what passes need not be described.
  const {violations} = await new AxeBuilder({page})
    .setLegacyMode()
    .options({resultTypes: ["violations"]})
    .analyze();
  const grave = violations.filter(({impact}) => impact === "serious" || impact === "critical");
  return grave.map(({id, nodes}) => `${id}: ${nodes[0].html}`);
}
