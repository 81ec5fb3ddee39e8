// Loaded once a function is to be sent, since it brings a parser.
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {parseExpressionAt} from "acorn";
import type {Origin, Sender} from "../own/parcel.js";
import {MODULES} from "./modules.js";
import {notedOrigin} from "../own/origins.js";

/** Outside a notebook, only a function that uses nothing from around it can be copied. */
function selfContained(fn: object): Origin | undefined {
  const source = String(fn);
  if (/\b(this|super|import)\b/.test(source)) return undefined;
  for (const text of [`(${source})`, `({${source}})`]) {
    try {
      const names = findReferences(parseExpressionAt(text, 0, {ecmaVersion: "latest"}));
      return names.length === 0 ? {source, uses: {}} : undefined;
    } catch {
      // It may be a method, or else it is native.
    }
  }
  return undefined;
}

export async function pageSender(): Promise<Sender> {
  const loaded = Object.entries(MODULES).map(async ([name, load]) => [name, await load()]);
  return {
    originOf: (fn) => notedOrigin(fn) ?? selfContained(fn),
    modules: Object.fromEntries(await Promise.all(loaded))
  };
}
