// What differs between a chapter's cells and their notebook: no runs from build time, and a link's settings.
import {parse, type CallExpression, type ObjectExpression, type Property} from "acorn";
import {simple} from "acorn-walk";
import {settingsInLink} from "../../components/opening/settings.js";
import {SYNTAX} from "./compile.js";
import type {Cell, Notebook} from "./document.js";
import {namesOf} from "./names.js";

const keyOf = ({key}: Property): string =>
  key.type === "Identifier" ? key.name : String(key.type === "Literal" && key.value);

type Entries = Map<string, {text: string; property: Property}>;

/** Rewrites the object that is one argument of the call to a function, if the cell has that. */
function withArgument(cell: Cell, name: string, position: number, change: (entries: Entries) => string[]): Cell {
  if (cell.kind !== "js" || !cell.source.includes(`${name}(`)) return cell;
  const {source} = cell;
  let object: ObjectExpression | undefined;
  const visit = ({callee, arguments: given}: CallExpression): void => {
    const argument = callee.type === "Identifier" && callee.name === name ? given[position] : undefined;
    if (argument?.type === "ObjectExpression") object = argument;
  };
  simple(parse(source, SYNTAX), {CallExpression: visit});
  if (!object) return cell;
  const entries: Entries = new Map(
    (object.properties as Property[]).map((property) => [
      keyOf(property),
      {text: source.slice(property.start, property.end), property}
    ])
  );
  return {
    ...cell,
    source: `${source.slice(0, object.start)}{${change(entries).join(", ")}}${source.slice(object.end)}`
  };
}

/** Takes out the options of `liveRun` and `runButton` that read one of the page's `files`, which a notebook does not have. */
export function withoutPrecomputed(cell: Cell, files: readonly string[]): Cell {
  const readsFile = (text: string): boolean =>
    namesOf({kind: "js", source: `({${text}})`}).inputs.some((name) => files.includes(name));
  const kept = (entries: Entries): string[] =>
    [...entries.values()].map(({text}) => text).filter((text) => !readsFile(text));
  return withArgument(withArgument(cell, "liveRun", 1, kept), "runButton", 1, kept);
}

/** A value as a literal that stays one, even inside the script element of a page that is built from it. */
function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** Writes a link's settings into the cells. Only names that the run has are taken, and only as numbers or text. */
export function withSettings(notebook: Notebook, query: string): Notebook {
  const change = (entries: Entries): string[] => {
    const written = [...entries].flatMap(([key, {property}]) =>
      property.value.type === "Literal" ? [[key, property.value.value]] : []
    );
    const asked = settingsInLink(query, Object.fromEntries(written));
    const texts = new Map([...entries].map(([key, {text}]) => [key, text]));
    for (const [key, value] of asked) texts.set(key, `${key}: ${literal(value)}`);
    return [...texts.values()];
  };
  return {...notebook, cells: notebook.cells.map((cell) => withArgument(cell, "liveRun", 0, change))};
}
