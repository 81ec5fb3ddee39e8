import {readFileSync} from "node:fs";
import {parseArgs} from "node:util";

const {figure} = parseArgs({options: {figure: {type: "string"}}}).values;
process.stdout.write(readFileSync(`data/results/${figure}.json`));
