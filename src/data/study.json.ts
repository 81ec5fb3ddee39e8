// The thesis's printed tables and our saved runs, as CSV text for Arquero.
import {readFileSync} from "node:fs";

const read = (path: string): string => readFileSync(`data/${path}.csv`, "utf8");
const printed = Object.fromEntries(
  ["initial", "ils", "moils", "mosimils"].map((name) => [name, read(`thesis/${name}`)])
);
process.stdout.write(JSON.stringify({printed, ours: read("results/stand-ins"), trials: read("results/readings")}));
