// Some figures open on many runs that would slow the build. They are saved, and made by the figure's own cell.
import {readFileSync} from "node:fs";
import {parseExpressionAt, type CallExpression} from "acorn";
import * as rounds from "../index.js";
import type {Factors} from "../library/solve-many.js";

/** Each figure's id, with its page. */
export const SAVED_RUNS = {strength: "ils", ablation: "beyond"};

export type SavedFigure = keyof typeof SAVED_RUNS;

const pageCalled = (name: string): string => readFileSync(new URL(`../${name}.md`, import.meta.url), "utf8");

/** An async function that a page declares, which may use the library but no other cell. */
export function functionInPage(name: string, declared: string): (...given: unknown[]) => Promise<unknown> {
  const page = pageCalled(name);
  // The fence that ends its cell would be read as a template.
  const {start, end} = parseExpressionAt(page.replaceAll("```", ";;;"), page.indexOf(`async function ${declared}(`), {
    ecmaVersion: "latest"
  });
  return new Function(...Object.keys(rounds), `return ${page.slice(start, end)}`)(...Object.values(rounds));
}

/** The figure's call to `solveMany`, which may use the library but no other cell. `narrow` can leave runs out. */
export async function runsOfFigure(id: SavedFigure, narrow = (factors: Factors) => factors): Promise<object[]> {
  const page = pageCalled(SAVED_RUNS[id]);
  const at = page.indexOf("solveMany(", page.indexOf(`id="${id}"`));
  const parsed = parseExpressionAt(page, at, {ecmaVersion: "latest"});
  // The argument after it is parsed too, as if the comma joined two expressions.
  const call = (parsed.type === "SequenceExpression" ? parsed.expressions[0] : parsed) as CallExpression;
  const given = new Function(...Object.keys(rounds), `return [${page.slice(call.arguments[0].start, call.end - 1)}]`);
  const [week, factors, options] = given(...Object.values(rounds)) as Parameters<typeof rounds.solveMany>;
  let rows: readonly rounds.RunRow<Factors>[] = [];
  for await (rows of rounds.solveMany(week, narrow(factors), options));
  return rows.map((row) => ({
    ...Object.fromEntries(Object.keys(factors).map((name) => [name, row[name]])),
    f: Number(row.f.toFixed(2))
  }));
}
