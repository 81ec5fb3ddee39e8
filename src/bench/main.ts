import {readdirSync} from "node:fs";
import {join} from "node:path";
import {Command, Option} from "commander";
import {toNumber} from "../cli/terminal.js";
import {agencyQuality} from "./agencies.js";
import {draftSpeed} from "./draft.js";
import {engineQuality} from "./engines.js";
import {MACHINE, readCases, type Bench, type Case} from "./harness.js";
import {longTours} from "./long-tours.js";
import {mendingQuality} from "./mending.js";
import {frontQuality, noiseQuality} from "./methods.js";
import {bufferQuality} from "./noise-study.js";
import {pageSpeed} from "./pages.js";
import {tourQuality, tunedQuality} from "./quality.js";
import {dailyQuality, rulesQuality, syntheticDailyQuality} from "./rules.js";
import {sooner} from "./sooner.js";
import {speed} from "./speed.js";
import {unifiedQuality} from "./unified.js";

function weeks(length: "one day" | "many days", kind: "plain" | "rules"): (entry: Case) => boolean {
  return ({week}) =>
    (week.days.length > 1 ? "many days" : "one day") === length && (week.rules.length > 0 ? "rules" : "plain") === kind;
}

/** Each suite with the weeks that it takes from the folder. Those with none bring their own. */
const SUITES: Record<string, {run: (bench: Bench) => Promise<void>; takes?: (entry: Case) => boolean}> = {
  daily: {run: dailyQuality, takes: weeks("one day", "rules")},
  rules: {run: rulesQuality, takes: weeks("many days", "rules")},
  tuned: {run: tunedQuality, takes: weeks("many days", "plain")},
  thesis: {run: engineQuality, takes: weeks("many days", "plain")},
  "alns-built-in": {run: engineQuality},
  tours: {run: tourQuality, takes: weeks("one day", "plain")},
  fronts: {run: frontQuality, takes: weeks("many days", "plain")},
  noise: {run: noiseQuality, takes: weeks("many days", "plain")},
  "daily-synthetic": {run: syntheticDailyQuality},
  sooner: {run: sooner},
  buffers: {run: bufferQuality},
  speed: {run: speed},
  draft: {run: draftSpeed},
  lattices: {run: longTours},
  mending: {run: mendingQuality},
  pages: {run: pageSpeed}
};

/** These read the folder in their own way, and run only when they are named. */
const OWN_FOLDERS = {unified: unifiedQuality, agencies: agencyQuality};

const ALIASES: Record<string, string> = {alns: "thesis"};

const command = new Command("npm run bench --")
  .description("Prints benchmark tables as Markdown. Run it on an idle machine.")
  .argument("[folder]", "weeks with a reference.csv, or folders of such; with none, the suites that need no weeks run")
  .addOption(
    new Option("--only <suite...>", "run just these").choices(Object.keys({...SUITES, ...OWN_FOLDERS, ...ALIASES}))
  )
  .option("--seeds <n>", "runs per figure", toNumber, 5)
  .option("--seconds <n>", "the longest time limit of the suites daily, rules and unified", toNumber, 60)
  .option("--save <file>", "write every result of the suite daily to this CSV file")
  .option("--against <folder>", "an installed checkout of Rounds, which the suite sooner runs beside this one")
  .parse();
const [folder] = command.args;
const {only: named, ...options} = command.opts<{only?: string[]} & Omit<Bench, "cases">>();
const only = named?.map((name) => ALIASES[name] ?? name);

const ofOwnFolder = Object.entries(OWN_FOLDERS).filter(([name]) => only?.includes(name));
if (ofOwnFolder.length > 0 && !folder) command.error(`The suite ${ofOwnFolder[0][0]} needs a folder.`);
const readsCases = folder && ofOwnFolder.length !== only?.length;
const subfolders = folder ? readdirSync(folder, {withFileTypes: true}).filter((entry) => entry.isDirectory()) : [];
const all = readsCases ? [folder, ...subfolders.map(({name}) => join(folder, name))].flatMap(readCases) : [];
if (readsCases && all.length === 0) {
  command.error(`${folder} has no reference.csv, with the columns name and reference.`);
}

console.log(`${MACHINE}. One thread, mean of ${options.seeds} seeds.`);
for (const [name, {run, takes}] of Object.entries(SUITES)) {
  const cases = takes ? all.filter(takes) : [];
  const wanted = only ? only.includes(name) : Boolean(takes) === Boolean(folder);
  if (wanted && (!takes || cases.length > 0)) await run({cases, ...options});
}
for (const [, run] of ofOwnFolder) await run({cases: [], folder, ...options});
