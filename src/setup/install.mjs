// Installs the locked dependencies if any is missing or has another version, or if Node has changed.
// Plain JavaScript: it runs before tsx exists.
import {execSync, spawnSync} from "node:child_process";
import {existsSync, readFileSync, writeFileSync} from "node:fs";
import {requireNode} from "./node-version.mjs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const {engines, dependencies, devDependencies} = read("package.json");
requireNode(engines.node);

const versionsMatch = Object.entries({...dependencies, ...devDependencies}).every(([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === version;
});

// npm silently leaves out native bindings that do not suit the Node that it runs on.
const STAMP = "node_modules/.installed-for";
const thisNode = `${process.version} ${process.platform} ${process.arch}`;
const stamp = existsSync(STAMP) ? readFileSync(STAMP, "utf8") : undefined;

/** An install made by hand has no stamp. It will do if the test runner's bindings load. */
function bindingsLoad() {
  return spawnSync(process.execPath, ["--input-type=module", "-e", 'import "vitest/config"']).status === 0;
}

const upToDate = versionsMatch && (stamp ? stamp === thisNode : bindingsLoad());
if (!upToDate) {
  console.error(
    stamp && stamp !== thisNode ? "Node has changed. Installing dependencies…" : "Installing dependencies…"
  );
  // Standard output may be a command's result, so npm's goes to standard error. A global install must not spread here.
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .", {
    stdio: ["ignore", 2, 2]
  });
}
if (!upToDate || !stamp) writeFileSync(STAMP, thisNode);
