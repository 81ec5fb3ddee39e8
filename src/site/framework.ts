// Runs Observable Framework: `tsx src/site/framework.ts build` or `… preview`.
import {spawnSync} from "node:child_process";
import {readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";

const command = process.argv.slice(2);

// Framework would reuse a loader's output even after the solver behind it has changed.
rmSync("src/.observablehq/cache/data", {recursive: true, force: true});

const observable = fileURLToPath(import.meta.resolve("@observablehq/framework/dist/bin/observable.js"));
const env = {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"};
const {status} = spawnSync(process.execPath, [observable, ...command], {stdio: "inherit", env});
if (status !== 0) process.exit(status ?? 1);

// Framework's pages name no language and forbid zooming, and it has no setting for either.
for (const page of command[0] === "build" ? readdirSync("dist").filter((name) => name.endsWith(".html")) : []) {
  const text = readFileSync(`dist/${page}`, "utf8");
  writeFileSync(`dist/${page}`, text.replace("<html>", '<html lang="en">').replace(", maximum-scale=1", ""));
}
