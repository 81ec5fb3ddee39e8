// `--module`: options of `solve`, functions among them, from a file of the user's. It runs with all her rights.
import {existsSync} from "node:fs";
import {resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {InputError, messageOf} from "../io/input-error.js";
import {isNear, warnOfUnknown} from "../io/unknown-options.js";
import {RUN_OPTIONS, type RunOptions} from "../library/job.js";

export const MODULE_HELP = "run this JavaScript file, and take its exports as options: search, moves, terms, noise…";

const urlOf = (path: string): string => pathToFileURL(resolve(path)).href;

/** An error of her code, with its line if the stack has one. */
export function faultIn(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const frame = String((error as Error)?.stack).split(`${urlOf(path)}:`)[1];
  return new InputError([`${path}${frame ? `, line ${parseInt(frame)}` : ""}: ${messageOf(error)}`]);
}

/** Its default export, if that is an object of options, and each export that is named as an option is. */
export async function loadModule(path: string): Promise<RunOptions> {
  if (!existsSync(path)) throw new InputError([`There is no file ${path}. Give --module the path of a .mjs file.`]);
  const {default: whole, ...named} = await import(urlOf(path)).catch((error: unknown) => {
    throw faultIn(path, error);
  });
  const meant = Object.entries(named).filter(([name]) => RUN_OPTIONS.some((option) => isNear(name, option)));
  const given = {...(typeof whole === "object" && whole), ...Object.fromEntries(meant)};
  warnOfUnknown(`A module such as ${path}`, given, RUN_OPTIONS);
  const options = Object.entries(given).filter(([name]) => RUN_OPTIONS.includes(name));
  if (options.length > 0) return Object.fromEntries(options);
  throw new InputError([`${path} exports no option. Write, for one: export {annealing as search};`]);
}
