import {InvalidArgumentError, Option, type Command} from "commander";
import type {SolveOptions} from "../index.js";
import {jsonText} from "../io/json-text.js";
import {readJson} from "../io/read-files.js";
import {recordNotice} from "../io/record-notice.js";
import {parseSettings} from "../io/settings.js";
import {RUN_OPTIONS} from "../library/job.js";
import {DEFAULT_CHANGE_PRICE, MENDING_SECONDS} from "../solver/mend/mending.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Lock} from "../solver/mend/named-visits.js";
import {plural} from "../solver/model/rules.js";
import {
  ACCEPTANCES,
  DEFAULT_SECONDS,
  ENGINES,
  IDEAS,
  METHODS,
  READINGS,
  followsThesis,
  secondsOf,
  withDefaults
} from "../solver/settings.js";
import {describeChanges, describeOpen} from "./changes.js";
import {addWeekFlags, loadReading, readInput, repeatWarnings, WEEK_HELP, writeOutput, type WeekFlags} from "./files.js";
import {checkJsonOutput} from "./json-output.js";
import {addNoiseFlags} from "./noise-flags.js";
import {MODULE_HELP} from "./own-module.js";
import {describeRoster} from "./present-roster.js";
import {solveAside} from "./solve-aside.js";
import {describeObjectives, EXIT, interruptSignal, tell, toNumber} from "./terminal.js";
import {toWeights, WEIGHTS_HELP} from "./weights.js";

type Flags = SolveOptions & WeekFlags & {out?: string; from?: string; module?: string; lock?: Lock[]};
type GivenFlags = Omit<Flags, "weights"> & {weights?: Flags["weights"] | "planner"};

const MORE = ", or ten times that with --noise or a cvar";

function addLock(text: string, locks: Lock[] = []): Lock[] {
  const [, service, day] = /^(.+)@(.+)$/.exec(text) ?? [];
  if (day === undefined) throw new InvalidArgumentError("Give a service and a day, such as S12@Thu.");
  return [...locks, {service, day}];
}

export function addSolve(program: Command): void {
  const usual = withDefaults();
  const command = program
    .command("solve")
    .description("write a plan (ils, simils) or a front (moils, mosimils) as JSON")
    .argument("<week...>", WEEK_HELP)
    .option("--out <file>", "write here, and not to standard output")
    .addOption(
      new Option("--method <name>", "what to keep, and how to score (ils, or simils with --noise or --risk)").choices(
        METHODS
      )
    )
    .addOption(new Option("--engine <name>", "how to search").choices(ENGINES).default(usual.engine))
    .addOption(
      new Option("--reading <name>", "how Algorithms 8, 9 and 12 are read (ours); implies --engine thesis")
        .choices(READINGS)
        .implies({engine: "thesis"})
    )
    .option(
      "--seconds <n>",
      `time limit (${DEFAULT_SECONDS}, or ${MENDING_SECONDS} to replan, unless --iterations is given)`,
      toNumber
    )
    .option("--iterations <n>", "iteration limit; a run's recorded count replays it", toNumber)
    .option("--seed <text>", "seed of all randomness", usual.seed)
    .option("--strength <share>", "perturbation strength, 0 to 1", toNumber, usual.strength)
    .option("--threads <n>", "searches at once; those of a tuned front share its work", toNumber, usual.threads)
    .option("--module <file>", MODULE_HELP)
    .option("--from <plan>", "go on from a saved plan or front")
    .option(
      "--replan-from <day>",
      'mend the plan of --from for a changed week, and keep what comes before: Thu, or "Thu 11:30"'
    )
    .option(
      "--change-price <n>",
      `what replanning pays for each visit that changes (${DEFAULT_CHANGE_PRICE}, or in a roster an hour of driving)`,
      toNumber
    )
    .option("--lock <service@day>", "a visit that replanning must leave with its nurse; may be repeated", addLock)
    .addOption(new Option("--acceptance <rule>", "always for the thesis engine, else annealing").choices(ACCEPTANCES))
    .option("--weights <list>", `${WEIGHTS_HELP}, or planner, which is --planner`, (text) =>
      text === "planner" ? text : toWeights(text)
    )
    .option("--objectives <list>", `the two or three terms of a front (${usual.objectives})`, (text) => text.split(","))
    .option("--removal-p <p>", "geometric p of the thesis's perturbation", toNumber, usual.removalP)
    .option("--pool-p <p>", "geometric p of the pick from the pool", toNumber, usual.poolP)
    .option("--short-scenarios <n>", `scenarios in the loop (${usual.shortScenarios}${MORE})`, toNumber)
    .option("--long-scenarios <n>", `fresh scenarios at the end (${usual.longScenarios}${MORE})`, toNumber)
    .option("--without <ideas>", `switch off ideas of the tuned engine: ${IDEAS.join(",")}`, (text) => text.split(","));
  addNoiseFlags(command, `half-width of the triangular service times (${usual.spread}, or none with --noise)`);
  addWeekFlags(command).action(run);
}

