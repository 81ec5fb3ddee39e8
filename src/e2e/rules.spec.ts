import {chartOf, expect, openPlan, press, test, untilStatus} from "./site.js";

const figureOf = (page, name) => page.getByRole("region", {name});

test("windows change the best order, and a delay crosses two pairs", async ({page}) => {
  await page.goto("rules.html");
  const round = figureOf(page, "Which way round?");
  await expect(round.locator(".readout")).toContainText("min late in all");
  await press(round, "Most punctual");
  await expect(round.locator(".readout")).toContainText(/is never late.*more driving than the ring/);
  await round.getByRole("slider", {name: "Width of these windows"}).fill("360");
  await expect(round.locator(".readout")).toContainText("The ring is one of them");

  const pairs = figureOf(page, "Who pays for one long visit?");
  await expect(pairs.locator(".readout")).toContainText(/N3 starts at Lunch.*N3 has to wait for N2/);
  await pairs.getByLabel("The lift and the hoist").selectOption({label: "Each on her own"});
  await expect(pairs.locator(".readout")).toContainText("Nobody is late");
  await expect(page.locator("#benchmark")).toContainText(/mean gap over \d+ instances/);
});

test(
  "narrow windows shift the front and show in its plan, and noise is planned for anew",
  {tag: "@slow"},
  async ({page}) => {
    await page.goto("rules.html");
    await untilStatus(page, "opening");
    await page.locator(".opening").getByRole("spinbutton", {name: "Window width"}).fill("30");
    await page.waitForURL(/iterations=.*windowWidth=30/);
    await expect(page.locator(".opening > p")).toContainText(/window width 30 min instead of 120 min.* min more/);
    const viewer = await openPlan(page);
    await expect(viewer.locator(".total")).toContainText(/loyalty.*lateness/i);
    await expect(chartOf(viewer, "timeline").locator("title", {hasText: /window \d\d:\d\d/})).not.toHaveCount(0);
    await chartOf(viewer, "timeline").locator("rect", {hasText: "Open Fri"}).click();
    await expect(viewer.locator(".itinerary")).toContainText("on Fri leaves at");
    await press(viewer, "Close");

    const noise = page.locator("#punctuality");
    await noise.getByRole("spinbutton").fill("20");
    await expect(noise.getByRole("table")).toContainText(/At ±20 min[^…]*$/, {timeout: 90_000});
    const [blind, aware] = await noise.getByRole("row", {name: "Late visits"}).getByRole("cell").allInnerTexts();
    expect(Number(aware)).toBeLessThan(Number(blind));
  }
);
