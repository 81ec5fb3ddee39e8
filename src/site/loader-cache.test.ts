import {mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join} from "node:path";
import {expect, onTestFinished, test} from "vitest";
import {dropStaleOutput} from "./loader-cache.js";

test("a loader's output is kept until its code, the data or the lock file changes", () => {
  const folder = mkdtempSync(join(tmpdir(), "rounds-"));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const write = (path, text = "") => {
    mkdirSync(dirname(join(folder, path)), {recursive: true});
    writeFileSync(join(folder, path), text);
  };
  const CACHE = "src/.observablehq/cache/data";
  const keptAfter = (path, text) => {
    for (const output of ["run-a.json", "table.csv", "orphan.json"]) write(`${CACHE}/${output}`);
    write(path, text);
    dropStaleOutput(...["src", "data", "lock"].map((name) => join(folder, name)));
    return readdirSync(join(folder, CACHE)).sort();
  };
  write("src/data/run-[name].json.ts", 'import "../solver.js";');
  write("src/solver.ts", 'import "./deep.js";');
  for (const path of ["src/data/table.csv.ts", "src/deep.ts", "data/saved.csv"]) write(path);

  expect(keptAfter("lock", "1")).toEqual([]);
  expect(keptAfter("src/page.md", "# Prose")).toEqual(["run-a.json", "table.csv"]);
  expect(keptAfter("src/deep.ts", "export const x = 1;")).toEqual(["table.csv"]);
  expect(keptAfter("data/saved.csv", "f\n1")).toEqual([]);
  expect(keptAfter("lock", "2")).toEqual([]);
});
