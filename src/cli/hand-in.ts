// A student's function, out of the notebook or the module that she handed in. Only the cells that it needs are run.
import {runInThisContext} from "node:vm";
import {parse, type ImportDeclaration, type Program} from "acorn";
import findGlobals from "acorn-globals";
import {messageOf} from "../io/input-error.js";
import * as library from "../library/common.js";
import type {Answer} from "../library/homework/assignment.js";
import {fromMarkdown} from "../pages/notebook/document.js";

/** The rest of the library could do the homework for her. */
export const MAY_USE = ["lowest", "range", "TOLERANCE"] as const;

interface Cell {
  /** Without its imports and exports, and with blank lines before it, so that its lines are the file's. */
  readonly code: string;
  readonly declares: readonly string[];
  readonly uses: readonly string[];
  readonly imports: readonly ImportDeclaration[];
}

function sourcesOf(file: string, isNotebook: boolean): string[] {
  const text = file.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (!isNotebook) return [text];
  let from = 0;
  return fromMarkdown(text).notebook.cells.flatMap(({kind, source}) => {
    const at = Math.max(from, text.indexOf(source, from));
    from = at + source.length;
    return kind === "js" ? [text.slice(0, at).replace(/[^\n]/g, "") + source] : [];
  });
}

function cellOf(source: string): Cell {
  const program: Program & {locals?: object} = parse(source, {ecmaVersion: "latest", sourceType: "module"});
  const imports = program.body.filter((node) => node.type === "ImportDeclaration");
  const code = program.body.reduceRight((text, node) => {
    if (!/^(Import|Export)/.test(node.type)) return text;
    const end = (node.type === "ExportNamedDeclaration" && node.declaration?.start) || node.end;
    return text.slice(0, node.start) + text.slice(node.start, end).replace(/[^\n]/g, "") + text.slice(end);
  }, source);
  const rest: typeof program = parse(code, {ecmaVersion: "latest", sourceType: "module"});
  const uses = findGlobals(rest).map(({name}) => name);
  return {code, uses, declares: Object.keys(rest.locals ?? {}), imports};
}

function forbidden(name: string): () => never {
  return () => {
    throw new Error(`An answer may not use ${name}. Of the library it may use ${MAY_USE.join(", ")}, and the draft.`);
  };
}

/** What an imported name stands for, or undefined if no cell imports it. */
async function imported(cells: readonly Cell[], name: string): Promise<unknown> {
  for (const {source, specifiers} of cells.flatMap(({imports}) => imports)) {
    const specifier = specifiers.find(({local}) => local.name === name);
    if (!specifier) continue;
    const isD3 = /^(npm:)?d3$/.test(String(source.value));
    const module: Record<string, unknown> = isD3
      ? await import("d3")
      : Object.fromEntries(MAY_USE.map((key) => [key, library[key]]));
    if (specifier.type !== "ImportSpecifier") return module;
    const key = specifier.imported.type === "Identifier" ? specifier.imported.name : String(specifier.imported.value);
    return module[key] ?? forbidden(key);
  }
  return name === "d3" ? import("d3") : undefined;
}

/** Runs the student's code. */
export async function answerIn(text: string, isNotebook: boolean, wanted: string): Promise<Answer> {
  const unreadable: string[] = [];
  const cells = sourcesOf(text, isNotebook).flatMap((source) => {
    try {
      return [cellOf(source)];
    } catch (error) {
      unreadable.push(messageOf(error).replace(/\((\d+):\d+\)$/, "(line $1)"));
      return [];
    }
  });

  const finished = new Map<Cell, Record<string, unknown>>();
  const valueOf = async (name: string, path: readonly Cell[]): Promise<unknown> => {
    const [cell, again] = cells.filter(({declares}) => declares.includes(name));
    if (again) throw new Error(`Two cells declare ${name}.`);
    if (!cell) {
      const value = await imported(cells, name);
      if (value !== undefined || name in globalThis) return value ?? Reflect.get(globalThis, name);
      const hint = unreadable.length > 0 ? ` A cell cannot be read: ${unreadable[0]}` : "";
      throw new Error(
        `No cell declares ${name}${path.length > 0 ? ", and marking has no page, inputs or plots" : ""}.${hint}`
      );
    }
    if (path.includes(cell)) throw new Error(`The cell that declares ${name} depends on itself, through another.`);
    if (!finished.has(cell)) {
      const uses = cell.uses.filter((used) => used !== "this");
      const values: unknown[] = [];
      for (const used of uses) values.push(await valueOf(used, [...path, cell]));
      const script = `"use strict"; (async function (${uses}) {${cell.code}\n;return {${cell.declares}};})`;
      finished.set(cell, await runInThisContext(script, {filename: "hand-in.js"})(...values));
    }
    return finished.get(cell)![name];
  };

  const answer = await valueOf(wanted, []);
  if (typeof answer !== "function") throw new Error(`${wanted} is not a function.`);
  return answer as Answer;
}
