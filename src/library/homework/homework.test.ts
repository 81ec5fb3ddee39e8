import {spawnSync} from "node:child_process";
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import Papa from "papaparse";
import {expect, test} from "vitest";
import {answerIn} from "../../cli/hand-in.js";
import {generateWeek, markHomework} from "../../index.js";
import {ASSIGNMENTS, checksOf} from "./marking.js";

const NAMES = Object.keys(ASSIGNMENTS);
const starterText = (name) =>
  readFileSync(`data/homework/${readdirSync("data/homework").find((file) => file.endsWith(`-${name}.md`))}`, "utf8");
const modelText = (name) => readFileSync(`data/homework/answers/${name}.js`, "utf8");
const failures = (name, answer) => checksOf(ASSIGNMENTS[name], answer).filter(({passed}) => !passed);
const model = (name) => answerIn(modelText(name), false, ASSIGNMENTS[name].answer);

test.each(NAMES)("%s: the model answer passes every check, and the starter only some", async (name) => {
  expect(failures(name, await model(name))).toEqual([]);
  const failed = failures(name, await answerIn(starterText(name), true, ASSIGNMENTS[name].answer));
  expect(failed.length).toBeGreaterThan(0);
  expect(failed.map(({check}) => check)).not.toContain(Object.keys(ASSIGNMENTS[name].checks)[0]);
});

test.each(NAMES)("%s: the model answer beats the baseline", {tags: "slow"}, async (name) => {
  expect((await markHomework(name, await model(name), {seeds: [1]})).marks).toBe(70);
});

test("a hand-in has its helpers and d3 from other cells, and not the solver", async () => {
  const notebook = (...cells) => cells.map((cell) => `\`\`\`js\n${cell}\n\`\`\``).join("\n\n");
  const helped = notebook(
    "const f = () => twice(d3.sum([1, 2]));",
    "function twice(x) { return 2 * x; }",
    "Plot.plot(",
    "boom();"
  );
  expect((await answerIn(helped, true, "f"))()).toBe(6);
  const lazy = await answerIn(
    notebook('import {construct} from "./rounds.js";', "const build = construct;"),
    true,
    "build"
  );
  expect(failures("construction", lazy)[0].explanation).toContain("may not use construct");
});

test("a hand-in that throws, hangs or exits costs only its own row", {tags: "slow"}, () => {
  const [folder, own] = [1, 2].map(() => mkdtempSync(join(tmpdir(), "rounds-")));
  const files = {
    "a-hangs.js": "function build() { for (;;); }",
    "b-throws.js": "function build({draft}) {\n  draft.nope();\n}",
    "c-exits.js": "function build() { process.exit(0); }",
    "d-report.pdf": "%PDF",
    "e-starter.md": starterText("construction"),
    "f-model.js": modelText("construction")
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  writeFileSync(join(own, "week.json"), JSON.stringify(generateWeek({seed: "exam", scale: 0.3})));
  const words = ["mark", "construction", folder, "--week", join(own, "week.json"), "--seeds", "7,8", "--seconds", "6"];
  const {stdout, stderr, status} = spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...words], {
    encoding: "utf8"
  });
  for (const each of [folder, own]) rmSync(each, {recursive: true});
  expect([status, stderr]).toEqual([0, expect.stringContaining("runs the students' code")]);
  expect(Papa.parse(stdout.trim(), {header: true}).data).toMatchObject([
    {marks: "0", notes: expect.stringContaining("took more than 6 s")},
    {marks: "0", notes: expect.stringContaining("draft.nope is not a function (line 2)")},
    {marks: "0", notes: expect.stringContaining("ended early")},
    {marks: "0", notes: expect.stringContaining("neither a notebook")},
    {runs_won: "0", notes: expect.stringContaining("three nurses or more")},
    {marks: "70", runs_won: "2", notes: ""}
  ]);
});
