import {listTasks, type Experiment} from "../analysis/experiment/definition.js";
import {toRow, type Row} from "../analysis/experiment/row.js";
import {applyWhatIf} from "../analysis/what-if.js";
import {builtInWeek} from "../io/catalogue.js";
import {CHAPTERS, runsOf, type ChapterName, type Request} from "../runner/request.js";
import type {Objectives} from "../solver/model/objectives.js";
import {indexWeek, type Week} from "../solver/model/week.js";
import {runIterations, type Result} from "../solver/result.js";
import {bestOf} from "../solver/search/best-plan.js";
import {presetLink} from "./study.js";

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
  /** `holds` is what the answer's words assert. If it is false, the exercise is not published. */
  readonly work: (lab: Lab) => {holds: boolean; answer: string};
}

export interface WorkedExercise {
  readonly title: string;
  readonly question: string;
  readonly links: readonly {readonly label: string; readonly href: string}[];
  readonly answer: string;
}

/** Runs an exercise exactly as its links will, and writes its answer from the results. */
export function workOut({title, question, work}: Exercise): WorkedExercise {
  const links: {label: string; href: string}[] = [];
  const {holds, answer} = work({
    run(label, chapter, given) {
      links.push({label, href: presetLink(chapter, given)});
      const request = {...CHAPTERS[chapter].defaults, ...given};
      const week = indexWeek(applyWhatIf(builtInWeek(request.week)!, request));
      const results = runsOf(request, CHAPTERS[chapter].variants, week).map(({settings, budget}) =>
        runIterations(week, settings, budget.iterations!)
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
      return listTasks(experiment).map((task) => {
        const week = indexWeek(builtInWeek(task.week)!);
        const result = runIterations(week, task.settings, task.budget.iterations!);
        return toRow("", task, week, {...result, seconds: 0, history: []});
      });
    }
  });
  if (!holds) throw new Error(`The answer to "${title}" is not true of its runs: ${answer}`);
  return {title, question, links, answer};
}
