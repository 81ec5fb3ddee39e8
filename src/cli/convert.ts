import {mkdirSync} from "node:fs";
import {join, resolve} from "node:path";
import type {Command} from "commander";
import {checkPlans} from "../io/check-plan.js";
import {withByteOrderMark} from "../io/export/csv.js";
import {InputError} from "../io/input-error.js";
import {jsonText} from "../io/json-text.js";
import {stated} from "../io/plan-file.js";
import type {ReadWeek} from "../io/reading.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {addWeekFlags, BOM_HELP, checkOutput, fileError, loadReading, writeOutput, type WeekFlags} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {describeRoster} from "./present-roster.js";
import {tell} from "./terminal.js";

type Flags = WeekFlags & {out?: string; roster?: string; tables?: string; bom?: boolean};

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("turn tables into a week as JSON, or a week into tables")
    .argument("<file...>", "CSV or TSV tables in any order, one .xlsx, or one list of visits; with --tables, any week")
    .option("--out <file>", "write here, and not to standard output")
    .option("--name <text>", "the week's name")
    .option("--roster <file>", "also write a list of visits' present roster here, as a plan")
    .option("--tables <folder>", "write the week as CSV tables into this folder")
    .option("--bom", BOM_HELP);
  addWeekFlags(command).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  for (const path of [flags.out, flags.roster]) checkJsonOutput(path, paths);
  if (flags.roster !== undefined && resolve(flags.roster) === resolve(flags.out ?? "-")) {
    throw new InputError(["The week and the roster need a file each. Give --roster another name."]);
  }
  if (flags.bom && flags.tables === undefined) tell("--bom is for CSV, so it changes nothing without --tables.");
  const reading = await loadReading(paths, flags);
  const roster = flags.roster === undefined ? undefined : rosterText(reading);

  if (flags.tables !== undefined) await writeTables(reading.week, flags.tables, paths, flags.bom);
  if (flags.tables === undefined || flags.out !== undefined) writeOutput(flags.out, jsonText(reading.week));
  describeRoster(reading).forEach(tell);
  if (roster) writeOutput(flags.roster, roster);
  else if (reading.roster) {
    tell("--roster FILE writes it as a plan. On the same files, rounds check shows what Rounds would gain on it.");
  }
}

function rosterText({week, roster}: ReadWeek): string {
  if (!roster) {
    throw new InputError([
      "These files hold no present roster. That takes a row for each visit, with its nurse and day."
    ]);
  }
  const [{objectives}] = checkPlans(indexWeek(week), roster);
  return jsonText({
    format: roster.format,
    week: week.name,
    objectives: stated(objectives),
    ...(roster.open && {open: roster.open}),
    tours: roster.tours
  });
}

async function writeTables(week: WeekFile, folder: string, inputs: readonly string[], bom = false): Promise<void> {
  const {files, lost} = (await import("../io/export/week-tables.js")).weekTables(week);
  try {
    mkdirSync(folder, {recursive: true});
  } catch (error) {
    throw fileError("make the folder", folder, error);
  }
  for (const name of Object.keys(files)) checkOutput(join(folder, name), inputs);
  for (const [name, text] of Object.entries(files)) {
    writeOutput(join(folder, name), bom ? withByteOrderMark(text) : text);
  }
  tell(`Wrote ${Object.keys(files).join(", ")} into ${folder}.`);
  lost.forEach(tell);
}
