import {existsSync, readdirSync} from "node:fs";
import {expect, graveFaults, press, test} from "./site.js";

test("the outline follows the reader, and the book is set in its own typefaces", async ({page}) => {
  await page.goto("teaching.html");
  const outline = page.getByRole("navigation", {name: "Contents"});
  await expect(outline.locator("[aria-current]")).toHaveText("Teaching with Rounds");
  await outline.getByRole("link", {name: "Homework"}).click();
  await expect(outline.locator("[aria-current]")).toHaveText("Homework");
  const loaded = () => [...document.fonts].filter(({status}) => status === "loaded").map(({family}) => family);
  await expect.poll(() => page.evaluate(loaded)).toEqual(expect.arrayContaining(["Rounds Serif", "Rounds Sans"]));
});

test("on a phone, the chapters and the outline open from buttons", {tag: "@slow"}, async ({page}) => {
  await page.setViewportSize({width: 390, height: 700});
  await page.goto("teaching.html");
  await press(page, "Chapters");
  await page.getByRole("group", {name: "Reference"}).getByRole("link", {name: "Glossary"}).click();
  await page.getByRole("heading", {name: "The search"}).scrollIntoViewIfNeeded();
  await press(page, "Contents");
  await page.locator("#outline").getByRole("link", {name: "References", exact: true}).click();
  await expect(page.getByRole("heading", {name: "References", exact: true})).toBeInViewport();
  await expect(page.locator("#outline")).toBeHidden();
});

test("a handout is dark on white, with the figures and nothing to press", {tag: "@slow"}, async ({page}) => {
  await page.goto("ils.html");
  await page.emulateMedia({media: "print", colorScheme: "dark"});
  await expect(page.locator(".chart svg[role=img]").first()).toBeVisible();
  await expect(page.locator("#trace svg[role=img]")).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.getByRole("button").or(page.getByRole("navigation"))).toHaveCount(0);
});

test("plain Observable inputs are named for screen readers", {tag: "@slow"}, async ({page}) => {
  await page.goto("teaching.html");
  const module = readdirSync("dist/_observablehq/stdlib").find((name) => /^inputs\..*js$/.test(name));
  await page.evaluate(
    async (url) => {
      const Inputs = await import(url);
      const rows = Array.from({length: 50}, (_, visit) => ({visit}));
      const inputs = [
        Inputs.range([0, 1], {label: "Strength"}),
        Inputs.range(),
        Inputs.select(["a"]),
        Inputs.table(rows)
      ];
      document.querySelector("main").append(...inputs, Inputs.search(rows), Inputs.radio(["a", "b"], {label: "Day"}));
    },
    new URL(`_observablehq/stdlib/${module}`, page.url()).href
  );
  await expect(page.getByRole("slider", {name: "Strength", exact: true})).toBeVisible();
  await expect(page.getByRole("group", {name: "Day"}).getByRole("radio")).toHaveCount(2);
  expect(await graveFaults(page)).toEqual([]);
});

test("the site tells GitHub Pages to keep its underscored folders", () => {
  expect(existsSync("dist/.nojekyll")).toBe(true);
});
