import {InvalidArgumentError, type Command} from "commander";
import {parseJson} from "../io/schema.js";
import {readJson} from "../io/read-files.js";
import type {Risk} from "../solver/simulation/risk.js";
import {readInput} from "./files.js";
import {toNumber} from "./terminal.js";

const EXAMPLE = '{"service": {"shape": "lognormal", "cv": 0.25}}';

/** The settings' own check says what is wrong with its contents. */
function toNoise(text: string): unknown {
  return text.trimStart().startsWith("{") ? parseJson(text, "--noise") : readJson(readInput(text));
}

function toRisk(text: string): Risk {
  if (text === "mean") return text;
  if (!text.startsWith("cvar=")) throw new InvalidArgumentError("Give mean, or cvar=0.9 for the worst tenth.");
  return {cvar: toNumber(text.slice("cvar=".length))};
}

export function addNoiseFlags(command: Command, spreadHelp: string): Command {
  return command
    .option("--spread <minutes>", spreadHelp, toNumber)
    .option("--noise <json>", `noise of visits, drives and bad days, such as ${EXAMPLE}, or a file of it`, toNoise)
    .option("--risk <measure>", "mean, or cvar=0.9 for the mean of the worst tenth of scenarios", toRisk);
}
