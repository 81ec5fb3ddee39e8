import type {Command} from "commander";
import {InputError} from "../io/input-error.js";
import {jsonText} from "../io/json-text.js";
import {stated, tourEntries} from "../io/plan-file.js";
import {parseSettings} from "../io/settings.js";
import {integerModel, sizeFault} from "../solver/exact/integer-model.js";
import {solveExactly} from "../solver/exact/optimum.js";
import type {Weights} from "../solver/model/objectives.js";
import {refuseRules} from "../solver/model/rules.js";
import {indexWeek} from "../solver/model/week.js";
import {addWeekFlags, checkOutput, loadWeek, WEEK_HELP, writeOutput, type WeekFlags} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {describeObjectives, EXIT, tell, toNumber} from "./terminal.js";
import {toWeights, WEIGHTS_HELP} from "./weights.js";

export function addExact(program: Command): void {
  const command = program
    .command("exact")
    .description("prove the optimum of a tiny week with HiGHS, or write its integer model")
    .argument("<week>", WEEK_HELP)
    .option("--out <file>", "write here, and not to standard output")
    .option("--lp", "write the model as an LP file, and do not solve it")
    .option("--seconds <n>", "time limit", toNumber, 60)
    .option("--weights <list>", WEIGHTS_HELP, toWeights);
  addWeekFlags(command).action(run);
}

async function run(
  path: string,
  flags: WeekFlags & {out?: string; lp?: boolean; seconds: number; weights?: Partial<Weights>}
): Promise<void> {
  if (flags.lp) checkOutput(flags.out, [path]);
  else checkJsonOutput(flags.out, [path], true);
  const week = indexWeek(await loadWeek([path], flags));
  const {weights} = parseSettings(flags, week).settings;
  refuseRules(week, "The exact model", "Use rounds solve.");
  const fault = sizeFault(week);
  if (fault) throw new InputError([fault]);
  if (flags.lp) return writeOutput(flags.out, integerModel(week, weights).lp);

  const {loadHighs} = await import("../runner/highs.js");
  const {status, best} = solveExactly(week, await loadHighs(), weights, flags.seconds);
  if (!best) {
    tell(
      status === "infeasible"
        ? "No plan can keep the limit on overtime."
        : "No plan was found in time. Give more --seconds."
    );
    process.exitCode = EXIT.ruleBroken;
    return;
  }
  const plan = {objectives: stated(best.objectives), tours: tourEntries(week, best.plan)};
  writeOutput(
    flags.out,
    jsonText({format: "rounds-plan/1", week: week.name, ...plan, run: {method: "exact", status, weights}})
  );
  tell(
    `${status === "optimal" ? "Proven optimal" : "Out of time, so not proven"}: ${describeObjectives(best.objectives)}`
  );
}
