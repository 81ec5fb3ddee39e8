// A cell's JavaScript as a function. Framework's own analysis finds its names, so a cell means here what it means on a
// page. Every line stays where the reader wrote it, which is how an error finds its line.
import {checkAssignments} from "@observablehq/framework/dist/javascript/assignments.js";
import {findDeclarations} from "@observablehq/framework/dist/javascript/declarations.js";
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {getLineInfo, parse, parseExpressionAt, tokenizer, tokTypes} from "acorn";
import type {Expression, ImportDeclaration, Node, Options, Program} from "acorn";
import {simple} from "acorn-walk";
import {messageOf} from "../../io/input-error.js";
import {hooksFor, type Written} from "../../components/cell-hooks.js";
import {instrument, type Edit} from "./instrument.js";

/** Those of Framework, so that what runs here builds there. */
export const SYNTAX: Options = {ecmaVersion: 13, sourceType: "module"};

export interface Mention {
  readonly name: string;
  /** From 1. */
  readonly line: number;
}

export interface Helpers {
  /** Takes the place of `import`, and checks that the module has these exports. */
  load(specifier: string, exports?: readonly string[]): Promise<object>;
  /** Told as each statement of the top level begins. */
  at(line: number): void;
  /** Whether this run of the cell has been stopped or overtaken. */
  isOver?(): boolean;
  /** Takes `console.log` or `console.table`, and gives one that also shows its values in the cell. */
  shown?(log: (...values: unknown[]) => void): (...values: unknown[]) => void;
}

export interface Compiled {
  /** What a stack calls it. */
  readonly file: string;
  readonly inputs: readonly Mention[];
  readonly outputs: readonly (Mention & {readonly isImport: boolean})[];
  readonly isExpression: boolean;
  /** Resolves with the expression's value, or with the outputs by name. */
  run(helpers: Helpers, values: readonly unknown[]): Promise<unknown>;
  /** The line of this cell that an error's stack names, if any. */
  lineOf(error: unknown): number | undefined;
}

export class CellSyntaxError extends SyntaxError {
  readonly line?: number;

  constructor(cause: unknown) {
    const [, message, line] = /^([^]*?)(?: \((\d+):\d+\))?$/.exec(messageOf(cause))!;
    super(message);
    this.line = Number(line) || undefined;
  }
}

/** As on a page, a cell is an expression if that is all it is, with no semicolon after it. */
function asExpression(source: string): Expression | undefined {
  try {
    const whole = parseExpressionAt(source, 0, {...SYNTAX, preserveParens: true});
    const declares = (whole.type === "FunctionExpression" || whole.type === "ClassExpression") && whole.id;
    const isAll = tokenizer(source.slice(whole.end), SYNTAX).getToken().type === tokTypes.eof;
    return isAll && !declares ? parseExpressionAt(source, 0, SYNTAX) : undefined;
  } catch {
    return undefined;
  }
}

function importStatement({specifiers, source}: ImportDeclaration): string {
  const named = specifiers.flatMap((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [];
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    return [
      [imported?.type === "Identifier" ? imported.name : String(imported?.value ?? "default"), specifier.local.name]
    ];
  });
  const loaded = `await $$.load(${JSON.stringify(source.value)}, ${JSON.stringify(named.map(([name]) => name))})`;
  const whole = specifiers.find(({type}) => type === "ImportNamespaceSpecifier");
  const pattern = named.map(([name, local]) => `${JSON.stringify(name)}: ${local}`);
  return `const {${pattern}} = ${loaded};${whole ? ` const ${whole.local.name} = ${loaded};` : ""}`;
}

function rewrite(source: string, body: Program | Expression, lineAt: (node: Node) => number): [string, Written[]] {
  const {openings, closings, hoisted, functions} = instrument(source, body);
  const edits: Edit[] = [];
  const imports: string[] = [];
  const marks: Edit[] = [];
  simple(body, {ImportExpression: ({start}) => void edits.push([start, start + "import".length, "$$.load"])});
  for (const statement of body.type === "Program" ? body.body : []) {
    const {start, end} = statement;
    const mark = `;$$.at(${lineAt(statement)});`;
    if (statement.type.startsWith("Export")) {
      throw new SyntaxError(
        `A cell has no export: its names reach the other cells as they are (${lineAt(statement)}:0)`
      );
    }
    if (statement.type === "ImportDeclaration") {
      imports.push(mark + importStatement(statement));
      edits.push([start, end, source.slice(start, end).replace(/[^\n]/g, "")]);
    } else {
      marks.push([start, start, mark]);
    }
  }
  // At one place, what has ended is closed before the next statement is marked and its parts are opened.
  const ordered = [...closings, ...marks, ...openings, ...edits].sort((a, b) => a[0] - b[0]);
  const code = ordered.reduceRight((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), source);
  return [imports.join("") + hoisted + code, functions];
}

/** The innermost place in any cell that an error's stack names. */
export function placeOf(error: unknown): {file: string; line: number} | undefined {
  const [, file, line] = /\b(cell-\d+\.js):(\d+)/.exec((error as Error | undefined)?.stack ?? "") ?? [];
  return file ? {file, line: Number(line)} : undefined;
}

let compiled = 0;

/** Runs nothing. Throws a CellSyntaxError. */
export function compile(source: string): Compiled {
  try {
    const expression = asExpression(source);
    const body = expression ?? parse(source, SYNTAX);
    const lineAt = ({start}: Node): number => getLineInfo(source, start).line;
    const [code, functions] = rewrite(source, body, lineAt);
    const references = findReferences(body);
    checkAssignments(body, references, source);

    const once = (nodes: readonly (Node & {name: string})[]): (Node & Mention)[] =>
      nodes
        .filter(({name}, index) => nodes.findIndex((other) => other.name === name) === index)
        .map((node) => ({...node, line: lineAt(node)}));
    const isImport = (node: Node): boolean =>
      (body as Program).body.some(
        ({type, start, end}) => type === "ImportDeclaration" && start < node.start && node.end < end
      );
    const inputs = once(references);
    const outputs = once(expression ? [] : findDeclarations(body, source)).map((node) => ({
      ...node,
      isImport: isImport(node)
    }));

    const names = (mentions: readonly Mention[]): string => mentions.map(({name}) => name).join(", ");
    const steps = expression ? `return (${code}\n);` : `${code}\n;return {${names(outputs)}};`;
    const file = `cell-${++compiled}.js`;
    const script = `"use strict"; (async function ($$, [${names(inputs)}]) {${steps}})\n//# sourceURL=${file}`;
    const evaluated = (0, eval)(script) as (helpers: object, values: readonly unknown[]) => Promise<unknown>;
    const run: Compiled["run"] = (helpers, values) =>
      evaluated({...helpers, ...hooksFor(file, functions, helpers.isOver ?? (() => false))}, values);
    const lineOf = (error: unknown): number | undefined =>
      Number(new RegExp(`${file}:(\\d+)`).exec((error as Error | undefined)?.stack ?? "")?.[1]) || undefined;
    return {file, inputs, outputs, isExpression: Boolean(expression), run, lineOf};
  } catch (error) {
    throw new CellSyntaxError(error);
  }
}
