import {spawnSync} from "node:child_process";
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {delimiter, join} from "node:path";
import semver from "semver";
import {describe, expect, onTestFinished, test} from "vitest";
import {fits} from "./node-version.mjs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const range = read("package.json").engines.node;

test("every Node that we allow suits every dependency", () => {
  const unsuited = Object.entries(read("package-lock.json").packages)
    .filter(([, {engines, optional}]) => !optional && engines?.node && !semver.subset(range, engines.node))
    .map(([name, {engines}]) => `${name} needs ${engines.node}`);
  expect(unsuited).toEqual([]);
});

test("the check of Node's version agrees with npm's", () => {
  for (let major = 16; major <= 26; major++) {
    for (let minor = 0; minor <= 21; minor++) {
      const version = `${major}.${minor}.1`;
      expect([version, fits(version, range)]).toEqual([version, semver.satisfies(version, range)]);
    }
  }
});

// The stand-in for npm is a shell script.
describe.skipIf(process.platform === "win32")("the installer", () => {
  function project(node) {
    const cwd = mkdtempSync(join(tmpdir(), "rounds-"));
    onTestFinished(() => rmSync(cwd, {recursive: true}));
    cpSync("src/setup", join(cwd, "setup"), {recursive: true});
    mkdirSync(join(cwd, "node_modules"));
    writeFileSync(join(cwd, "package.json"), JSON.stringify({engines: {node}}));
    writeFileSync(join(cwd, "npm"), "#!/bin/sh\necho npm was run\n", {mode: 0o755});
    const env = {...process.env, PATH: cwd + delimiter + process.env.PATH};
    return {cwd, install: () => spawnSync(process.execPath, ["setup/install.mjs"], {cwd, env, encoding: "utf8"})};
  }

  test("stops at once on a Node that is too old", () => {
    const {status, stderr} = project(">=99").install();
    expect(status).toBe(1);
    expect(stderr).toContain(`Rounds needs Node >=99, and this is Node ${process.versions.node}.`);
    expect(stderr).not.toContain("npm was run");
  });

  test("installs if the bindings do not load, then rests until Node changes", () => {
    const {cwd, install} = project(range);
    expect(install().stderr).toContain("npm was run");
    expect(install()).toMatchObject({status: 0, stderr: ""});
    writeFileSync(join(cwd, "node_modules/.installed-for"), "v20.12.0 linux x64");
    expect(install().stderr).toMatch(/Node has changed.*\nnpm was run/);
  });
});
