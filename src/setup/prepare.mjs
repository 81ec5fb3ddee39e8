// npm runs this when it packs the project or installs it from git, and also after a plain install in a checkout.
// Only the first two need the site and the library built.
import {execSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {requireNode} from "./node-version.mjs";

requireNode(JSON.parse(readFileSync("package.json", "utf8")).engines.node);

const {npm_command: command, npm_config_global: global, INIT_CWD: calledFrom} = process.env;
const inCheckout = ["install", "ci"].includes(command) && calledFrom === process.cwd() && global !== "true";

if (!inCheckout) execSync("npm run build && npm run build:lib", {stdio: ["ignore", 2, 2]});
