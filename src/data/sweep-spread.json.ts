// Ten runs at full size would slow every build, so their fronts are saved.
import {readFileSync} from "node:fs";
import type {SavedSweep} from "../components/opening/sweeper.js";
import {SPREAD_SWEEP} from "../course/spread-sweep.js";

const {fronts} = JSON.parse(readFileSync("data/results/spread-sweep.json", "utf8")) as Pick<SavedSweep, "fronts">;
process.stdout.write(JSON.stringify({...SPREAD_SWEEP, fronts} satisfies SavedSweep));
