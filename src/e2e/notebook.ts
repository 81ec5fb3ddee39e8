import {expect, press} from "./site.js";

export const cellOf = (page, number) => page.getByRole("group", {name: `Cell ${number},`});

export async function untilIdle(page) {
  await expect(page.locator(".notebook")).toBeVisible();
  await expect(page.locator('.cell:is([data-state="running"], [data-state="asleep"])')).toHaveCount(0, {
    timeout: 170_000
  });
}

/** Opens a page of Markdown as a reader's file. */
export async function openFile(page, text) {
  await page
    .getByLabel("A notebook's file")
    .setInputFiles({name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(text)});
  await page.waitForURL(/notebook=/);
}

export const pageOf = (...cells) => cells.map((source) => `\`\`\`js\n${source}\n\`\`\`\n`).join("\n");

export async function runCells(page, ...cells) {
  await page.goto("notebook.html?new");
  await openFile(page, pageOf(...cells));
  await press(page, "Run all");
}

export async function rewrite(page, number, source) {
  const editor = cellOf(page, number).getByRole("textbox");
  await editor.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  await editor.press("ControlOrMeta+Enter");
}
