// The study of noise is written in the cells of its chapter, so that a reader can open it. This runs those very cells.
import {readFileSync} from "node:fs";
import * as library from "../index.js";
import {groupBy, lowest} from "../solver/lists.js";

export interface StudyRow {
  readonly week: string;
  readonly seed: number;
  /** "Nothing", a noise, or a buffer. */
  readonly plannedFor: string;
  readonly facing: string;
  readonly f: number;
}

export interface StudyCases {
  readonly weeks: readonly string[];
  readonly seeds: readonly number[];
  readonly iterations: number;
}

/** Without cases, those of the chapter. */
export async function noiseStudy(cases?: StudyCases): Promise<StudyRow[]> {
  const page = readFileSync(new URL("../stochastic.md", import.meta.url), "utf8");
  const cells = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code.replace(/^import .*\n/gm, ""));
  const code = cells.filter((cell) => /const noises =|function\* study\(/.test(cell)).join("\n");
  const study = new Function(...Object.keys(library), `${code}\nreturn study;`)(...Object.values(library));
  let rows: StudyRow[] = [];
  for await (rows of (study as (cases?: StudyCases) => AsyncIterable<StudyRow[]>)(cases));
  return rows.map((row) => ({...row, f: Number(row.f.toFixed(1))}));
}

/** For each week and noise, the rows of the plans that ignore it, of the best buffer in hindsight, and of planning for it. */
export function rivalsIn(rows: readonly StudyRow[]): {name: string; buffer: string; sides: number[][]}[] {
  const noises = new Set(rows.map(({facing}) => facing));
  return [...groupBy(rows, ({week, facing}) => `${week}, ${facing}`)].map(([name, same]) => {
    const scores = (plan: string): number[] => same.filter(({plannedFor}) => plannedFor === plan).map(({f}) => f);
    const buffers = same.map(({plannedFor}) => plannedFor).filter((plan) => !noises.has(plan) && plan !== "Nothing");
    const buffer = lowest(buffers, (plan) => scores(plan).reduce((total, f) => total + f));
    return {name, buffer, sides: ["Nothing", buffer, same[0].facing].map(scores)};
  });
}
