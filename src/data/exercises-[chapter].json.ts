import {readFileSync} from "node:fs";
import {parseArgs} from "node:util";

const {chapter} = parseArgs({options: {chapter: {type: "string"}}}).values;
const all = JSON.parse(readFileSync("data/results/exercises.json", "utf8")) as Record<string, unknown>;
process.stdout.write(JSON.stringify(all[chapter!]));
