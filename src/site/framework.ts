// Runs Observable Framework: `tsx src/site/framework.ts build` or `… preview`.
import {spawnSync} from "node:child_process";
import {readFileSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {bundleModules, filesIn} from "./bundle.js";
import {dropStaleOutput} from "./loader-cache.js";

/** What Framework has no setting for. */
async function finishSite(): Promise<void> {
  // Its pages name no language, and forbid zooming.
  for (const page of filesIn("dist", ".html")) {
    const text = readFileSync(page, "utf8");
    writeFileSync(page, text.replace("<html>", '<html lang="en">').replace(", maximum-scale=1", ""));
  }
  await bundleModules("dist");
  // Without this file, GitHub Pages drops every folder whose name begins with an underscore.
  writeFileSync("dist/.nojekyll", "");
}

const command = process.argv.slice(2);
dropStaleOutput("src");
const observable = fileURLToPath(import.meta.resolve("@observablehq/framework/dist/bin/observable.js"));
const env = {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"};
const {status} = spawnSync(process.execPath, [observable, ...command], {stdio: "inherit", env});
if (status !== 0) process.exit(status ?? 1);
if (command[0] === "build") await finishSite();
