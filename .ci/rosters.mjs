// Has independent referees judge rosters, and solutions of the unified benchmark. Neither they nor the data are ours.
import assert from "node:assert/strict";
import {execFile} from "node:child_process";
import {mkdtempSync, readdirSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {promisify} from "node:util";
import {check, readWeek, solve} from "../src/index.js";
import {resolvePlans} from "../src/library/plans.js";
import {TERM_OF} from "../src/unified/costs.js";
import {unifiedSolution} from "../src/unified/solution.js";

const shared = resolve(process.argv[2]);
const tool = (name) => import(pathToFileURL(join(shared, "tools", name)));
const [{checkUhhc}, {checkRoster}] = await Promise.all([tool("check-uhhc.mjs"), tool("check-roster.mjs")]);
const at = (...parts) => join(shared, "weeks", ...parts);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const read = async (...paths) => (await readWeek(paths.map((name) => ({name, bytes: readFileSync(name)})))).week;
let passed = 0;

function agree(label, instance, solution, objectives) {
  const {faults, components, total} = checkUhhc(instance, solution);
  assert.deepEqual(faults, [], label);
  for (const [component, term] of Object.entries(TERM_OF)) {
    const [ours, theirs] = [objectives[term], components[component]];
    assert(Math.abs(ours - theirs) < 1e-3, `${label}: ${term} is ${ours}, and ${theirs} to the referee`);
  }
  assert(Math.abs(objectives.f - total) < 1e-2, `${label}: f is ${objectives.f}, and the total ${total}`);
  passed++;
}

function exported(file, plan) {
  const {week, plans} = resolvePlans(file, plan);
  return {file, week, plan: plans[0]};
}

const names = readdirSync(at("unified", "solutions"));
assert.equal(names.length, 29);
for (const name of names) {
  const [instance, published] = [readJson(at("unified", name)), readJson(at("unified", "solutions", name))];
  const file = await read(at("unified", name));
  const [{objectives, faults}] = check(file, published);
  assert.deepEqual(faults, [], `${name}, as published`);
  agree(`${name}, as published`, instance, published, objectives);

  const ours = await solve(file, {iterations: 3000});
  const {week, plan} = exported(file, ours);
  agree(`${name}, ours`, instance, unifiedSolution(week, plan), ours.objectives);
}

// From tables to CSV on the command line. Iterations stand in for the seconds, so that a slow machine judges the same plans.
const rounds = async (...words) =>
  (await promisify(execFile)(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...words], {maxBuffer: 1e8}))
    .stdout;
const scratch = mkdtempSync(join(tmpdir(), "rounds-agency-"));

async function judgeAgency(name, iterations, most) {
  const folder = at("agency", name);
  const tables = ["places", "nurses", "services", "travel"].map((table) => join(folder, `${table}.csv`));
  const plan = join(scratch, `${name}.json`);
  await rounds("solve", ...tables, "--iterations", String(iterations), "--out", plan);
  const ours = checkRoster(folder, await rounds("export", ...tables, plan, "--format", "csv"));
  const reference = checkRoster(folder, readFileSync(join(folder, "reference", "roster.csv"), "utf8"));
  const label = `agency/${name}: ${JSON.stringify(ours)}`;
  console.log(label);
  assert.deepEqual([ours.faults, ours.visits], [[], reference.visits], label);
  assert.equal(ours.lateness + ours.outOfShift + ours.overContract + ours.missedBreaks, 0, label);
  assert(ours.steadyShare >= 0.9, label);
  assert(ours.driving <= most.driving * reference.driving && ours.loyalty <= most.loyalty * reference.loyalty, label);
  passed++;
}

const NEAR = {driving: 1.05, loyalty: 1.1};
try {
  await Promise.all([
    judgeAgency("small", 50_000, NEAR).then(() => judgeAgency("town", 80_000, NEAR)),
    // The county's loyalty is not near the reference's (docs/benchmarks.md). This keeps it from getting worse.
    judgeAgency("county", 150_000, {driving: 1.05, loyalty: 1.4})
  ]);
} finally {
  rmSync(scratch, {recursive: true});
}

console.log(`${passed} passed, 0 failed`);
