// Runs Observable Framework: `tsx src/site/framework.ts build` or `… preview`.
import {spawnSync} from "node:child_process";
import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {buildSync} from "esbuild";
import {dropStaleOutput} from "./loader-cache.js";

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, {recursive: true, encoding: "utf8"})
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
}

/** What Framework has no setting for. */
function finishSite(): void {
  // Its pages name no language, and forbid zooming.
  for (const page of filesIn("dist", ".html")) {
    const text = readFileSync(page, "utf8");
    writeFileSync(page, text.replace("<html>", '<html lang="en">').replace(", maximum-scale=1", ""));
  }
  // It minifies its own modules, but not ours.
  const [entryPoints, folder] = [filesIn("dist/_import", ".js"), "dist/_import"];
  buildSync({entryPoints, outbase: folder, outdir: folder, allowOverwrite: true, minify: true, format: "esm"});
  // Without this file, GitHub Pages drops every folder whose name begins with an underscore.
  writeFileSync("dist/.nojekyll", "");
}

const command = process.argv.slice(2);
dropStaleOutput("src");
const observable = fileURLToPath(import.meta.resolve("@observablehq/framework/dist/bin/observable.js"));
const env = {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"};
const {status} = spawnSync(process.execPath, [observable, ...command], {stdio: "inherit", env});
if (status !== 0) process.exit(status ?? 1);
if (command[0] === "build") finishSite();
