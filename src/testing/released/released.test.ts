import {createHash} from "node:crypto";
import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {expect, test} from "vitest";
import {parseExperiment} from "../../analysis/experiment/definition.js";
import {parseRows} from "../../analysis/experiment/row-csv.js";
import {applyWhatIf} from "../../analysis/what-if.js";
import * as library from "../../index.js";
import {builtInWeek} from "../../io/catalogue.js";
import {parseWeek} from "../../io/week.js";
import {parseQuery, runsOf} from "../../runner/request.js";
import {CHAPTERS} from "../../course/chapters.js";
import {commandLine} from "../command-line.js";
import {released, releasedPath, releasedText} from "./files.js";

const {check, generateWeek, readWeek, solve} = library;
const [week, plan, front, offered, store] = ["week", "plan", "front", "offered", "weeks-1"].map((name) =>
  released(`${name}.json`)
);
const {folder, rounds} = commandLine();
const table = (text) => Papa.parse(text, {header: true, skipEmptyLines: true}).data;

test("a week opens unchanged, from a file or from the browser's store", async () => {
  const read = await readWeek([{name: "week.json", bytes: readFileSync(releasedPath("week.json"))}]);
  expect(read.week).toEqual(week);
  const stored = store[store.list[0].id].week;
  expect(parseWeek(stored)).toEqual(stored);
});

test("a recipe or a built-in name gives the week that it gave", () => {
  expect(generateWeek({seed: "kept", nurses: 3, patients: 8, visits: 20, shiftMinutes: 110, name: "kept"})).toEqual(
    week
  );
  for (const [name, digest] of Object.entries(offered.weeks)) {
    const today = createHash("sha256")
      .update(JSON.stringify(builtInWeek(name)))
      .digest("hex");
    expect([name, today.slice(0, digest.length)]).toEqual([name, digest]);
  }
});

test("a plan and a front are valid, score what they state, and can be gone on from", async () => {
  for (const [file, entries] of [
    [plan, [plan]],
    [front, front.plans]
  ]) {
    expect(check(week, file)).toMatchObject(entries.map(({objectives}) => ({objectives, faults: []})));
    const {run} = await solve(week, {start: file, iterations: 5});
    const begun = run.start.map(({nurse, day, services}) => ({nurse, day, services}));
    expect(entries.map(({tours}) => tours)).toContainEqual(begun);
  }
});

test("a thesis plan's record repeats it, with every field that it had", async () => {
  const record = {...plan.run};
  delete record.seconds;
  expect(await solve(week, record)).toMatchObject({...plan, run: record});
});

test("an experiment and its results open whole", () => {
  const definition = released("experiment.json");
  expect(parseExperiment(definition)).toMatchObject(definition);
  const text = releasedText("experiment.csv");
  expect(parseRows(text, "experiment.csv")).toMatchObject(
    table(text).map((cells) => ({
      run: Number(cells.run),
      engine: cells.engine,
      levels: [{parameter: "strength", value: Number(cells.value_1)}],
      f: Number(cells.f),
      trace: {length: cells.trace.split(" ").length},
      front: {length: cells.front.split(" ").length}
    }))
  );
});

test("an experiment that was cut short resumes, and keeps its rows", {tags: "slow"}, () => {
  const out = join(folder, "results.csv");
  const begun = `${releasedText("experiment.csv").split("\n").slice(0, 7).join("\n")}\n`;
  writeFileSync(out, begun);
  const {status, stderr} = rounds("experiment", releasedPath("experiment.json"), "--threads", "1", "--out", out);
  expect([status, stderr]).toEqual([0, expect.stringContaining("6 of 8 runs are already done")]);
  expect(table(readFileSync(out, "utf8"))).toMatchObject([...table(begun), {run: "7"}, {run: "8"}]);
});

test.each(offered.links)("$link replays", async ({link, scores}) => {
  const {pathname, search} = new URL(link, "http://localhost");
  const {defaults, variants} = CHAPTERS[pathname.slice(1, -".html".length)];
  const request = parseQuery(search, defaults);
  const changed = applyWhatIf(builtInWeek(request.week) ?? store[request.week].week, request);
  const results = runsOf(request, variants).map(({settings, budget}) => solve(changed, {...settings, ...budget}));
  expect((await Promise.all(results)).map(({run}) => run.score)).toEqual(scores.map((f) => expect.closeTo(f, 9)));
});

test("the library has every export that it had", () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(offered.exports));
});

test("each command has every flag that it had", {tags: "slow"}, () => {
  for (const [command, later] of Object.entries(released("second/offered.json").flags)) {
    const flags = [...(offered.flags[command] ?? []), ...later];
    expect(rounds(command, "--help").stdout.match(/--[\w-]+/g), command).toEqual(expect.arrayContaining(flags));
  }
});
