// The finished run on which a chapter opens, made by the real solver while the site is built.
import {parseArgs} from "node:util";
import {applyWhatIf} from "../analysis/what-if.js";
import {builtInWeek} from "../io/catalogue.js";
import {LiveRun} from "../runner/live-run.js";
import {runsOf, type Opening} from "../runner/request.js";
import {CHAPTERS, OPENING_ITERATIONS, type ChapterName} from "../course/chapters.js";
import {extendTrail, type TrailedReport} from "../runner/trail.js";
import {indexWeek} from "../solver/model/index-week.js";
import {stepsOf} from "../solver/search/staircase.js";

const name = parseArgs({options: {chapter: {type: "string"}}}).values.chapter as ChapterName;
const {defaults, variants} = CHAPTERS[name];
const week = indexWeek(applyWhatIf(builtInWeek(defaults.week)!, defaults));
const reports: Opening[number][] = [];
for (const run of runsOf({...defaults, iterations: OPENING_ITERATIONS[name]}, variants, week)) {
  let report: TrailedReport | undefined;
  const final = await new LiveRun(
    {...run, week},
    {onProgress: (progress) => (report = extendTrail(progress, report))}
  ).finish();
  // These chapters are the heaviest to load, and draw nothing over time.
  const unused = ["stochastic", "multiobjective"].includes(name) && {history: []};
  // That on uncertainty simulates only the plans of its staircases, so the others go without their tours.
  const steps = new Set(stepsOf(final.plans));
  const plans = final.plans.map((scored) => (steps.has(scored) ? scored : {...scored, plan: []}));
  const slim = name === "stochastic" && {plans};
  reports.push({...extendTrail(final, report), trail: [], ...unused, ...slim, request: defaults});
}
// Seven digits are more than any page shows, and the other ten do not compress.
process.stdout.write(
  JSON.stringify(reports, (_, value) => (typeof value === "number" ? +value.toPrecision(7) : value))
);
