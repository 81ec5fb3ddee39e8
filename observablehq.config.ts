import type MarkdownIt from "markdown-it";
import {math} from "./src/site/math.js";
import {hashEachModuleOnce} from "./src/site/module-hashes.js";
import {FOOTER, header, PAGES} from "./src/site/navigation.js";
import {goOffline} from "./src/site/offline.js";
import {policyOf} from "./src/site/policy.js";
import {queryLinks} from "./src/site/query-links.js";
import {sourceListings} from "./src/site/source-listings.js";
import {FONT_PATHS, fontRules} from "./src/site/typefaces.js";

goOffline("src");
if (process.argv.includes("build")) hashEachModuleOnce();

const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M3 13 4 4l8-1 1 8z" fill="none" stroke="#3b82d0" stroke-width="2"/><path d="M0 10h6v6H0z" fill="#e07b1a"/></svg>'
);

export default {
  title: "Rounds",
  root: "src",
  pages: PAGES,
  sidebar: false,
  toc: false,
  header,
  footer: FOOTER,
  style: "style.css",
  // The tsx command would start a second process for each loader.
  interpreters: {".ts": [process.execPath, "--import", "tsx"]},
  globalStylesheets: [],
  dynamicPaths: FONT_PATHS,
  // Links keep ".html", so that the plainest file server can host the site.
  preserveExtension: true,
  // The last link loads nothing: naming npm:katex makes the build copy KaTeX's fonts. Ours must come after them.
  head: ({path}: {path: string}): string => `${policyOf(path)}
<link rel="icon" href="data:image/svg+xml,${ICON}">
<script type="module" src="/components/book/frame.js"></script>
<link rel="stylesheet" href="npm:katex/dist/katex.css">
<link rel="x-assets" href="npm:katex">
${fontRules(path)}`,
  markdownIt: (md: MarkdownIt): MarkdownIt => queryLinks(sourceListings(math(md)))
};
