import type {Command} from "commander";
import {jsonText} from "../io/json-text.js";
import {addWeekFlags, checkOutput, loadWeek, writeOutput, type WeekFlags} from "./files.js";

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("turn tables into a week as JSON")
    .argument("<file...>", "CSV or TSV tables in any order, or one .xlsx")
    .option("--out <file>", "write here, and not to standard output")
    .option("--name <text>", "the week's name");
  addWeekFlags(command).action(async (paths: string[], flags: WeekFlags & {out?: string}) => {
    checkOutput(flags.out, paths);
    writeOutput(flags.out, jsonText(await loadWeek(paths, flags)));
  });
}
