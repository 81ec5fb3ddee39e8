import {expect, test} from "./site.js";

test("a homework's starter runs, and says why it fails", {tag: "@slow"}, async ({page}) => {
  await page.goto("notebook.html?homework=construction");
  await expect(page.getByText(/of \d+ patients see three nurses or more/)).toBeVisible({timeout: 30_000});
  await expect(page.getByText("It beats the thesis's construction in 0 of 3 runs")).toBeVisible();
});
