// Has an independent referee judge our plans for outside weeks. Neither is part of the project.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {mkdtempSync, readdirSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import Papa from "papaparse";
import {check, readWeek, solve} from "../src/index.js";
import {range} from "../src/solver/lists.js";
import {METHODS} from "../src/solver/settings.js";
import {awkwardRulesFile} from "../src/testing/rule-weeks.js";

const shared = resolve(process.argv[2]);
const {checkPlan} = await import(pathToFileURL(join(shared, "tools/check-plan.mjs")));
const at = (...parts) => join(shared, "weeks", ...parts);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const namesIn = (folder) => readdirSync(at(folder)).filter((name) => name.endsWith(".json"));
let passed = 0;

async function judge(label, week, options) {
  const result = JSON.parse(JSON.stringify(await solve(week, options)));
  const plans = result.plans ?? [result];
  assert(plans.length > 0, `${label}: no plan`);
  for (const plan of plans) assert.deepEqual(checkPlan(week, plan).faults, [], `${label}, ${JSON.stringify(options)}`);
  passed++;
}

for (const [folder, methods, engines] of [
  ["care", METHODS, {thesis: 20, alns: 100, tuned: 15_000}],
  ["mtsp", ["ils"], {thesis: 20, alns: 100, tuned: 15_000}],
  ["rules", METHODS, {tuned: 8000}]
]) {
  for (const name of namesIn(folder)) {
    for (const [engine, iterations] of Object.entries(engines)) {
      for (const method of methods) await judge(name, readJson(at(folder, name)), {engine, method, iterations});
    }
    console.log(`${name}: the referee accepts every plan of ${Object.keys(engines).join(", ")}`);
  }
}

// The outside weeks have no bases, zero-minute visits or crossing links. These do.
for (const seed of range(100)) await judge(`awkward week ${seed}`, awkwardRulesFile(seed), {iterations: 100});

const published = Papa.parse(readFileSync(at("daily", "reference.csv"), "utf8").trim(), {header: true}).data;
assert.equal(published.length, namesIn("daily").length);
for (const {name, reference} of published) {
  const {week, notices} = await readWeek([{name: `${name}.json`, bytes: readFileSync(at("daily", `${name}.json`))}]);
  assert.deepEqual(
    notices.filter((notice) => notice.startsWith("Warning")),
    [],
    name
  );
  const [{objectives, faults}] = check(week, readJson(at("daily", "solutions", `${name}.json`)));
  assert.deepEqual(faults, [], name);
  assert(
    Math.abs(objectives.f - reference) < 0.01,
    `${name}: we score the published solution ${objectives.f}, not ${reference}`
  );
  await judge(name, week, {iterations: 2000});
}
console.log(
  `All ${published.length} published one-day solutions score their published values, and the referee accepts ours`
);

// The same through the command line, against the one instance that is also given as a week.
const scratch = mkdtempSync(join(tmpdir(), "rounds-"));
const rounds = (...words) =>
  execFileSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...words], {encoding: "utf8", stdio: "pipe"});
const asWeek = readJson(at("daily", "as-week", "week.json"));
const [instance, plan, solution] = [
  at("daily", `${asWeek.name}.json`),
  join(scratch, "plan.json"),
  join(scratch, "solution.json")
];
rounds("solve", instance, "--iterations", "2000", "--out", plan);
rounds("export", instance, plan, "--format", "hhcrsp", "--out", solution);
const verdict = checkPlan(asWeek, readJson(plan));
assert.deepEqual(verdict.faults, []);
assert(rounds("check", instance, solution).includes(`valid: f ${verdict.f.toFixed(2)}`));
rmSync(scratch, {recursive: true});
console.log(`${passed + 1} passed, 0 failed`);
