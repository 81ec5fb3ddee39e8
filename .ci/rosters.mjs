// Has independent referees judge rosters, and solutions of the unified benchmark. Neither they nor the data are ours.
import assert from "node:assert/strict";
import {readdirSync, readFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {check, readWeek, solve} from "../src/index.js";
import {planCsv} from "../src/io/export/plan-csv.js";
import {rosterGaps, rosters} from "../src/io/export/roster.js";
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

const folder = at("agency", "small");
const file = await read(...["places", "nurses", "services", "travel"].map((table) => join(folder, `${table}.csv`)));
const roster = exported(file, await solve(file, {iterations: 5000}));
assert.deepEqual(checkRoster(folder, planCsv(rosters(roster), rosterGaps(roster))).faults, [], "agency/small");
passed++;

console.log(`${passed} passed, 0 failed`);
