// Framework's build reuses a loader's output even after the solver behind it has changed.
import {createHash} from "node:crypto";
import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {buildSync} from "esbuild";

function filesIn(folder: string): string[] {
  return readdirSync(folder, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map(({parentPath, name}) => join(parentPath, name));
}

function digest(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const path of paths.toSorted()) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

/** The file and all of ours that it imports, at any remove. */
function sourcesOf(file: string): string[] {
  const options = {bundle: true, packages: "external", format: "esm", write: false, logLevel: "silent"} as const;
  return Object.keys(buildSync({...options, entryPoints: [file], metafile: true}).metafile.inputs);
}

/** Loaders read a chapter's settings from its page. */
function settingsIn(root: string): string {
  const pages = readdirSync(root).filter((name) => name.endsWith(".md"));
  return pages.map((name) => /liveRun\([^;]*/.exec(readFileSync(join(root, name), "utf8"))?.[0] ?? "").join("");
}

/** They read text that they do not import, and take little time. */
const ALWAYS_STALE = ["notebooks.json", "reference.json"];

/** Deletes the output of each loader in `root/data` whose code has changed, or any file of `data`, or the lock file. */
export function dropStaleOutput(root: string, data = "data", lock = "package-lock.json"): void {
  const [cache, stamps] = [join(root, ".observablehq/cache/data"), join(root, ".observablehq/loaders.json")];
  mkdirSync(cache, {recursive: true});
  const before = (existsSync(stamps) ? JSON.parse(readFileSync(stamps, "utf8")) : {}) as Record<string, string>;
  const shared = digest([...filesIn(data), lock]) + settingsIn(root);
  const loaders = readdirSync(join(root, "data")).filter((name) => /\.\w+\.[jt]s$/.test(name));
  const now = Object.fromEntries(loaders.map((name) => [name, shared + digest(sourcesOf(join(root, "data", name)))]));

  for (const output of readdirSync(cache)) {
    const makers = loaders.filter((loader) => outputsOf(loader).test(output));
    const fresh = makers.length > 0 && makers.every((loader) => before[loader] === now[loader]);
    if (!fresh || ALWAYS_STALE.includes(output)) rmSync(join(cache, output), {recursive: true});
  }
  writeFileSync(stamps, JSON.stringify(now));
}

/** `opening-[chapter].json.ts` makes `opening-ils.json`. */
function outputsOf(loader: string): RegExp {
  const name = loader.slice(0, loader.lastIndexOf("."));
  return new RegExp(`^${name.replaceAll(".", "\\.").replace(/\[\w+\]/g, ".+")}$`);
}
