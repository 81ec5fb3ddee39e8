import {planFile, stated, type PlanEntry, type PlanFile} from "../../io/plan-file.js";
import type {Result, RunOptions} from "../../library/job.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {keepsPool} from "../../solver/settings.js";
import {bestPlan} from "../run/best.js";
import type {Shown} from "../run/controller.js";

interface Files {
  readonly result: Result;
  readonly best: PlanFile;
  readonly first: PlanEntry;
}

/** The run on show in the formats of docs/formats.md. While a front grows, only its best plan has tours. */
export function filesOf(shown: Shown): Files & {results: Result[]; options: RunOptions} {
  const files = shown.reports.map((_, variant) => variantFiles(shown, variant));
  const {settings, iterations} = shown.reports.at(-1)!;
  return {...files.at(-1)!, results: files.map(({result}) => result), options: {...settings, iterations}};
}

function variantFiles(shown: Shown, variant: number): Files {
  const {week, reports} = shown;
  const report = reports[variant];
  const {spread, longScenarios: scenarios, method} = report.settings;
  const best = planFile(week, report, bestPlan(shown, variant));

  const trace = report.history;

  // To write out hundreds of plans ten times a second would stall the page, so each is written when it is read.
  const entryOf = (scored: ScoredPlan): PlanEntry => {
    let written: Partial<PlanEntry> | undefined;
    const whole = (): Partial<PlanEntry> => (written ??= scored.plan.length > 0 ? planFile(week, report, scored) : {});
    return {
      objectives: stated(scored.objectives),
      ...(scored.expected && {simulated: {spread, scenarios, ...stated(scored.expected)}}),
      get faults() {
        return whole().faults;
      },
      get tours() {
        return whole().tours ?? [];
      }
    };
  };
  return {
    best,
    first: entryOf(report.initial),
    result: keepsPool(method)
      ? {format: "rounds-front/1", week: best.week, run: best.run, plans: report.plans.map(entryOf), trace}
      : {...best, trace}
  };
}
