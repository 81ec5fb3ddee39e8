import * as fs from "node:fs";
import {dirname} from "node:path";
import type {Command} from "commander";
import {builtInWeek} from "../io/catalogue.js";
import type {InputFile} from "../io/decode.js";
import {InputError, messageOf} from "../io/input-error.js";
import {LIMITS, sizeFault} from "../io/limits.js";
import {readWeek} from "../io/read-files.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {tell, toNumber} from "./terminal.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission is denied. Choose another file."
};

function fileError(action: string, path: string, error: unknown): InputError {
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
}

export const WEEK_HELP =
  "a week: JSON, xlsx, its CSV tables, or a built-in name (ferrara, ferrara-loose, medium, tiny)";

export function addWeekFlags(command: Command): Command {
  return command
    .option("--shift <minutes>", "the length of a shift (tables: 480)", toNumber)
    .option("--max-overtime <minutes>", "a hard limit on any tour's overtime", toNumber);
}

/** Reads a week from its files, or makes a built-in one, and tells the user what was assumed. */
export async function loadWeek(paths: readonly string[], flags: WeekFlags = {}): Promise<WeekFile> {
  const builtIn = paths.length === 1 && !fs.existsSync(paths[0]) ? builtInWeek(paths[0]) : undefined;
  const files = builtIn ? [{name: paths[0], bytes: Buffer.from(JSON.stringify(builtIn))}] : paths.map(readInput);
  const {week, notices} = await readWeek(files, {
    name: flags.name,
    shiftMinutes: flags.shift,
    maxOvertimeMinutes: flags.maxOvertime
  });
  if (week.synthetic) tell(`${week.name} is a synthetic week.`);
  notices.forEach(tell);
  return week;
}

/** A week is one file or at least three tables, so the last path is a plan if it is the second, or is JSON. */
export function splitPlan(paths: readonly string[]): {weekPaths: string[]; planPath?: string} {
  const hasPlan = paths.length === 2 || (paths.length > 2 && /(^-|\.json)$/i.test(paths.at(-1)!));
  return hasPlan ? {weekPaths: paths.slice(0, -1), planPath: paths.at(-1)} : {weekPaths: [...paths]};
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
