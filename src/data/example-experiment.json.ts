import {readFileSync} from "node:fs";
import {parseRows} from "../analysis/experiment/row-csv.js";

const read = (extension: string): string => readFileSync(`data/results/example-experiment.${extension}`, "utf8");
process.stdout.write(
  JSON.stringify({experiment: JSON.parse(read("json")), rows: parseRows(read("csv"), "the example")})
);
