// The study of noise is written in the cells of its chapter, so that a reader can open it. This runs those very cells.
import {readFileSync} from "node:fs";
import {fixed} from "../components/format.js";
import * as library from "../index.js";
import {jsonText} from "../io/json-text.js";
import {groupBy, highest, lowest, range, sum} from "../solver/lists.js";
import {beginTable, type Bench} from "./harness.js";

interface StudyRow {
  readonly week: string;
  readonly seed: number;
  /** "Nothing", a noise, or a buffer. */
  readonly plannedFor: string;
  readonly facing: string;
  readonly f: number;
}

/** The last value that one of the chapter's generators yields. Without cases it runs the chapter's own. */
export async function runFromChapter<Row>(name: "study" | "riskFronts", cases?: object): Promise<Row[]> {
  const page = readFileSync(new URL("../stochastic.md", import.meta.url), "utf8");
  const cells = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code.replace(/^import .*\n/gm, ""));
  const code = cells.filter((cell) => /const noises =|^async function\* /m.test(cell)).join("\n");
  const generator = new Function(...Object.keys(library), `${code}\nreturn ${name};`)(...Object.values(library));
  let rows: Row[] = [];
  for await (rows of (generator as (cases?: object) => AsyncIterable<Row[]>)(cases));
  return rows;
}

/** To a tenth of a minute, which is finer than the scenarios can tell. */
export async function savedText(name: Parameters<typeof runFromChapter>[0]): Promise<string> {
  const rows = await runFromChapter(name);
  const text = JSON.stringify(rows, (_, value) => (typeof value === "number" ? Number(value.toFixed(1)) : value));
  return jsonText(JSON.parse(text));
}

/** The chapter's study, on the two full-size weeks. */
export async function bufferQuality({seeds}: Pick<Bench, "seeds">): Promise<void> {
  const cases = {weeks: ["ferrara", "ferrara-rules"], seeds: range(seeds).map((seed) => seed + 1), iterations: 40_000};
  const rows = await runFromChapter<StudyRow>("study", cases);
  const noises = new Set(rows.map(({facing}) => facing));
  const row = beginTable("Expected f, tuned engine: mean (worst seed)", [
    "Week and noise",
    "Ignoring it",
    "Best buffer",
    "Which",
    "Planning for it"
  ]);
  for (const [name, same] of groupBy(rows, ({week, facing}) => `${week}, ${facing.toLowerCase()}`)) {
    const scores = (plan: string): number[] => same.filter(({plannedFor}) => plannedFor === plan).map(({f}) => f);
    const buffers = same.map(({plannedFor}) => plannedFor).filter((plan) => !noises.has(plan) && plan !== "Nothing");
    const buffer = lowest(buffers, (plan) => sum(scores(plan)));
    const cell = (plan: string): string => `${fixed(sum(scores(plan)) / seeds)} (${fixed(highest(scores(plan)))})`;
    row(name, cell("Nothing"), cell(buffer), buffer, cell(same[0].facing));
  }
}
