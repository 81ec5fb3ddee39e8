// The benchmark needs outside instances, so the site builds whether or not its results have been saved.
import {existsSync, readFileSync} from "node:fs";
import {dailyGaps} from "../analysis/daily-gaps.js";

const SAVED = "data/results/daily.csv";
process.stdout.write(JSON.stringify(existsSync(SAVED) ? dailyGaps(readFileSync(SAVED, "utf8")) : []));
