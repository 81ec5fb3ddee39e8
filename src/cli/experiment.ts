import {appendFileSync, existsSync, readFileSync} from "node:fs";
import {availableParallelism} from "node:os";
import {dirname, resolve} from "node:path";
import {InvalidArgumentError, type Command} from "commander";
import {fingerprint, listTasks, parseExperiment, type Experiment} from "../analysis/experiment/definition.js";
import {HEADER_LINE, parseRows, rowLine, withRevisions} from "../analysis/experiment/row-csv.js";
import {excessWarning, revisionWarning, toRow, type Row} from "../analysis/experiment/row.js";
import {InputError} from "../io/input-error.js";
import {readJson} from "../io/read-files.js";
import {runBatch} from "../runner/batch.js";
import {openNodeWorker} from "../runner/node/threads.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {ownFaults} from "../solver/search/own-faults.js";
import type {ExperimentWorker} from "./experiment.worker.js";
import {checkOutput, loadWeek, readInput, writeOutput} from "./files.js";
import {loadModule, MODULE_HELP} from "./own-module.js";
import {EXIT, interruptSignal, showProgress, tell, toNumber} from "./terminal.js";

interface Flags {
  out?: string;
  shard?: {index: number; count: number};
  threads: number;
  module?: string;
}

function toShard(text: string): Flags["shard"] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError("Give i/n with i from 1 to n, such as 2/8.");
  return {index, count};
}

export function addExperiment(program: Command): void {
  program
    .command("experiment")
    .description("run weeks × settings × seeds on all cores, to a tidy CSV")
    .argument("<definition>", "a rounds-experiment/1 file, as the experiments page saves it")
    .option("--out <file>", "add each run here as it ends; the same command again resumes")
    .option("--shard <i/n>", "run only the i-th of n parts, counted from 1", toShard)
    .option("--threads <n>", "runs at a time", toNumber, availableParallelism())
    .option("--module <file>", MODULE_HELP)
    .action(run);
}

/** A week is a file beside the definition, or else a built-in name. */
async function loadWeeks({weeks}: Experiment, folder: string): Promise<Map<string, WeekFile>> {
  const loaded = new Map<string, WeekFile>();
  for (const name of weeks) {
    loaded.set(name, await loadWeek([existsSync(resolve(folder, name)) ? resolve(folder, name) : name]));
  }
  return loaded;
}

/** The runs that the file already holds. A last line that was cut short is dropped, and its run done again. */
function resume(path: string | undefined, id: string, weeks: ReadonlyMap<string, WeekFile>): Set<number> {
  const text = path && existsSync(path) ? readFileSync(path, "utf8") : "";
  if (!path || HEADER_LINE.startsWith(text)) {
    writeOutput(path, HEADER_LINE);
    return new Set();
  }
  const whole = withRevisions(text.slice(0, text.lastIndexOf("\n") + 1));
  const rows = parseRows(whole, path);
  if (!whole.startsWith(HEADER_LINE) || rows.some(({experiment}) => experiment !== id)) {
    throw new InputError([`${path} holds another experiment's results, or was edited. Give --out another name.`]);
  }
  if (whole !== text) writeOutput(path, whole);
  const warning = revisionWarning(rows, weeks);
  if (warning) tell(warning);
  return new Set(rows.map(({run}) => run));
}

async function run(path: string, {out, shard = {index: 1, count: 1}, threads, module}: Flags): Promise<void> {
  if (!Number.isInteger(threads) || threads < 1) throw new InputError(["--threads must be a whole number, 1 or more."]);
  checkOutput(out, [path]);
  const own = module === undefined ? {} : await loadModule(module);
  const definition = readJson(readInput(path)) as Partial<Experiment> | null;
  const experiment = parseExperiment(
    module ? {...definition, settings: {...own, ...definition?.settings}} : definition
  );
  const weeks = await loadWeeks(experiment, dirname(path));
  const id = fingerprint(experiment, [...weeks.values(), ...(module ? [readFileSync(module, "utf8")] : [])]);
  const file = out === "-" ? undefined : out;
  const all = listTasks(experiment, weeks);
  InputError.throwIfAny([...new Set(all.flatMap(({settings}) => ownFaults(own, settings, false)))]);
  const done = resume(file, id, weeks);
  const mine = all.filter(({run}) => (run - 1) % shard.count === shard.index - 1);
  const tasks = mine.filter(({run}) => !done.has(run));
  let finished = mine.length - tasks.length;
  if (finished > 0) tell(`Resuming: ${finished} of ${mine.length} runs are already done.`);

  const indexed = new Map([...weeks].map(([name, week]) => [name, indexWeek(week)]));
  const fresh: Row[] = [];
  const signal = interruptSignal();
  await runBatch(tasks, {
    open: () => openNodeWorker<ExperimentWorker>(import.meta.url, "./experiment.worker"),
    workers: threads,
    signal,
    async work(thread, task) {
      const week = indexed.get(task.week)!;
      // A module's noise may be functions, which the worker takes from the module itself.
      const settings = definition?.settings?.noise ? task.settings : {...task.settings, noise: undefined};
      const report = await thread.call(async (remote) => remote.solve({...task, week, settings}, module));
      if ("refused" in report) throw new InputError(report.refused);
      const row = toRow(id, task, week, {...report, settings});
      const line = rowLine(row);
      fresh.push(row);
      if (file) appendFileSync(file, line);
      else process.stdout.write(line);
      showProgress(`${++finished} of ${mine.length} runs`);
    }
  });
  tell(
    `${finished} of ${mine.length} runs are done.${finished < mine.length && file ? " The same command resumes." : ""}`
  );
  const warning = excessWarning(fresh);
  if (warning) tell(warning);
  if (finished < mine.length) process.exitCode = EXIT.interrupted;
}
