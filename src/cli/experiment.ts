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
import {openThread} from "../runner/node/threads.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/week.js";
import {checkOutput, loadWeek, readInput, writeOutput} from "./files.js";
import {EXIT, interruptSignal, showProgress, tell, toNumber} from "./terminal.js";

interface Flags {
  out?: string;
  shard?: {index: number; count: number};
  threads: number;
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
function resume(path: string | undefined, id: string): Set<number> {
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
  const warning = revisionWarning(rows);
  if (warning) tell(warning);
  return new Set(rows.map(({run}) => run));
}

async function run(path: string, {out, shard = {index: 1, count: 1}, threads}: Flags): Promise<void> {
  if (!Number.isInteger(threads) || threads < 1) throw new InputError(["--threads must be a whole number, 1 or more."]);
  checkOutput(out, [path]);
  const experiment = parseExperiment(readJson(readInput(path)));
  const weeks = await loadWeeks(experiment, dirname(path));
  const id = fingerprint(experiment, [...weeks.values()]);
  const file = out === "-" ? undefined : out;
  const done = resume(file, id);
  const mine = listTasks(experiment, weeks).filter(({run}) => (run - 1) % shard.count === shard.index - 1);
  const tasks = mine.filter(({run}) => !done.has(run));
  let finished = mine.length - tasks.length;
  if (finished > 0) tell(`Resuming: ${finished} of ${mine.length} runs are already done.`);

  const indexed = new Map([...weeks].map(([name, week]) => [name, indexWeek(week)]));
  const fresh: Row[] = [];
  const signal = interruptSignal();
  await runBatch(tasks, {
    open: openThread,
    workers: threads,
    signal,
    async work(thread, task) {
      const report = await thread.call((remote) => remote.solve({...task, week: indexed.get(task.week)!}));
      const row = toRow(id, task, indexed.get(task.week)!, report);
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
