import * as fs from "node:fs";
import {dirname} from "node:path";
import {InvalidArgumentError, type Command} from "commander";
import {builtInWeek} from "../io/catalogue.js";
import type {InputFile} from "../io/decode.js";
import {InputError, messageOf} from "../io/input-error.js";
import {LIMITS, sizeFault} from "../io/limits.js";
import {isRouterAnswer, readJson, readWeek} from "../io/read-files.js";
import {isWarning, USUAL_SLACK, type ReadOptions, type ReadWeek} from "../io/reading.js";
import {parsePoint} from "../io/tables/cells/numbers.js";
import {versionOf, type WeekFile} from "../solver/model/week-file.js";
import {weightsOf} from "../solver/model/weights.js";
import {describeWeights, tell, toNumber} from "./terminal.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission is denied. Choose another file."
};

export function fileError(action: string, path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError([
    `Cannot ${action} ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`
  ]);
}

/** "-" is standard input. */
export function readInput(path: string): InputFile {
  try {
    if (path === "-") return {name: "standard input", bytes: fs.readFileSync(0)};
    const {size} = fs.statSync(path);
    if (size > LIMITS.bytes) throw new InputError([sizeFault(path, size)]);
    return {name: path, bytes: fs.readFileSync(path)};
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export interface WeekFlags {
  name?: string;
  shift?: number;
  maxOvertime?: number;
  depot?: ReadOptions["depot"];
  column?: Record<string, string>;
  ignoreColumn?: string[];
  slack?: number;
  timeZone?: string;
  planner?: boolean;
  openVisits?: boolean;
}

export const WEEK_HELP =
  "a week: JSON, xlsx, its CSV tables, or a built-in name (ferrara, ferrara-loose, medium, tiny)";

export const BOM_HELP = "begin CSV with a byte-order mark, without which Excel garbles accents";

function toPoint(text: string): ReadOptions["depot"] {
  try {
    return parsePoint(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function addMeaning(text: string, columns: Record<string, string> = {}): Record<string, string> {
  const [, header, meaning] = /^(.+)=(.+)$/s.exec(text) ?? [];
  if (!meaning) throw new InvalidArgumentError('Give a header and what it means, such as "Hands=nurses needed".');
  return {...columns, [header.trim()]: meaning.trim()};
}

export function addWeekFlags(command: Command): Command {
  return command
    .option("--shift <minutes>", "the length of a shift (tables: 480)", toNumber)
    .option("--max-overtime <minutes>", "a hard limit on any tour's overtime", toNumber)
    .option("--depot <lat,lon>", "where tours begin and end, for tables that name no depot", toPoint)
    .option("--column <header=meaning>", "say what a table's column means; may be repeated", addMeaning)
    .option("--ignore-column <header>", "leave a table's column out; may be repeated", (text, all: string[] = []) => [
      ...all,
      text
    ])
    .option("--slack <minutes>", `how far a listed visit may start from its time (${USUAL_SLACK})`, toNumber)
    .option("--time-zone <name>", "where time stamps are to be read, such as Europe/London")
    .option("--open-visits", "let an older week leave visits open and keep appointments, under its own weights")
    .option("--planner", "a planner's rules and weights, as tables that state times of day have")
    .option("--no-planner", "read such tables under the thesis's weights, and let listed times move");
}

/** Reads a week from its files, or makes a built-in one, and tells the user what was assumed. */
export async function loadReading(paths: readonly string[], flags: WeekFlags = {}): Promise<ReadWeek> {
  const builtIn = paths.length === 1 && !fs.existsSync(paths[0]) ? builtInWeek(paths[0]) : undefined;
  const files = builtIn ? [{name: paths[0], bytes: Buffer.from(JSON.stringify(builtIn))}] : paths.map(readInput);
  const reading = await readWeek(files, {
    name: flags.name,
    shiftMinutes: flags.shift,
    maxOvertimeMinutes: flags.maxOvertime,
    depot: flags.depot,
    columns: flags.column,
    ignoreColumns: flags.ignoreColumn,
    slackMinutes: flags.slack,
    timeZone: flags.timeZone,
    planner: flags.planner,
    openVisits: flags.openVisits
  });
  if (versionOf(reading.week) >= 3 && reading.week.weights) {
    tell(`The week's own weights are used: ${describeWeights(weightsOf(reading.week))}.`);
  }
  if (reading.week.synthetic) tell(`${reading.week.name} is a synthetic week.`);
  // Warnings come last, where the eye falls.
  [...reading.notices.filter((notice) => !isWarning(notice)), ...reading.warnings].forEach(tell);
  return reading;
}

export async function loadWeek(paths: readonly string[], flags: WeekFlags = {}): Promise<WeekFile> {
  return (await loadReading(paths, flags)).week;
}

/** After a result, since what was said before a long run has scrolled away. */
export function repeatWarnings({warnings}: ReadWeek): void {
  if (warnings.length > 0) tell(["Before you use this plan, check again:", ...warnings].join("\n  "));
}

function holdsTravelTimes(path: string): boolean {
  try {
    // A pipe can be read only once.
    return fs.statSync(path).isFile() && isRouterAnswer(readJson(readInput(path)));
  } catch {
    return false;
  }
}

/** The last path is a plan if it is JSON but no router's table, or if it is the second and is not named as a table. */
export function splitPlan(paths: readonly string[]): {weekPaths: string[]; planPath?: string} {
  const last = paths.at(-1)!;
  const mayBePlan =
    paths.length === 2 ? !/\.(csv|tsv|xlsx)$/i.test(last) : paths.length > 2 && /(^-|\.json)$/i.test(last);
  return mayBePlan && !holdsTravelTimes(last)
    ? {weekPaths: paths.slice(0, -1), planPath: last}
    : {weekPaths: [...paths]};
}

/** Fails before the work and not after it, and keeps an input from being overwritten by the result. */
export function checkOutput(path: string | undefined, inputs: readonly string[] = []): void {
  if (path === undefined || path === "-") return;
  try {
    const existing = fs.statSync(path, {throwIfNoEntry: false});
    if (existing?.isDirectory()) throw new InputError([`Cannot write ${path}: ${REASONS.EISDIR}`]);
    if (existing && inputs.some((input) => fs.existsSync(input) && fs.realpathSync(input) === fs.realpathSync(path))) {
      throw new InputError([`${path} is an input of this command. Give --out another name.`]);
    }
    if (!existing || existing.isFile()) fs.accessSync(`${dirname(path)}/`, fs.constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** A file appears whole or not at all: it is written beside its place, then renamed. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") return void process.stdout.write(text);
  const existing = fs.statSync(path, {throwIfNoEntry: false});
  // A pipe or a device cannot be replaced.
  if (existing && !existing.isFile()) return fs.writeFileSync(path, text);
  const target = existing ? fs.realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, text, {mode: existing?.mode, flush: true});
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, {force: true});
    throw fileError("write", path, error);
  }
}
