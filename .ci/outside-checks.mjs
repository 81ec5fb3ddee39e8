// Checks the indicators of fronts against published values, which are not part of the project.
import assert from "node:assert/strict";
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {attainmentDifference, attainmentSurface, epsilon, hypervolume, igdPlus} from "../src/library/fronts.js";

const [shared] = process.argv.slice(2);
let passed = 0;

const rowOf = (point) => Object.fromEntries(point.map((value, axis) => ["xyz"[axis], value]));
const listedIn = (text) => text.match(/[\d,]+(?=\))/g).map((point) => rowOf(point.split(",").map(Number)));
const raw = {objectives: ["x", "y"], normalise: false};

function agree(what, value, published) {
  assert(Math.abs(value - published) < 1e-8, `${what}: ${value}, but ${published} is published`);
  passed++;
}

const sets = readFileSync(join(shared, "hypervolume/input1.dat"), "utf8")
  .trim()
  .split(/\n\s*\n/)
  .map((set) => set.split("\n").map((line) => rowOf(line.trim().split(/\s+/).map(Number))));
const source = readFileSync(join(shared, "hypervolume/SOURCE.md"), "utf8");
const inputs = {"input1.dat set 1": sets[0], "input1.dat set 2": sets[1], "input1.dat, all 100": sets.flat()};
for (const [, input, reference, expected] of source.matchAll(/^\| (.+?) \| ([\d,]+) \| ([\d.]+)/gm)) {
  const points = inputs[input.replace(/ \(\d+ non-dominated\)/, "")] ?? listedIn(input);
  agree(input, hypervolume(points, rowOf(reference.split(",").map(Number))), Number(expected));
}
assert.equal(passed, 5, "five hypervolumes are published");

const [, target, ...igd] = /IGD\+ against (.+?), from .*: ([\d.]+) for (.+?), and ([\d.]+) for (.+?)\./.exec(source);
for (const at of [0, 2]) agree("IGD+", igdPlus(listedIn(igd[at + 1]), listedIn(target), raw), Number(igd[at]));

const [, listed, ab, ba] = /with A = (.+?) and B = .*: (\d+) for A against B, and (\d+) for B/.exec(source);
const [a, b] = [listedIn(listed), listedIn(listed).slice(1)];
const logs = (rows) => rows.map(({x, y}) => ({x: Math.log(x), y: Math.log(y)}));
for (const [front, reference, factor] of [
  [a, b, ab],
  [b, a, ba]
]) {
  agree("Multiplicative epsilon", epsilon(front, reference, {...raw, multiplicative: true}), Number(factor));
  agree("Additive epsilon", epsilon(logs(front), logs(reference), raw), Math.log(factor));
}

const eaf = readFileSync(join(shared, "hypervolume/dat1_eaf.txt"), "utf8")
  .trim()
  .split(/\n+/)
  .map((line) => rowOf(line.trim().split(/\s+/).map(Number)));
const rounded = (corners) => corners.map(({x, y}) => [x.toFixed(9), y.toFixed(9)]);
for (let percent = 10; percent <= 100; percent += 10) {
  const ours = attainmentSurface(sets, {...raw, share: percent / 100});
  assert.deepEqual(rounded(ours), rounded(eaf.filter(({z}) => z === percent)), `the ${percent}% attainment surface`);
  passed++;
}

// No difference is published. Against one run that attains nothing here, it is the published function itself.
const patches = attainmentDifference(sets, [[{x: 99, y: 99}]], raw);
const wrong = eaf.filter((corner) => {
  const [x, y] = [corner.x + 1e-9, corner.y + 1e-9];
  const published = Math.max(...eaf.filter((other) => other.x <= x && other.y <= y).map(({z}) => z));
  const {difference} = patches.find(({x1, x2, y1, y2}) => x1 <= x && x < x2 && y1 <= y && y < y2);
  return Math.round(100 * difference) !== published;
});
assert.deepEqual(wrong, [], "the attainment difference at each published corner");
passed++;

console.log(`${passed} passed, 0 failed`);
