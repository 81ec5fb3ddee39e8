import {rescore} from "../analysis/rescore.js";
import {estimate, type Estimate} from "../analysis/statistics.js";
import {builtInWeek, STAND_INS} from "../io/catalogue.js";
import {csvLines} from "../io/export/csv.js";
import type {Job} from "../runner/live-run.js";
import {runsOf} from "../runner/request.js";
import {CHAPTERS} from "./chapters.js";
import type {Objectives} from "../solver/model/objectives.js";
import {indexWeek} from "../solver/model/index-week.js";
import {visitCount, type Week} from "../solver/model/week.js";
import type {Result} from "../solver/result.js";
import {judged, type ScoredPlan} from "../solver/search/archive.js";
import {CRITERIA} from "../solver/search/dominance.js";
import {STUDY_RUNS, type StudyRun, type StudyRunName} from "./study.js";

export const MEANS = ["u", "w", "loyalty", "balance", "cost", "f"] as const;

function rounded(figure: number): number {
  return Number(figure.toFixed(2));
}

function over(scores: readonly Objectives[], key: keyof Objectives): Estimate {
  return estimate(scores.map((score) => score[key]));
}

export function meansOf(scores: readonly Objectives[]): number[] {
  return MEANS.map((key) => rounded(over(scores, key).mean));
}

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

export function studyWeeks(run: StudyRunName): string[] {
  const {every = 1}: StudyRun = STUDY_RUNS[run];
  return STAND_INS.filter((_, index) => index % every === 0).map(({name}) => name);
}

export function studyJob(name: string, run: StudyRunName): Job {
  const {chapter, request, variant = 0}: StudyRun = STUDY_RUNS[run];
  const {defaults, variants} = CHAPTERS[chapter];
  return {week: indexWeek(builtInWeek(name)!), ...runsOf({...defaults, ...request}, variants)[variant]};
}

/** A run as lines of data/results/stand-ins.csv: the means over its plans. The ILS run also gives the initial plan's. */
export function studyLines(week: Week, run: StudyRunName, {initial, plans, settings}: Result): string {
  const line = (label: string, entries: readonly ScoredPlan[]): (string | number)[] => {
    const scores = entries.map(judged);
    return [
      ...[week.name, visitCount(week), week.patients.length, label, entries.length],
      ...meansOf(scores),
      ...CRITERIA.map((key) => rounded(over(scores, key).deviation)),
      rounded(
        over(
          rescore(
            week,
            entries.map(({plan}) => plan),
            {spread: settings.spread, seed: settings.seed}
          ).map(({expected}) => expected),
          "cost"
        ).mean
      )
    ];
  };
  return csvLines([...(run === "ils" ? [line("initial", [initial])] : []), line(run, plans)]);
}

/** The saved table with fresh lines in place of those for the same week and run, in order of week and then of run. */
export function mergeStudy(saved: string, fresh: string): string {
  const lines = [...saved.split("\n").slice(1), ...fresh.split("\n")].filter(Boolean);
  const byKey = new Map(
    lines.map((line) => {
      const [name, , , run] = line.split(",");
      return [`${name} ${run}`, `${line}\n`];
    })
  );
  const runs = ["initial", ...Object.keys(STUDY_RUNS)];
  return STUDY_HEADER + STAND_INS.flatMap(({name}) => runs.map((run) => byKey.get(`${name} ${run}`) ?? "")).join("");
}
