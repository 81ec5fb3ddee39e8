import {existsSync, readFileSync} from "node:fs";
import {fromCSV} from "arquero";
import {writeOutput} from "../cli/files.js";
import {showProgress} from "../cli/terminal.js";
import {readingKey, TRIAL, TRIED} from "../course/readings/doubts.js";
import {closestTo, fitsOf, meanFigures} from "../course/readings/fit.js";
import {trialLines, TRIALS_HEADER, weeksOf, type Trial} from "../course/readings/trials.js";
import {mergeStudy, studyJob, studyLines, studyWeeks} from "../course/study-rows.js";
import {STUDY_BUDGETS, type StudyRunName} from "../course/study.js";
import {runBatch} from "../runner/batch.js";
import {openThread} from "../runner/node/threads.js";

const STUDY_FILE = "data/results/stand-ins.csv";

/** Makes one run on the stand-ins, and leaves the rows of all other runs as they are. */
export async function remakeStudyRun(run: StudyRunName, workers: number): Promise<void> {
  const lines: string[] = [];
  const weeks = studyWeeks(run);
  await runBatch(weeks, {
    open: openThread,
    workers,
    async work(thread, name) {
      const job = studyJob(name, run);
      lines.push(studyLines(job.week, run, await thread.call((remote) => remote.solve(job))));
      showProgress(`${lines.length} of ${weeks.length} weeks`);
    }
  });
  const saved = existsSync(STUDY_FILE) ? readFileSync(STUDY_FILE, "utf8") : "";
  writeOutput(STUDY_FILE, mergeStudy(saved, lines.join("")));
}

function linesOf(trials: readonly Trial[]): string {
  return trials
    .map((trial, index) => {
      showProgress(`${index} of ${trials.length} runs to ${trial.stage}`);
      return trialLines(trial);
    })
    .join("");
}

/** Tries every reading against the printed ILS. The closest must then face weeks and tables that it was not chosen on. */
export function remakeReadings(): void {
  const fit = linesOf(
    TRIED.flatMap((doubts) =>
      weeksOf("fit").map((name): Trial => ({stage: "fit", doubts, method: "ils", name, iterations: TRIAL.iterations}))
    )
  );
  const printed = meanFigures(fromCSV(readFileSync("data/thesis/ils.csv", "utf8")));
  const {reading} = closestTo(printed, fitsOf(fromCSV(TRIALS_HEADER + fit), "fit"));
  const doubts = TRIED.find((tried) => readingKey(tried) === reading)!;
  const test = linesOf(
    (["ils", "moils", "mosimils"] as const).flatMap((method) =>
      weeksOf("test").map((name): Trial => ({stage: "test", doubts, method, name, iterations: STUDY_BUDGETS.thesis}))
    )
  );
  writeOutput("data/results/readings.csv", TRIALS_HEADER + fit + test);
}
