#!/usr/bin/env node
import {readFileSync} from "node:fs";
import {Command, CommanderError} from "commander";
import {InputError} from "../io/input-error.js";
import {addCheck} from "./check.js";
import {addConvert} from "./convert.js";
import {addExact} from "./exact.js";
import {addExperiment} from "./experiment.js";
import {addExport} from "./export.js";
import {addGenerate} from "./generate.js";
import {addMark} from "./mark.js";
import {addServe} from "./serve.js";
import {addSolve} from "./solve.js";
import {EXIT, tell} from "./terminal.js";

const {version} = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {version: string};

const program = new Command("rounds")
  .description("Plans a week of home health care visits. With no command, serves the workbench.")
  .version(version)
  .showHelpAfterError("Add --help to see the commands and options.")
  .addHelpText("after", "\nExit codes: 0 done; 1 a plan breaks a rule; 2 unusable input or arguments.")
  .exitOverride();
for (const add of [
  addServe,
  addSolve,
  addCheck,
  addConvert,
  addGenerate,
  addExport,
  addExact,
  addExperiment,
  addMark
]) {
  add(program);
}

// `rounds solve week.json | head` is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const words = process.argv.slice(2);
try {
  await program.parseAsync(words.length === 0 || words[0].startsWith("--port") ? ["serve", ...words] : words, {
    from: "user"
  });
} catch (error) {
  if (error instanceof InputError) tell(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.unusable;
}
