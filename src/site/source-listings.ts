import {readFileSync} from "node:fs";
import highlight from "highlight.js/lib/common";
import type MarkdownIt from "markdown-it";
import {LISTINGS} from "../solver/listings.js";

export function listingName(path: string): string {
  return path.replace(/^.*\/|\.ts$/g, "");
}

/** A listing that can be handed in as a part of the method opens as a notebook: see listing-notebooks.ts. */
function editLink(path: string): string {
  if (!Object.values(LISTINGS).some(({file}) => file === path)) return "";
  return `<a class="edit" rel="external" href="./notebook.html?listing=${listingName(path)}" aria-label="Edit and run ${path}">Edit and run</a>`;
}

function listing(path: string): string {
  const source = readFileSync(new URL(`../${path}`, import.meta.url), "utf8").replace(/^import [^;]+;\n+/gm, "");
  const code = highlight.highlight(source.trim(), {language: "typescript"}).value;
  return `${editLink(path)}<details class="source"><summary>Source: <code>${path}</code></summary><pre tabindex="0"><code>${code}</code></pre></details>`;
}

/** A ```source fence lists files under src/. They are read at build time, so a page shows the code that it runs. */
export function sourceListings(md: MarkdownIt): MarkdownIt {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, i, ...rest) => {
    if (tokens[i].info.trim() !== "source") return fence(tokens, i, ...rest);
    return `<div class="sources">${tokens[i].content.trim().split("\n").map(listing).join("")}</div>`;
  };
  return md;
}
