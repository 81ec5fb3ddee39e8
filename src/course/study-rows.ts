import {rescore} from "../analysis/rescore.js";
import {estimate} from "../analysis/statistics.js";
import {builtInWeek} from "../io/catalogue.js";
import {csvLines} from "../io/export/csv.js";
import type {BatchJob} from "../runner/batch.js";
import {CHAPTERS, runsOf} from "../runner/request.js";
import type {Objectives} from "../solver/model/objectives.js";
import {indexWeek, visitCount, type Week} from "../solver/model/week.js";
import type {Result} from "../solver/result.js";
import {judged, type ScoredPlan} from "../solver/search/archive.js";
import {CRITERIA} from "../solver/search/dominance.js";
import {STUDY_RUNS, type StudyRun, type StudyRunName} from "./study.js";

const MEANS = ["u", "w", "loyalty", "balance", "cost", "f"] as const;

export const STUDY_HEADER = csvLines([
  [
    "name",
    "requests",
    "patients",
    "run",
    "plans",
    ...MEANS,
    ...CRITERIA.map((criterion) => `${criterion}_sd`),
    "cost_under_noise"
  ]
]);

export function studyJob(name: string, run: StudyRunName): BatchJob {
  const {chapter, request, variant = 0}: StudyRun = STUDY_RUNS[run];
  const {defaults, variants} = CHAPTERS[chapter];
  return {week: indexWeek(builtInWeek(name)!), ...runsOf({...defaults, ...request}, variants)[variant]};
}

/** A run as lines of data/results/stand-ins.csv: the means over its plans. The ILS run also gives the initial plan's. */
export function studyLines(week: Week, run: StudyRunName, {initial, plans, settings}: Result): string {
  const line = (label: string, entries: readonly ScoredPlan[]): (string | number)[] => {
    const over = (scores: readonly Objectives[], key: keyof Objectives): ReturnType<typeof estimate> =>
      estimate(scores.map((score) => score[key]));
    const scores = entries.map(judged);
    const figures = [
      ...MEANS.map((key) => over(scores, key).mean),
      ...CRITERIA.map((key) => over(scores, key).deviation),
      over(rescore(week, entries, settings.spread, settings.seed), "cost").mean
    ];
    return [
      week.name,
      visitCount(week),
      week.patients.length,
      label,
      entries.length,
      ...figures.map((figure) => Number(figure.toFixed(2)))
    ];
  };
  return csvLines([...(run === "ils" ? [line("initial", [initial])] : []), line(run, plans)]);
}
