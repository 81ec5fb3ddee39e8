import {readFileSync} from "node:fs";
import {test as base, expect} from "@playwright/test";
import {serveSite} from "../cli/site-server.js";

const SUB_PATH = "/courses/rounds";

/** Every test sees the built site under a sub-path, and fails on a console error or an outside request. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async baseURL({}, use) {
    const server = await serveSite("dist", 0, SUB_PATH);
    await use(`http://127.0.0.1:${server.address().port}${SUB_PATH}/`);
    server.closeAllConnections();
    server.close();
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

export const panelOf = (page) => page.locator(".run");
export const press = (scope, name) => scope.getByRole("button", {name, exact: true}).click();
export const chartOf = (page, name) => page.locator(`[data-chart="${name}"] svg`);

export async function untilStatus(page, status = "finished") {
  await expect(panelOf(page)).toHaveAttribute("data-status", status, {timeout: 90_000});
}

/** Changes a control of the run panel, and waits for the run that this starts. */
export async function rerunWith(page, label, value) {
  const before = page.url();
  const control = panelOf(page).getByLabel(label, {exact: true});
  if ((await control.evaluate((element) => element.tagName)) === "SELECT") await control.selectOption(value);
  else await control.fill(value);
  await control.blur();
  await page.waitForURL((url) => url.href !== before && url.searchParams.has("iterations"));
  await untilStatus(page);
}

export async function downloadFrom(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8").replace(/^\uFEFF/, "");
}
