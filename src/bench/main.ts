import {readdirSync} from "node:fs";
import {join} from "node:path";
import {Command, Option} from "commander";
import {toNumber} from "../cli/terminal.js";
import {alnsQuality} from "./alns.js";
import {MACHINE, readCases, type Bench, type Case} from "./harness.js";
import {longTours} from "./long-tours.js";
import {mendingQuality} from "./mending.js";
import {frontQuality, noiseQuality} from "./methods.js";
import {pageSpeed} from "./pages.js";
import {thesisQuality, tourQuality, tunedQuality} from "./quality.js";
import {speed} from "./speed.js";

/** Each suite with the weeks that it takes from the folder. Those with none bring their own. */
const SUITES: Record<string, {run: (bench: Bench) => Promise<void>; takes?: (entry: Case) => boolean}> = {
  tuned: {run: tunedQuality, takes: ({week}) => week.days.length > 1},
  thesis: {run: thesisQuality, takes: ({week}) => week.days.length > 1},
  alns: {run: alnsQuality, takes: ({week}) => week.days.length > 1},
  "alns-built-in": {run: alnsQuality},
  tours: {run: tourQuality, takes: ({week}) => week.days.length === 1},
  fronts: {run: frontQuality, takes: ({week}) => week.days.length > 1},
  noise: {run: noiseQuality, takes: ({week}) => week.days.length > 1},
  speed: {run: speed},
  lattices: {run: longTours},
  mending: {run: mendingQuality},
  pages: {run: pageSpeed}
};

const command = new Command("npm run bench --")
  .description("Prints benchmark tables as Markdown. Run it on an idle machine.")
  .argument("[folder]", "weeks with a reference.csv, or folders of such; with none, the suites that need no weeks run")
  .addOption(new Option("--only <suite...>", "run just these").choices(Object.keys(SUITES)))
  .option("--seeds <n>", "runs per figure", toNumber, 5)
  .parse();
const [folder] = command.args;
const {only, seeds} = command.opts<{only?: string[]; seeds: number}>();

const subfolders = folder ? readdirSync(folder, {withFileTypes: true}).filter((entry) => entry.isDirectory()) : [];
const all = folder ? [folder, ...subfolders.map(({name}) => join(folder, name))].flatMap(readCases) : [];
if (folder && all.length === 0) command.error(`${folder} has no reference.csv, with the columns name and reference.`);

console.log(`${MACHINE}. One thread, mean of ${seeds} seeds.`);
for (const [name, {run, takes}] of Object.entries(SUITES)) {
  const cases = takes ? all.filter(takes) : [];
  const wanted = only ? only.includes(name) : Boolean(takes) === Boolean(folder);
  if (wanted && (!takes || cases.length > 0)) await run({cases, seeds});
}
