// Checks the hypervolume against published values, which are not part of the project.
import assert from "node:assert/strict";
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {hypervolume} from "../src/analysis/hypervolume.js";

const [shared] = process.argv.slice(2);
let passed = 0;

const sets = readFileSync(join(shared, "hypervolume/input1.dat"), "utf8")
  .trim()
  .split(/\n\s*\n/)
  .map((set) => set.split("\n").map((line) => line.trim().split(/\s+/).map(Number)));
const source = readFileSync(join(shared, "hypervolume/SOURCE.md"), "utf8");
const inputs = {"input1.dat set 1": sets[0], "input1.dat set 2": sets[1], "input1.dat, all 100": sets.flat()};
for (const [, input, reference, expected] of source.matchAll(/^\| (.+?) \| ([\d,]+) \| ([\d.]+)/gm)) {
  const listed = () => input.match(/[\d,]+(?=\))/g).map((point) => point.split(",").map(Number));
  const points = inputs[input.replace(/ \(\d+ non-dominated\)/, "")] ?? listed();
  const volume = hypervolume(points, reference.split(",").map(Number));
  assert(Math.abs(volume - Number(expected)) < 1e-8, `${input}: ${volume}, but ${expected} is published`);
  passed++;
}
assert.equal(passed, 5, "five hypervolumes are published");

console.log(`${passed} passed, 0 failed`);
