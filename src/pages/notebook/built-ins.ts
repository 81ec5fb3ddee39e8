// What a cell can use without declaring it, and what it can import: as on a page, where it needs no network.
import {Generators, Mutable, resize} from "observablehq:stdlib";
import {InputError} from "../../io/input-error.js";
import * as rounds from "../../rounds.js";

type Module = Record<string, unknown>;

const PACKAGES: Record<string, () => Promise<object>> = {
  "@observablehq/inputs": () => import("npm:@observablehq/inputs"),
  "@observablehq/plot": () => import("@observablehq/plot"),
  "@observablehq/tex": () => import("npm:@observablehq/tex"),
  arquero: () => import("arquero"),
  d3: () => import("d3"),
  htl: () => import("htl"),
  "observablehq:stdlib": () => import("observablehq:stdlib"),
  "./rounds.js": async () => rounds
};

export async function loadModule(specifier: string, exports: readonly string[] = []): Promise<Module> {
  const name = specifier.replace(/^npm:/, "").replace(/^(\/rounds\.js|homecare-rounds)$/, "./rounds.js");
  if (!Object.hasOwn(PACKAGES, name)) {
    const known = Object.keys(PACKAGES).join(", ");
    throw new InputError([`A notebook cannot import "${specifier}", only ${known}. For more, download it as a page.`]);
  }
  const module = (await PACKAGES[name]()) as Module;
  const missing = exports.find((key) => !(key in module));
  const hint = module === rounds ? ` It has ${Object.keys(rounds).join(", ")}.` : "";
  if (missing) throw new InputError([`"${specifier}" has no export ${missing}.${hint}`]);
  return module;
}

/** The first cells run before the notebook is on the page, where it has no width yet. */
function widthsOf(column: Element): unknown {
  return Generators.observe((notify) => {
    const observer = new ResizeObserver(([{contentRect}]) => contentRect.width > 0 && notify(contentRect.width));
    observer.observe(column);
    return () => observer.disconnect();
  });
}

/** `column` is the element whose width the cells get. */
export function builtIns(column: Element): Record<string, () => unknown> {
  const part = (specifier: string, name: string) => async () => (await loadModule(specifier))[name];
  return {
    Inputs: PACKAGES["@observablehq/inputs"],
    Plot: PACKAGES["@observablehq/plot"],
    aq: PACKAGES.arquero,
    d3: PACKAGES.d3,
    htl: PACKAGES.htl,
    html: part("htl", "html"),
    svg: part("htl", "svg"),
    tex: part("@observablehq/tex", "default"),
    Generators: () => Generators,
    Mutable: () => Mutable,
    resize: () => resize,
    now: () => Generators.now(),
    dark: () => Generators.dark(),
    width: () => widthsOf(column),
    FileAttachment: () => () => {
      throw new InputError(["A notebook has no files beside it. Let the reader choose one: view(Inputs.file())."]);
    }
  };
}

/** What to tell of a name that no cell declares. */
export function remedyFor(name: string): string {
  return name in rounds ? `Add: import {${name}} from "./rounds.js";` : "Declare it in a cell, or check its spelling.";
}
