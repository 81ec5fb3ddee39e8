import type {Command} from "commander";
import {generateWeek, type GenerateOptions} from "../io/generator/generate.js";
import {jsonText} from "../io/json-text.js";
import {writeOutput} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {toNumber} from "./terminal.js";

export function addGenerate(program: Command): void {
  program
    .command("generate")
    .description("make a synthetic week in and around Ferrara")
    .option("--out <file>", "write here, and not to standard output")
    .option("--seed <text>", "the same seed gives the same week", "1")
    .option("--scale <k>", "times the usual 13 nurses, 225 patients and 778 visits", toNumber, 1)
    .option("--nurses <n>", "exactly this many nurses", toNumber)
    .option("--patients <n>", "exactly this many patients", toNumber)
    .option("--visits <n>", "exactly this many visits", toNumber)
    .option("--pinned <share>", "share of the services that are tied to their days", toNumber, 0.75)
    .option("--shift <minutes>", "the length of a shift", toNumber, 480)
    .option("--name <text>", "the week's name")
    .action((flags: GenerateOptions & {out?: string; shift: number}) => {
      checkJsonOutput(flags.out);
      writeOutput(flags.out, jsonText(generateWeek({...flags, shiftMinutes: flags.shift})));
    });
}
