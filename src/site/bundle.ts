// Framework ships each of our modules as a file, unminified: over 200 for a chapter. This joins them into a few.
import {createHash} from "node:crypto";
import {readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, dirname, join, relative, resolve, sep} from "node:path";
import {build, type Plugin} from "esbuild";

/** Packages that only our modules use, and of which they use little. All others stay shared with the cells. */
const INLINED = /^_node\/(valibot|d3-)/;

const PRELOAD = /\n<link rel="modulepreload" href="([^"]+)">/g;
const LOADED = /(\bimport\(|\bimport\.meta\.resolve\(|<script type="module" src=)"(\.[^"]+\.js)"/g;

export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, {recursive: true, encoding: "utf8"})
    .filter((name) => name.endsWith(ending))
    .map((name) => resolve(folder, name));
}

const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, "/");
const linkFrom = (folder: string, file: string): string => pathFrom(folder, file).replace(/^(?!\.)/, "./");

/** Each page, each worker and each module that is loaded on demand becomes an entry. They share chunks. */
export async function bundleModules(site: string): Promise<void> {
  const modules = filesIn(join(site, "_import"), ".js");
  const pages = filesIn(site, ".html");
  const isBundled = (file: string): boolean => modules.includes(file) || INLINED.test(pathFrom(site, file));
  // Framework's file names hold their hashes, so this folder changes whenever anything in it may have.
  const loads = pages.flatMap((page) => readFileSync(page, "utf8").match(LOADED) ?? []);
  const hash = createHash("sha256").update([...modules.map((file) => basename(file)), ...loads].join());
  const outdir = resolve(site, "_bundle", hash.digest("hex").slice(0, 8));
  const entries = new Map<string, string>();

  function entryFor(file: string): string {
    entries.set(basename(file, ".js"), file);
    return join(outdir, basename(file));
  }

  /** Points a page at its entry, which holds all the modules that its cells import at once. */
  function rewritePage(page: string, text: string): string {
    const folder = dirname(page);
    const preloaded = [...text.matchAll(PRELOAD)].map(([, href]) => resolve(folder, href));
    const source = resolve(site, "_import", `page-${pathFrom(site, page).replace(/\W/g, "-")}.js`);
    const entry = linkFrom(folder, entryFor(source));
    const members: string[] = [];
    const rewritten = text
      .replace(PRELOAD, (tag, href: string) => (isBundled(resolve(folder, href)) ? "" : tag))
      .replace(LOADED, (whole, opening: string, href: string) => {
        const file = resolve(folder, href);
        if (!modules.includes(file)) return whole;
        const onDemand = opening !== "import(" || !preloaded.includes(file);
        if (onDemand) return `${opening}"${linkFrom(folder, entryFor(file))}"`;
        return `import("${entry}").then((page) => page.module${members.push(file)}`;
      });
    const lines = members.map((file, at) => `export * as module${at + 1} from "${linkFrom(dirname(source), file)}";`);
    writeFileSync(source, lines.join("\n"));
    return members.length > 0
      ? rewritten.replace("</head>", `<link rel="modulepreload" href="${entry}">\n</head>`)
      : rewritten;
  }

  /** A module finds workers and files from its own address, which is about to change. */
  function rewriteModule(file: string, text: string): string {
    const formerly = `new URL("${linkFrom(outdir, file)}", import.meta.url).href`;
    return text
      .replaceAll("import.meta.url", formerly)
      .replace(/\bimport\.meta\.resolve\("(\.[^"]+)"\)/g, (_, href: string) => {
        const target = resolve(dirname(file), href);
        return `import.meta.resolve("${linkFrom(outdir, modules.includes(target) ? entryFor(target) : target)}")`;
      });
  }

  for (const page of pages) writeFileSync(page, rewritePage(page, readFileSync(page, "utf8")));
  for (const file of modules) writeFileSync(file, rewriteModule(file, readFileSync(file, "utf8")));

  const leaveTheRest: Plugin = {
    name: "leave the rest",
    setup: (builder) =>
      builder.onResolve({filter: /^\.\.?\//}, ({path, resolveDir}) => {
        const file = resolve(resolveDir, path);
        return isBundled(file) ? {path: file} : {path: linkFrom(outdir, file), external: true};
      })
  };
  const entryPoints = Object.fromEntries(entries);
  await build({
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    plugins: [leaveTheRest]
  });
  for (const file of filesIn(join(site, "_import"), ".js")) rmSync(file);
}
