import {sourceOf} from "../runner/own/origins.js";
import type {OwnMethod} from "../solver/search/own-method.js";

/** A reader's method as a result records it: the text of each function, which nothing ever runs, and her simple parameters. */
export interface OwnRecord {
  readonly search?: string;
  readonly moves?: readonly string[];
  readonly parts?: Readonly<Record<string, string>>;
  readonly terms?: Readonly<Record<string, string>>;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

function sources(functions: object): Record<string, string> {
  return Object.fromEntries(Object.entries(functions).map(([name, fn]) => [name, sourceOf(fn)]));
}

export function ownRecord({search, moves, parts, terms, parameters = {}}: OwnMethod): OwnRecord | undefined {
  if (!search && !moves && !parts && !terms) return undefined;
  const simple = Object.entries(parameters).filter(([, value]) =>
    ["number", "string", "boolean"].includes(typeof value)
  );
  return {
    ...(search && {search: sourceOf(search)}),
    ...(moves && {moves: moves.map((move) => (typeof move === "string" ? move : sourceOf(move)))}),
    ...(parts && {parts: sources(parts)}),
    ...(terms && {terms: sources(terms)}),
    ...(simple.length > 0 && {parameters: Object.fromEntries(simple)})
  };
}
