import {execFileSync} from "node:child_process";
import {readFileSync, rmSync} from "node:fs";
import {availableParallelism} from "node:os";
import {Argument, Command} from "commander";
import {writeOutput} from "../cli/files.js";
import {tell, toNumber} from "../cli/terminal.js";
import {workOut} from "../course/exercise.js";
import {EXERCISES} from "../course/exercises/index.js";
import {runsOfFigure, SAVED_RUNS, type SavedFigure} from "../course/saved-runs.js";
import {SPREAD_RUNS, sweptFront} from "../course/spread-sweep.js";
import {STUDY_RUNS, type StudyRunName} from "../course/study.js";
import {exactFront} from "../index.js";
import {BUILT_IN_WEEKS, builtInWeek} from "../io/catalogue.js";
import {jsonText} from "../io/json-text.js";
import {savedText} from "./noise-study.js";
import {remakeReadings, remakeStudyRun} from "./remake-study.js";
import {raceRivals, searchBestKnown} from "./true-fronts.js";

const RUNS = Object.keys(STUDY_RUNS) as StudyRunName[];

const PARTS: Record<string, () => void | Promise<void>> = {
  weeks() {
    for (const name of Object.keys(BUILT_IN_WEEKS)) writeOutput(`data/weeks/${name}.json`, jsonText(builtInWeek(name)));
  },

  "spread-sweep"() {
    writeOutput("data/results/spread-sweep.json", jsonText({fronts: SPREAD_RUNS.map(sweptFront)}));
  },

  noise: async () => writeOutput("data/results/noise.json", await savedText("study")),

  risk: async () => writeOutput("data/results/risk.json", await savedText("riskFronts")),

  exercises() {
    const worked = Object.entries(EXERCISES).map(([chapter, list]) => [chapter, list.map(workOut)]);
    writeOutput("data/results/exercises.json", jsonText(Object.fromEntries(worked)));
  },

  readings: remakeReadings,

  async "exact-front"() {
    writeOutput("data/results/exact-front.json", jsonText((await exactFront(builtInWeek("dent")!)).plans));
  },

  "best-known-front"() {
    const path = "data/results/best-known-front.json";
    writeOutput(path, jsonText(searchBestKnown(JSON.parse(readFileSync(path, "utf8")))));
  },

  // At equal CPU time, so it depends on the machine.
  rivals() {
    writeOutput("data/results/rivals.json", jsonText(raceRivals()));
  },

  ...Object.fromEntries(RUNS.map((run) => [run, () => remakeStudyRun(run, threads)])),

  ...Object.fromEntries(
    (Object.keys(SAVED_RUNS) as SavedFigure[]).map((id) => [
      id,
      async () => writeOutput(`data/results/${id}.json`, jsonText(await runsOfFigure(id)))
    ])
  ),

  // This compares engines at equal time, so it depends on the machine.
  "example-experiment"() {
    const [definition, out] = ["json", "csv"].map((extension) => `data/results/example-experiment.${extension}`);
    rmSync(out, {force: true});
    execFileSync(
      process.execPath,
      ["--import", "tsx", "src/cli/main.ts", "experiment", definition, "--threads", "1", "--out", out],
      {stdio: "inherit"}
    );
  }
};

/** The study has a part for each of its runs, and these names stand for several. */
const GROUPS: Record<string, string[]> = {
  "stand-ins": RUNS,
  literal: RUNS.filter((run) => run.startsWith("literal-")),
  tuned: RUNS.filter((run) => run.startsWith("tuned-"))
};

const command = new Command("npm run results --")
  .description("Remakes what this code computes in data/: everything, or the parts named.")
  .addArgument(new Argument("[part...]").choices([...Object.keys(PARTS), ...Object.keys(GROUPS)]))
  .option("--threads <n>", "runs of the study at a time", toNumber, availableParallelism())
  .parse();
const {threads} = command.opts<{threads: number}>();
if (!Number.isInteger(threads) || threads < 1) command.error("--threads must be a whole number, 1 or more.");
const asked = command.args.flatMap((name) => GROUPS[name] ?? name);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  tell(`Remaking ${name}…`);
  await PARTS[name]();
}
