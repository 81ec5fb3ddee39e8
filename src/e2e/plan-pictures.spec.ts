import {chartOf, expect, press, test} from "./site.js";

const scaleOf = (page) => chartOf(page, "map").locator("text", {hasText: / km$/});

/** The pairs of the map's labels that overlap, as the browser has really set them. */
const collisions = (page) =>
  chartOf(page, "map").evaluate((svg) => {
    const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return labels.flatMap(([name, box], index) =>
      labels.slice(0, index).flatMap(([other, otherBox]) => (touch(box, otherBox) ? [[name, other]] : []))
    );
  });

test.describe("under reduced motion", () => {
  test.use({contextOptions: {reducedMotion: "reduce"}, hasTouch: true});

  test("the film waits to be asked, and goes by whole steps", async ({page}) => {
    await page.goto("ils.html");
    const [film, scrubber] = [page.locator(".film"), page.getByLabel("Step of the iteration")];
    await chartOf(page, "iteration").scrollIntoViewIfNeeded();
    await page.waitForTimeout(500);
    await expect(film.getByRole("button", {name: "Play", exact: true})).toBeVisible();
    await scrubber.press("ArrowRight");
    await expect(film.locator(".readout")).toContainText("lift out");
    await scrubber.fill("2.3");
    await expect(scrubber).toHaveValue("2");
    await expect(chartOf(page, "iteration")).toHaveAttribute("aria-label", /tours close up/);
    await scrubber.press("End");
    await expect(film.locator(".readout")).toContainText("f fell");
    await press(film, "Next iteration");
    await expect(film).toContainText("Iteration 2 of a real run");
    await expect(scrubber).toHaveValue("0");
  });

  test("the map zooms by keys, wheel and pinch, and its labels never collide", {tag: "@slow"}, async ({page}) => {
    await page.goto("index.html");
    const pane = page.locator(".pane");
    const depot = () => chartOf(page, "map").locator("path[fill^='var(--ink']").last().getAttribute("d");
    const showAll = async () => {
      await pane.press("0");
      await expect(pane).not.toHaveClass(/zoomed/);
      await expect(scaleOf(page)).toHaveText("5 km");
    };
    const moves = async (action) => {
      const before = await depot();
      await action();
      await expect.poll(depot).not.toBe(before);
      expect(await collisions(page)).toEqual([]);
    };
    await showAll();
    expect(await collisions(page)).toEqual([]);
    for (const key of ["+", "+", "ArrowUp", "+", "ArrowLeft", "-"]) await moves(() => pane.press(key));

    const box = await pane.boundingBox();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    await moves(() => pane.dragTo(pane, {targetPosition: {x: 120, y: 120}}));
    await showAll();
    await page.mouse.move(x, y);
    await page.keyboard.down("Control");
    await moves(() => page.mouse.wheel(0, -100));
    await page.keyboard.up("Control");

    await showAll();
    const tools = await page.context().newCDPSession(page);
    const touch = (type, ...offsets) =>
      tools.send("Input.dispatchTouchEvent", {type, touchPoints: offsets.map((by, id) => ({x: x + by, y, id}))});
    await touch("touchStart", -20, 20);
    await moves(() => touch("touchMove", -50, 50));
    // The drawing has been replaced under the fingers by now.
    await moves(() => touch("touchMove", -90, 90));
    await touch("touchEnd");
    await touch("touchStart", 0);
    await moves(() => touch("touchMove", 60));
    await touch("touchEnd");
  });
});

test("the film plays when it comes into sight, and pauses between frames", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  const [film, scrubber] = [page.locator(".film"), page.getByLabel("Step of the iteration")];
  await film.evaluate((element) => element.scrollIntoView());
  await expect(film.locator(".readout")).toContainText("tours close up", {timeout: 60_000});
  await scrubber.fill("3.5");
  await expect(film.getByRole("button", {name: "Play", exact: true})).toBeVisible();
  await expect(scrubber).toHaveValue("3.5");
});
