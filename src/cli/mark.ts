import {fork} from "node:child_process";
import {readdirSync} from "node:fs";
import {extname, join} from "node:path";
import {Argument, type Command} from "commander";
import {auditRisk, solve} from "../index.js";
import {decodeText} from "../io/decode.js";
import {csvText} from "../io/export/csv.js";
import {InputError, messageOf} from "../io/input-error.js";
import type {Assignment} from "../library/homework/assignment.js";
import {ASSIGNMENTS, heatsOf, markingOf, type CheckRow, type Heat, type RaceRow} from "../library/homework/marking.js";
import {sum} from "../solver/lists.js";
import {plural} from "../solver/model/rules.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {checkOutput, fileError, loadWeek, readInput, writeOutput} from "./files.js";
import type {MarkJob, MarkNews} from "./mark.child.js";
import {EXIT, interruptSignal, tell, toNumber} from "./terminal.js";

interface Flags {
  week?: string[];
  seeds?: string[];
  seconds: number;
  out?: string;
}

interface Findings {
  checks: CheckRow[];
  runs: RaceRow[];
  fault?: string;
}

const RUNS_CODE = "Marking runs the students' code with your rights. Use a spare account or a container.";
const COLUMNS = [
  "file",
  "marks",
  "checks_passed",
  "checks",
  "runs_won",
  "runs",
  "mean",
  "worst",
  "baseline_mean",
  "notes"
];

export function addMark(program: Command): void {
  program
    .command("mark")
    .description("mark a folder of homework, to a CSV table; this runs the students' code")
    .addArgument(new Argument("<homework>", "which assignment").choices(Object.keys(ASSIGNMENTS)))
    .argument("<folder>", "one notebook (.md) or module (.js, .mjs) for each student")
    .option(
      "--week <week>",
      "a week of your own, as one file or a built-in name; may be repeated",
      (week, weeks: string[] = []) => [...weeks, week]
    )
    .option("--seeds <list>", "seeds of your own (1,2,3)", (text) => text.split(","))
    .option("--seconds <n>", "the longest that the checks, or one run, may take", toNumber, 60)
    .option("--out <file>", "write here, and not to standard output")
    .addHelpText("after", `\n${RUNS_CODE}`)
    .action(run);
}

function handInsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith("."));
    if (names.length === 0) throw new InputError([`${folder} is empty. Put one file for each student in it.`]);
    return names.sort((a, b) => a.localeCompare(b, "en", {numeric: true}));
  } catch (error) {
    throw fileError("read", folder, error);
  }
}

function markAside(job: MarkJob, seconds: number, signal: AbortSignal): Promise<Findings> {
  const script = new URL(`./mark.child${extname(import.meta.url)}`, import.meta.url);
  const child = fork(script, {stdio: ["ignore", "ignore", "ignore", "ipc"], signal, killSignal: "SIGKILL"});
  const found: Findings = {checks: [], runs: []};
  let timer: NodeJS.Timeout | undefined;
  return new Promise((resolve) => {
    const end = (fault?: string): void => {
      clearTimeout(timer);
      child.kill("SIGKILL");
      resolve({...found, fault: found.fault ?? fault});
    };
    child.on("message", (news: MarkNews) => {
      if ("done" in news) return end();
      if ("ready" in news) child.send(job);
      else if ("run" in news) found.runs.push(news.run);
      else Object.assign(found, news);
      clearTimeout(timer);
      const stage = found.checks.length > 0 ? "A run" : "Its cells and checks";
      timer = setTimeout(
        () => end(`${stage} took more than ${seconds} s. Is there a loop without end?`),
        1000 * seconds
      );
    });
    child.on("error", (error) => end(messageOf(error)));
    child.on("exit", () => end("Its process ended early: it ran out of memory, crashed, or called exit."));
  });
}

function rowOf(
  name: string,
  assignment: Assignment,
  heats: readonly Heat[],
  {checks, runs, fault}: Findings
): (string | number | undefined)[] {
  const values = runs.flatMap(({yours}) => yours ?? []);
  const rounded = (value: number): number => Number(value.toFixed(2));
  // A mean over the runs that happened to end would not compare with the baseline's.
  const whole = values.length === heats.length ? values : undefined;
  const failed = checks.filter(({passed}, at) => !passed && (at === 0 || checks[0].passed));
  const notes = [
    fault,
    ...failed.map(({check, explanation}) => `${check}? ${explanation}`),
    ...runs.map((row) => row.fault)
  ];
  return [
    name,
    markingOf(assignment, checks, runs, heats.length).marks,
    checks.filter(({passed}) => passed).length,
    Object.keys(assignment.checks).length,
    runs.filter(({won}) => won).length,
    heats.length,
    whole && rounded(sum(whole) / whole.length),
    whole && rounded((assignment.higherIsBetter ? Math.min : Math.max)(...whole)),
    rounded(sum(heats.map(({baseline}) => baseline)) / heats.length),
    [...new Set(notes.filter(Boolean))].join(" ").slice(0, 2000)
  ];
}

async function run(homework: string, folder: string, {week: paths, seeds, seconds, out}: Flags): Promise<void> {
  if (!(seconds > 0 && seconds <= 86_400)) throw new InputError(["--seconds must be above 0, and at most 86400."]);
  const names = handInsIn(folder);
  checkOutput(out, [
    ...(paths ?? []),
    ...names.filter((name) => !name.endsWith(".csv")).map((name) => join(folder, name))
  ]);
  const assignment = ASSIGNMENTS[homework];
  const weeks: WeekFile[] = [];
  for (const path of paths ?? []) weeks.push(await loadWeek([path]));
  tell(RUNS_CODE);
  if (!paths) tell("This is the week on which students practise. Give --week and --seeds of your own.");
  const heats = await heatsOf(assignment, {solve, auditRisk}, paths && weeks, seeds);

  const signal = interruptSignal();
  const rows = [];
  for (const name of names) {
    const found = await Promise.resolve()
      .then(() => {
        if (!/\.(md|markdown|m?js)$/i.test(name)) {
          throw new Error("It is neither a notebook (.md) nor a module (.js, .mjs).");
        }
        const {text} = decodeText(readInput(join(folder, name)));
        return markAside({homework, text, isNotebook: !/js$/i.test(name), heats}, seconds, signal);
      })
      .catch((error: unknown): Findings => ({checks: [], runs: [], fault: messageOf(error)}));
    if (signal.aborted) break;
    rows.push(rowOf(name, assignment, heats, found));
    tell(`${name}: ${rows.at(-1)![1]} marks`);
  }
  writeOutput(out, csvText(COLUMNS, rows));
  tell(
    `Marked ${rows.length} of ${plural(names.length, "file")} out of 70, by ${assignment.measure} against ${assignment.baseline}.`
  );
  if (signal.aborted) process.exitCode = EXIT.interrupted;
}
