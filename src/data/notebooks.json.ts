// The worked examples, and the opening figure of each chapter that has one, as notebooks.
import {readdirSync, readFileSync} from "node:fs";
import {openingOf} from "../pages/notebook/chapter.js";
import type {Supplied} from "../pages/notebook/desk.js";
import {fromMarkdown, type Notebook} from "../pages/notebook/document.js";

function notebooksIn(folder: string, read: (text: string) => Notebook | undefined): Record<string, Notebook> {
  const files = readdirSync(folder).filter((file) => file.endsWith(".md"));
  return Object.fromEntries(
    files.sort().flatMap((file) => {
      const notebook = read(readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n"));
      return notebook ? [[file.replace(/^\d+-|\.md$/g, ""), notebook]] : [];
    })
  );
}

const supplied: Supplied = {
  examples: notebooksIn("data/notebooks", (text) => fromMarkdown(text).notebook),
  chapters: notebooksIn("src", openingOf)
};
process.stdout.write(JSON.stringify(supplied));
