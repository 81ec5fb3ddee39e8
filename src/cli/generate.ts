import type {Command} from "commander";
import {generateWeek, type GenerateOptions} from "../io/generator/generate.js";
import {USUAL_RULES, type RuleShares} from "../io/generator/rule-options.js";
import {jsonText} from "../io/json-text.js";
import {writeOutput} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {toNumber} from "./terminal.js";

const usually = (rule: keyof RuleShares, meaning: string): string => `${meaning} (usually ${USUAL_RULES[rule]})`;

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
    .option("--pinned <share>", "share of the services that are tied to their days (0.75)", toNumber)
    .option("--shift <minutes>", "the length of a shift (480)", toNumber)
    .option("--name <text>", "the week's name")
    .option("--agency", "an agency of 12 nurses and 24 patients instead, with several calls a day, shifts and breaks")
    .optionsGroup("Rules, each left out unless it or --rules is given:")
    .option("--rules", "every rule, at its usual share")
    .option("--windows <share>", usually("windows", "of the services have a window"), toNumber)
    .option("--window-minutes <n>", usually("windowMinutes", "the width of every window"), toNumber)
    .option("--skills <share>", usually("skills", "of the services need a skill"), toNumber)
    .option("--named <share>", usually("named", "of the patients see only a few named nurses"), toNumber)
    .option(
      "--own-hours <share>",
      usually("ownHours", "of the nurses start early or late, or work part-time"),
      toNumber
    )
    .option("--bases <share>", usually("bases", "of the nurses start from home"), toNumber)
    .option("--pairs <share>", usually("pairs", "of the services take two nurses at once"), toNumber)
    .option("--sequences <share>", usually("sequences", "of the services are followed up by a second nurse"), toNumber)
    .action((flags: GenerateOptions & {out?: string; shift?: number}) => {
      checkJsonOutput(flags.out);
      writeOutput(flags.out, jsonText(generateWeek({...flags, shiftMinutes: flags.shift})));
    });
}
