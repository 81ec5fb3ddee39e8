// The benchmark needs outside instances, so its results are saved.
import {readFileSync} from "node:fs";
import {dailyGaps} from "../analysis/daily-gaps.js";

process.stdout.write(JSON.stringify(dailyGaps(readFileSync("data/results/daily.csv", "utf8"))));
