import type {Command} from "commander";
import {exactFront, solveExact} from "../index.js";
import {InputError} from "../io/input-error.js";
import {jsonText} from "../io/json-text.js";
import {parseSettings} from "../io/settings.js";
import {exactWeek, NoPlanError} from "../library/exact.js";
import {integerModel} from "../solver/exact/integer-model.js";
import type {Weights} from "../solver/model/objectives.js";
import {addWeekFlags, checkOutput, loadWeek, WEEK_HELP, writeOutput, type WeekFlags} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {describeObjectives, EXIT, tell, toNumber} from "./terminal.js";
import {toWeights, WEIGHTS_HELP} from "./weights.js";

interface Flags extends WeekFlags {
  out?: string;
  lp?: boolean;
  front?: boolean;
  objectives?: string[];
  seconds: number;
  weights?: Partial<Weights>;
}

export function addExact(program: Command): void {
  const command = program
    .command("exact")
    .description("prove the optimum or the front of a tiny week with HiGHS, or write its integer model")
    .argument("<week>", WEEK_HELP)
    .option("--out <file>", "write here, and not to standard output")
    .option("--lp", "write the model as an LP file, and do not solve it")
    .option("--front", "prove the whole front of cost and loyalty")
    .option("--objectives <two>", "prove the front of these, such as travel,u", (list) => list.split(/\s*,\s*/))
    .option("--seconds <n>", "time limit", toNumber, 60)
    .option("--weights <list>", WEIGHTS_HELP, toWeights);
  addWeekFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const {out, lp, objectives, seconds, weights} = flags;
  const front = flags.front || objectives;
  if (front && (lp || weights)) {
    throw new InputError(["A front takes many models, and the week's own weights. Leave out --lp and --weights."]);
  }
  if (lp) checkOutput(out, [path]);
  else checkJsonOutput(out, [path], true);
  const file = await loadWeek([path], flags);
  if (lp) {
    const week = exactWeek(file);
    return writeOutput(out, integerModel(week, parseSettings({weights}, week).settings.weights).lp);
  }
  try {
    const result = await (front ? exactFront(file, {objectives, seconds}) : solveExact(file, {weights, seconds}));
    writeOutput(out, jsonText(result));
    const proven = result.run.status === "optimal";
    if ("plans" in result) {
      tell(proven ? "Proven to be the whole front:" : "Out of time. These are on the front, but there may be more:");
      for (const plan of result.plans) tell(describeObjectives(plan.objectives));
    } else {
      tell(`${proven ? "Proven optimal" : "Out of time, so not proven"}: ${describeObjectives(result.objectives)}`);
    }
  } catch (error) {
    if (!(error instanceof NoPlanError)) throw error;
    tell(error.message);
    process.exitCode = EXIT.ruleBroken;
  }
}
