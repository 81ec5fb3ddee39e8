import {readFileSync} from "node:fs";
import {released} from "../testing/released/files.js";
import {downloadFrom, expect, test, untilStatus} from "./site.js";

const {anchors, links} = released("offered.json");
const store = released("weeks-1.json");

async function fillStore(page) {
  await page.goto("teaching.html");
  await page.evaluate(async (entries) => {
    const opening = indexedDB.open("rounds");
    opening.onupgradeneeded = () => {
      const made = opening.result.createObjectStore("weeks-1");
      for (const [key, value] of Object.entries(entries)) made.put(value, key);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, store);
}

test("every page has the anchors that it had", () => {
  for (const [page, ids] of Object.entries(anchors)) {
    const text = readFileSync(`dist/${page}`, "utf8");
    expect(ids.filter((id) => !text.includes(` id="${id}"`)).map((id) => `${page}#${id}`)).toEqual([]);
  }
});

test("a week that the first release stored opens whole, and its link replays", async ({page}) => {
  const {link, scores} = links.find(({link}) => link.includes("own-"));
  const {week, notices} = store[store.list[0].id];
  await fillStore(page);
  await page.goto(link);
  await untilStatus(page);
  expect(JSON.parse(await downloadFrom(page, "Download as JSON"))).toEqual(week);
  for (const notice of notices) await expect(page.getByText(notice)).toBeVisible();
  expect(JSON.parse(await downloadFrom(page, "Plan as JSON")).run.score).toBeCloseTo(scores[0], 9);
});

test("the first release's links run in their chapters", {tag: "@slow"}, async ({page}) => {
  for (const {link} of links.filter(({link}) => !link.includes("own-"))) {
    await page.goto(link);
    await untilStatus(page);
    await expect(page.locator(".alert:not(:empty), .observablehq--error")).toHaveCount(0);
    const [asked, shown] = [link, page.url()].map((url) => Object.fromEntries(new URL(url, page.url()).searchParams));
    expect(shown).toMatchObject(asked);
  }
});
