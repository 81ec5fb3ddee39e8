// `npm run results [-- PART…]` remakes everything in data/ that this code computes.
import {execFileSync} from "node:child_process";
import {rmSync} from "node:fs";
import {availableParallelism} from "node:os";
import {writeOutput} from "../cli/files.js";
import {showProgress, tell} from "../cli/terminal.js";
import {workOut} from "../course/exercise.js";
import {EXERCISES} from "../course/exercises/index.js";
import {SPREAD_RUNS, sweptFront} from "../course/spread-sweep.js";
import {STUDY_HEADER, studyJob, studyLines} from "../course/study-rows.js";
import {STUDY_RUNS, type StudyRunName} from "../course/study.js";
import {BUILT_IN_WEEKS, builtInWeek, STAND_INS} from "../io/catalogue.js";
import {jsonText} from "../io/json-text.js";
import {runBatch} from "../runner/batch.js";
import {openThread} from "../runner/node/threads.js";
import {measureAblation} from "./ablation.js";

const PARTS: Record<string, () => void | Promise<void>> = {
  weeks() {
    for (const name of Object.keys(BUILT_IN_WEEKS)) writeOutput(`data/weeks/${name}.json`, jsonText(builtInWeek(name)));
  },

  "spread-sweep"() {
    writeOutput("data/results/spread-sweep.json", jsonText({fronts: SPREAD_RUNS.map(sweptFront)}));
  },

  exercises() {
    const worked = Object.entries(EXERCISES).map(([chapter, list]) => [chapter, list.map(workOut)]);
    writeOutput("data/results/exercises.json", jsonText(Object.fromEntries(worked)));
  },

  async "stand-ins"() {
    const tasks = STAND_INS.flatMap(({name}) =>
      (Object.keys(STUDY_RUNS) as StudyRunName[]).map((run) => ({name, run, lines: ""}))
    );
    await runBatch(tasks, {
      open: openThread,
      workers: availableParallelism(),
      async work(thread, task) {
        const job = studyJob(task.name, task.run);
        task.lines = studyLines(job.week, task.run, await thread.call((remote) => remote.solve(job)));
        showProgress(`${tasks.filter(({lines}) => lines).length} of ${tasks.length} runs`);
      }
    });
    writeOutput("data/results/stand-ins.csv", STUDY_HEADER + tasks.map(({lines}) => lines).join(""));
  },

  // These two compare engines at equal time, so they depend on the machine.
  ablation() {
    writeOutput("data/results/ablation.json", jsonText(measureAblation()));
  },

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

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  throw new Error(`There is no part "${unknown[0]}". Choose from ${Object.keys(PARTS).join(", ")}.`);
}
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  tell(`Remaking ${name}…`);
  await PARTS[name]();
}
