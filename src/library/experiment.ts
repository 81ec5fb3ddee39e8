import {
  fingerprint,
  listTasks,
  parseExperiment,
  type Experiment,
  type Task
} from "../analysis/experiment/definition.js";
import {toRow, type Row} from "../analysis/experiment/row.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import {parseWeek} from "../io/week.js";
import {runBatch, type BatchWorker} from "../runner/batch.js";
import type {Thread} from "../runner/thread.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Pool} from "./solve-many.js";
import {stream, type Stream} from "./stream.js";
import {builtInWeek} from "./weeks.js";

export interface ExperimentOptions {
  /** The weeks that are not built in, by the names that the definition gives them. */
  readonly weeks?: Readonly<Record<string, WeekFile>>;
  /** Rows of an earlier attempt. If they are this experiment's, and it is unfinished, it goes on from them. */
  readonly resume?: readonly Row[];
}

export type RunExperiment = (definition: Experiment, options?: ExperimentOptions) => Stream<Row[] & {total: number}>;

export function runExperimentWith(pool: Pool): RunExperiment {
  return function runExperiment(definition, given = {}) {
    warnOfUnknown("runExperiment", given, optionsOf<typeof given>()(["weeks", "resume"]));
    const {weeks: own = {}, resume = []} = given;
    const experiment = parseExperiment(definition);
    const files = experiment.weeks.map((name) => (Object.hasOwn(own, name) ? own[name] : builtInWeek(name)));
    const id = fingerprint(experiment, files);
    const weeks = new Map(experiment.weeks.map((name, at) => [name, indexWeek(parseWeek(files[at]))]));
    const tasks = listTasks(experiment, weeks);
    const earlier = resume.filter((row) => row.experiment === id && row.run <= tasks.length);
    const rows = earlier.length < tasks.length ? earlier : [];
    const left = tasks.filter(({run}) => !rows.some((row) => row.run === run));
    return stream(async (offer, signal) => {
      const work = async (thread: Thread<BatchWorker>, task: Task): Promise<void> => {
        const week = weeks.get(task.week)!;
        rows.push(toRow(id, task, week, await thread.call((remote) => remote.solve({...task, week}))));
        offer(() => Object.assign([...rows], {total: tasks.length}));
      };
      await runBatch(left, {...(await pool()), work, signal});
    });
  };
}
