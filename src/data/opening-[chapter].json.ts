// The finished run on which a chapter opens, made by the real solver while the site is built.
import {parseArgs} from "node:util";
import {builtInWeek} from "../io/catalogue.js";
import {LiveRun} from "../runner/live-run.js";
import {CHAPTERS, runsOf, type ChapterName} from "../runner/request.js";
import {extendTrail, type TrailedReport} from "../runner/trail.js";
import {indexWeek} from "../solver/model/week.js";

/** About what the chapter's time limit gives on a laptop. Counts make every build show the same plans. */
const ITERATIONS: Record<ChapterName, string> = {
  index: "120000",
  ils: "150",
  multiobjective: "220",
  stochastic: "220_220",
  // A race is fair only at equal time.
  beyond: "",
  "your-week": "100000"
};

const name = parseArgs({options: {chapter: {type: "string"}}}).values.chapter as ChapterName;
const {defaults, variants} = CHAPTERS[name];
const week = indexWeek(builtInWeek(defaults.week)!);
const reports: TrailedReport[] = [];
for (const run of runsOf({...defaults, iterations: ITERATIONS[name]}, variants)) {
  let report: TrailedReport | undefined;
  const final = await new LiveRun(
    {...run, week},
    {onProgress: (progress) => (report = extendTrail(progress, report))}
  ).finish();
  reports.push(extendTrail(final, report));
}
process.stdout.write(JSON.stringify(reports));
