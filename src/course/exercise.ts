import {listTasks, type Experiment} from "../analysis/experiment/definition.js";
import {toRow, type Row} from "../analysis/experiment/row.js";
import {applyWhatIf} from "../analysis/what-if.js";
import {builtInWeek} from "../io/catalogue.js";
import {runsOf, weekKey, type Request} from "../runner/request.js";
import {CHAPTERS, presetLink, type ChapterName} from "./chapters.js";
import type {Objectives} from "../solver/model/objectives.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {runIterations, type Result} from "../solver/result.js";
import {bestOf} from "../solver/search/best-plan.js";
import type {Budget, Settings} from "../solver/settings.js";

export interface Outcome {
  readonly week: Week;
  /** One for each of the chapter's side-by-side runs, and the objectives of each one's best plan. */
  readonly results: readonly Result[];
  readonly bests: readonly Objectives[];
}

/** Makes the runs that an exercise needs, and notes a link to each. */
export interface Lab {
  run(label: string, chapter: ChapterName, request: Partial<Request>): Outcome;
  experiment(label: string, experiment: Omit<Experiment, "format">): Row[];
}

export interface Exercise {
  readonly title: string;
  readonly question: string;
  /** `holds` is what the answer's words assert. If it is false, the exercise is not published. Tests try other seeds too. */
  readonly work: (lab: Lab) => {holds: boolean; answer: string};
}

export interface WorkedExercise {
  readonly title: string;
  readonly question: string;
  readonly links: readonly {readonly label: string; readonly href: string}[];
  readonly answer: string;
}

/** Exercises share many of their runs. */
const finished = new Map<string, Result>();

/** `name` stands for the week, with any what-ifs. */
function runOnce(name: string, week: Week, settings: Settings, iterations: number): Result {
  const key = JSON.stringify([name, settings, iterations]);
  if (!finished.has(key)) finished.set(key, runIterations(week, settings, iterations));
  return finished.get(key)!;
}

/** Runs an exercise as its links will, or with a number added to every seed, and writes its answer from the results. */
export function tryOut({work}: Exercise, seedShift = 0): Pick<WorkedExercise, "links" | "answer"> & {holds: boolean} {
  const links: {label: string; href: string}[] = [];
  const solve = (name: string, week: Week, {settings, budget}: {settings: Settings; budget: Budget}): Result =>
    runOnce(name, week, {...settings, seed: String(Number(settings.seed) + seedShift)}, budget.iterations!);
  const {holds, answer} = work({
    run(label, chapter, given) {
      links.push({label, href: presetLink(chapter, given)});
      const request = {...CHAPTERS[chapter].defaults, ...given};
      const week = indexWeek(applyWhatIf(builtInWeek(request.week)!, request));
      const results = runsOf(request, CHAPTERS[chapter].variants, week).map((job) =>
        solve(weekKey(request), week, job)
      );
      return {
        week,
        results,
        bests: results.map(({settings, plans}) => bestOf(week, settings.weights, plans).objectives)
      };
    },
    experiment(label, given) {
      const experiment = {format: "rounds-experiment/1" as const, ...given};
      links.push({label, href: presetLink("experiments", {experiment: JSON.stringify(experiment)})});
      const weeks = new Map(given.weeks.map((name) => [name, indexWeek(builtInWeek(name)!)]));
      return listTasks(experiment, weeks).map((task) => {
        const week = weeks.get(task.week)!;
        return toRow("", task, week, {...solve(task.week, week, task), seconds: 0, history: []});
      });
    }
  });
  return {holds, answer, links};
}

export function workOut(exercise: Exercise): WorkedExercise {
  const {title, question} = exercise;
  const {holds, answer, links} = tryOut(exercise);
  if (!holds) throw new Error(`The answer to "${title}" is not true of its runs: ${answer}`);
  return {title, question, links, answer};
}
