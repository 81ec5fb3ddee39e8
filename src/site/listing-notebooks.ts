// "Edit and run": a listing of the book as a cell, with cells that race it against the original. Made at build time.
import {readFileSync} from "node:fs";
import {format} from "prettier";
import ts from "typescript";
import type {Notebook} from "../pages/notebook/document.js";
import {LISTINGS} from "../solver/listings.js";
import {keepsPool, simulates, type Method} from "../solver/settings.js";
import {listingName} from "./source-listings.js";

const BLANK = "//<blank>";
const IMPORT = /^import \{([^}]*)\} from .*\n/gm;

/** The file as a reader would write it: with no types, and with its imports from the library. */
async function asCell(file: string): Promise<string> {
  const source = readFileSync(new URL(`../${file}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
  // TypeScript keeps comments, and drops blank lines.
  const {outputText} = ts.transpileModule(source.replace(/\n\n(?=[^\n])/g, `\n${BLANK}\n`), {
    compilerOptions: {target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext}
  });
  const names = [...outputText.matchAll(IMPORT)].flatMap(([, list]) => list.split(",").map((name) => name.trim()));
  const imports = names.length > 0 ? `import {${names.sort().join(", ")}} from "./rounds.js";\n\n` : "";
  const body = outputText
    .replace(IMPORT, "")
    .replace(/^export /gm, "")
    .replaceAll(BLANK, "");
  const style = {parser: "babel", printWidth: 100, bracketSpacing: false, trailingComma: "none"} as const;
  return (await format(imports + body, style)).trim();
}

function race(parts: string, method: Method): string {
  return `import {builtInWeek, compareRuns, solveMany} from "./rounds.js";

const versions = {Original: {}, Yours: {parts: {${parts}}}};
const runs = solveMany(
  builtInWeek("medium"),
  {seed: d3.range(1, 9), version: Object.keys(versions)},
  ({version}) => ({engine: "thesis", method: "${method}", iterations: 30, ...versions[version]})
);`;
}

const VOLUMES = `import {hypervolume} from "./rounds.js";

const worst = (name) => 1.1 * d3.max(runs.flatMap((run) => run.result.plans), (plan) => plan.objectives[name]);
const corner = {cost: worst("cost"), loyalty: worst("loyalty")};
const rows = runs.map((run) => ({...run, hypervolume: hypervolume(run.result, corner)}));`;

function picture(rows: string, measure: string, label: string): string {
  return `Plot.plot({
  width, height: 260, marginBottom: 40, inset: 10,
  x: {label: "${label}", grid: true},
  y: {label: "Seed", type: "point"},
  color: {domain: Object.keys(versions), range: ["var(--muted)", "var(--orange)"], legend: true},
  marks: [
    Plot.line(${rows}, {x: "${measure}", y: "seed", z: "seed", stroke: "var(--faint)"}),
    Plot.dot(${rows}, {filter: (run) => run.version === "Original", x: "${measure}", y: "seed", stroke: "version", r: 7}),
    Plot.dot(${rows}, {filter: (run) => run.version === "Yours", x: "${measure}", y: "seed", fill: "version", r: 4})
  ]
})`;
}

async function notebookOf(file: string): Promise<Notebook> {
  const own = Object.entries(LISTINGS).filter(([, listing]) => listing.file === file);
  const [, {method}] = own[0];
  const parts = own.map(([part, {name}]) => (part === name ? name : `${part}: ${name}`)).join(", ");
  const [rows, measure, label] = keepsPool(method)
    ? ["rows", "hypervolume", "Hypervolume of cost and loyalty, higher is better"]
    : ["runs", "f", `${simulates(method) ? "Simulated f" : "f"}, lower is better`];
  const title = `# Edit and run: ${own.map(([, {name}]) => name).join(" and ")}

This is \`${file}\`, without its types. As it stands, it gives the built-in run exactly. Change it, and press Shift+Enter: your version runs against the original, on eight seeds of the medium synthetic week.`;
  const verdict = `After \${runs.length} of \${runs.total} runs: \${compareRuns(${rows}, {by: "version", a: "Original", b: "Yours", measure: "${measure}"})}`;
  const code = (source: string): Notebook["cells"][number] => ({kind: "js", source});
  return {
    cells: [
      {kind: "md", source: title},
      code(await asCell(file)),
      {kind: "md", source: verdict},
      code(picture(rows, measure, label)),
      code(race(parts, method)),
      ...(keepsPool(method) ? [code(VOLUMES)] : [])
    ]
  };
}

/** One for each file, by the name that its link has. */
export async function listingNotebooks(): Promise<Record<string, Notebook>> {
  const files = new Set(Object.values(LISTINGS).map(({file}) => file));
  return Object.fromEntries(
    await Promise.all([...files].map(async (file) => [listingName(file), await notebookOf(file)]))
  );
}
