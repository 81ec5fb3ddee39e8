import {readFileSync} from "node:fs";
import {released} from "../testing/released/files.js";
import {downloadFrom, expect, press, test, untilStatus} from "./site.js";

const {anchors, links} = released("offered.json");
const store = released("weeks-1.json");

async function fillStore(page, contents = store) {
  await page.goto("teaching.html");
  await page.evaluate(async (entries) => {
    const opening = indexedDB.open("rounds");
    opening.onupgradeneeded = () => {
      const made = opening.result.createObjectStore("weeks-1");
      for (const [key, value] of Object.entries(entries)) made.put(value, key);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, contents);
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

test("the second release's plan in hand opens, with its absence and its undo", async ({page}) => {
  const entries = released("second/weeks-1.json");
  const {hands} = entries[`plan-${entries.list[0].id}`];
  const visits = ({tours}) =>
    tours.flatMap(({nurse, day, services}) => services.map((id) => [nurse, day, id].join())).sort();
  await fillStore(page, entries);
  await page.goto("your-week.html");
  await expect(page.getByLabel("Nurse A is away on Tue")).toBeChecked();
  expect(visits(JSON.parse(await downloadFrom(page, "Plan as JSON")))).toEqual(visits(hands.at(-1)));
  expect(await downloadFrom(page, "Calendar as .ics")).toContain("STATUS:CANCELLED");
  for (let step = 1; step < hands.length; step++) await press(page, "Undo");
  expect(visits(JSON.parse(await downloadFrom(page, "Plan as JSON")))).toEqual(visits(hands[0]));
});
