// The worked examples, the homework, the listings, and the chapters' figures that are written as cells, as notebooks.
import {readdirSync, readFileSync} from "node:fs";
import type {Supplied} from "../pages/notebook/desk.js";
import {fromMarkdown} from "../pages/notebook/document.js";
import {figuresOf} from "../pages/notebook/figures.js";
import {listingNotebooks} from "../site/listing-notebooks.js";

function pagesIn(folder: string): [name: string, text: string][] {
  const files = readdirSync(folder).filter((file) => file.endsWith(".md"));
  return files
    .sort((a, b) => a.localeCompare(b, "en", {numeric: true}))
    .map((file) => [
      file.replace(/^\d+-|\.md$/g, ""),
      readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n")
    ]);
}

function notebooksIn(folder: string): Supplied["examples"] {
  return Object.fromEntries(pagesIn(folder).map(([name, text]) => [name, fromMarkdown(text).notebook]));
}

const supplied: Supplied = {
  examples: notebooksIn("data/notebooks"),
  homework: notebooksIn("data/homework"),
  listings: await listingNotebooks(),
  chapters: Object.fromEntries(pagesIn("src").flatMap(([name, text]) => figuresOf(name, text)))
};
process.stdout.write(JSON.stringify(supplied));
