// What each chapter runs. Its page is the one place that says so, in the call to `liveRun`, and this reads it there.
import {readFileSync} from "node:fs";
import {parseExpressionAt, type CallExpression, type Node, type ObjectExpression, type Property} from "acorn";
import {chapter, revisionsOf, type Chapter, type Request} from "../runner/request.js";

/** The run on which a chapter opens: about what its time limit gives on a laptop, as a count, so that all builds agree. */
export const OPENING_ITERATIONS = {
  index: "120000",
  ils: "150",
  multiobjective: "220",
  stochastic: "220_220",
  // A race is fair only at equal time.
  beyond: "",
  rules: "50000",
  "your-week": "100000"
};

export type ChapterName = keyof typeof OPENING_ITERATIONS;

/** The settings and the variants must be written out in the call, since no other cell is run. */
export function chapterIn(page: string): Chapter {
  const call = parseExpressionAt(page, page.indexOf("liveRun("), {ecmaVersion: "latest"}) as CallExpression;
  const [settings, options] = call.arguments as ObjectExpression[];
  const variants = (options?.properties as Property[])?.find(({key}) => "name" in key && key.name === "variants");
  const valueOf = <T>({start, end}: Node): T => new Function(`return ${page.slice(start, end)}`)() as T;
  return chapter(valueOf<Partial<Request>>(settings), variants && valueOf(variants.value));
}

function chapterOf(name: string): Chapter {
  // This page waits for the reader's week, and so has no such call. It takes its settings from its opening.
  if (name === "your-week") return chapter({engine: "tuned", week: "tiny"});
  return chapterIn(readFileSync(new URL(`../${name}.md`, import.meta.url), "utf8"));
}

export const CHAPTERS = Object.fromEntries(
  Object.keys(OPENING_ITERATIONS).map((name) => [name, chapterOf(name)])
) as Record<ChapterName, Chapter>;

export function presetLink(page: string, request: object): string {
  const query = new URLSearchParams(Object.entries(request).map(([key, value]) => [key, String(value)]));
  if (Object.hasOwn(CHAPTERS, page) && query.has("iterations")) {
    const {defaults, variants} = CHAPTERS[page as ChapterName];
    const revision = revisionsOf({...defaults, ...request}, variants);
    if (revision !== defaults.revision) query.set("revision", revision);
  }
  return `./${page}.html?${query}#run`;
}
