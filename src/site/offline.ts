// Fills Framework's module cache from node_modules, so that it never needs a CDN.
// This relies on the cache layout of Framework 1.13.4, which is why that version is pinned.
import {cpSync, existsSync, mkdirSync, readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {buildSync} from "esbuild";

/** Framework's client asks for a version of each of these, even on an empty page. */
const UNUSED = [
  ...["@observablehq/sample-datasets", "apache-arrow", "echarts", "leaflet", "lodash", "mapbox-gl", "parquet-wasm"],
  ...["react", "react-dom", "topojson-client", "d3", "d3-dsv", "isoformat", "@observablehq/plot", "arquero", "htl"]
];

/** Framework would serve these as dozens of files, or with Node's modules left in, or with all that we do not use. */
const BUNDLED: Record<string, string> = {
  "@observablehq/plot": "*",
  arquero: "*",
  "simple-statistics": "{mean, median, sampleStandardDeviation}"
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

function bundle(name: string, exports: string, outfile: string): void {
  const stdin = {contents: `export ${exports} from "${name}";`, resolveDir: dirname(folderOf("esbuild"))};
  buildSync({stdin, outfile, bundle: true, format: "esm", minify: true, target: "es2022"});
}

export function goOffline(root: string): void {
  process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
  const cache = join(root, ".observablehq/cache");
  for (const name of UNUSED) mkdirSync(`${cache}/_npm/${name}@0.0.0`, {recursive: true});
  for (const [name, exports] of Object.entries(BUNDLED)) {
    bundle(name, exports, `${cache}/_node/${versioned(name)}/index.js`);
  }

  const katex = `${cache}/_npm/${versioned("katex")}`;
  bundle("katex", "{version}", `${katex}/_esm.js`);
  for (const file of ["katex.css", "katex.min.css", "fonts"]) {
    cpSync(join(folderOf("katex"), "dist", file), `${katex}/dist/${file}`, {recursive: true, force: false});
  }
}