/** The options that were typed, which overrule a module's. The other flags are defaults, or about files. */
function typedOptions(flags: Flags, command: Command): SolveOptions {
  const isTyped = (name: string): boolean =>
    RUN_OPTIONS.includes(name) && command.getOptionValueSource(name) !== "default";
  return Object.fromEntries(Object.entries(flags).filter(([name]) => isTyped(name)));
}

async function run(paths: string[], given: GivenFlags, command: Command): Promise<void> {
  const {weights} = given;
  const flags: Flags = weights === "planner" ? {...given, weights: undefined, planner: true} : {...given, weights};
  checkJsonOutput(flags.out, paths, true);
  const limit = secondsOf(
    parseSettings(flags.module ? {seconds: flags.seconds, iterations: flags.iterations} : flags).budget
  );
  if (flags.reading && !followsThesis(flags.engine!)) {
    tell(`--reading is for the thesis engine, so it changes nothing with --engine ${flags.engine}.`);
  }
  const signal = interruptSignal();
  const reading = await loadReading(paths, flags);
  const start = flags.from === undefined ? undefined : (readJson(readInput(flags.from)) as SolveOptions["start"]);
  const notice = start && recordNotice(start, indexWeek(reading.week));
  if (notice) tell(notice);
  const options = {...typedOptions(flags, command), ...(start && {start}), ...(flags.lock && {locks: flags.lock})};
  const result = await solveAside(reading.week, {...options, module: flags.module}, limit, signal);
  writeOutput(flags.out, jsonText(result));

  const plans = "plans" in result ? result.plans : [result];
  const best = plans.reduce((a, b) => (b.objectives.f < a.objectives.f ? b : a));
  describeOpen(best).forEach((line) => tell(line));
  const effort = `${plural(result.run.iterations, "iteration")} in ${result.run.seconds.toFixed(2)} s`;
  const found = "plans" in result ? `${plural(plans.length, "plan")}, the best with ` : "";
  tell(
    `${signal.aborted ? "Interrupted after " : ""}${effort}: ${found}${describeObjectives(best.objectives, indexWeek(reading.week))}`
  );
  if ("changes" in result && result.changes) tell(describeChanges(result));
  if (best.simulated) {
    const {spread, f, risk} = best.simulated;
    const worst = result.run.risk && result.run.risk !== "mean" ? `, CVaR of the cost ${risk!.toFixed(2)}` : "";
    tell(`Simulated with ${result.run.noise ? "the noise" : `spread ${spread}`}: f ${f.toFixed(2)}${worst}`);
  }
  describeRoster(reading, best.objectives).forEach(tell);
  repeatWarnings(reading);
  if (best.faults) {
    tell(
      [
        `No plan was found within the limit${reading.week.limits ? "s" : " on overtime"}. The closest is written, and marked:`,
        ...best.faults
      ].join("\n  ")
    );
    process.exitCode = EXIT.ruleBroken;
  }
}
