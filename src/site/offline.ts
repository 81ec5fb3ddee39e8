// Fills Framework's module cache from node_modules, so that it never needs a CDN.
// This relies on the cache layout and the resolver of Framework 1.13.4, which is why that version is pinned.
import {cpSync, existsSync, mkdirSync, readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {builtins} from "@observablehq/framework/dist/resolvers.js";
import {buildSync} from "esbuild";

/** What a cell gets as `html`, `Inputs`, `d3`, `Plot`, `aq` and `tex`, from a file's `.csv()`, and Markdown. */
const BUILT_IN = ["htl", "isoformat", "d3", "d3-dsv", "@observablehq/plot", "arquero", "katex", "markdown-it"];

/** Framework's client asks for a version of each, even on an empty page. A page that uses one needs the network. */
const ELSEWHERE = [
  ...["@observablehq/sample-datasets@1.0.1", "apache-arrow@18.1.0", "echarts@5.6.0", "leaflet@1.9.4"],
  ...["lodash@4.17.21", "mapbox-gl@3.9.0", "parquet-wasm@0.6.1", "react@19.0.0", "react-dom@19.0.0"],
  "topojson-client@3.1.0"
];

/** Framework does not shake unused code out of a package, so these are cut down to the exports that we use. */
const TRIMMED: Record<string, string> = {
  "simple-statistics": "{mean, median, sampleStandardDeviation}"
};

/**
 * Packages that are only ever used together, each set as one file. CodeMirror's parts must share one copy of its
 * state, and Framework's analysis of a cell one copy of the parser.
 */
const TOGETHER: Record<string, string[]> = {
  editor: [
    ...["autocomplete", "commands", "lang-javascript", "lang-markdown", "language", "state", "view"].map(
      (part) => `@codemirror/${part}`
    ),
    "@lezer/highlight"
  ],
  cells: [
    ...["acorn", "acorn-walk"],
    ...["assignments", "declarations", "references"].map((part) => `@observablehq/framework/dist/javascript/${part}.js`)
  ]
};

const require = createRequire(import.meta.url);

function folderOf(name: string): string {
  return require.resolve
    .paths(name)!
    .map((modules) => join(modules, name))
    .find((folder) => existsSync(folder))!;
}

function versioned(name: string): string {
  const {version} = JSON.parse(readFileSync(join(folderOf(name), "package.json"), "utf8")) as {version: string};
  return `${name}@${version}`;
}

function bundle(contents: string, outfile: string): void {
  const stdin = {contents, resolveDir: dirname(folderOf("esbuild"))};
  buildSync({stdin, outfile, bundle: true, format: "esm", minify: true, target: "es2022"});
}

export function goOffline(root: string): void {
  process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
  const cache = join(root, ".observablehq/cache");
  for (const name of ELSEWHERE) mkdirSync(`${cache}/_npm/${name}`, {recursive: true});

  for (const name of BUILT_IN) {
    const path = `/_npm/${versioned(name)}/_esm.js`;
    const exports = ["katex", "markdown-it"].includes(name) ? "{default}" : "*";
    bundle(`export ${exports} from "${name}";`, cache + path);
    // A module's `import "arquero"` then gets the very file that a cell gets as `aq`.
    builtins.set(name, path);
  }

  for (const [set, names] of Object.entries(TOGETHER)) {
    const path = `/_npm/rounds-${set}@1.0.0/_esm.js`;
    bundle(names.map((name) => `export * from "${name}";`).join(""), cache + path);
    for (const name of names) builtins.set(name, path);
  }

  for (const [name, exports] of Object.entries(TRIMMED)) {
    bundle(`export ${exports} from "${name}";`, `${cache}/_node/${versioned(name)}/index.js`);
  }

  for (const file of ["katex.css", "katex.min.css", "fonts"]) {
    const copy = `${cache}/_npm/${versioned("katex")}/dist/${file}`;
    cpSync(join(folderOf("katex"), "dist", file), copy, {recursive: true, force: false});
  }
}
