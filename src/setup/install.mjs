// Installs the locked dependencies if any is missing or has another version. Plain JavaScript: it runs before tsx exists.
import {execSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const {dependencies, devDependencies} = read("package.json");
const upToDate = Object.entries({...dependencies, ...devDependencies}).every(([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === version;
});

if (!upToDate) {
  console.error("Installing dependencies…");
  // Standard output may be a command's result, so npm's goes to standard error. A global install must not spread here.
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .", {
    stdio: ["ignore", 2, 2]
  });
}
