// The files beside this one were made by version 0.1.0 (commit ad1c4a5), on synthetic weeks. Never remake or edit them.
//   week.json        rounds generate --seed kept --nurses 3 --patients 8 --visits 20 --shift 110 --name kept
//   plan.json        rounds solve week.json --engine thesis --iterations 20 --seed 3
//   front.json       rounds solve week.json --method mosimils --iterations 300
//   experiment.csv   rounds experiment experiment.json
//   weeks-1.json     the browser's store, key by key, with the week that readWeek made of data/tables
//   offered.json     exports, flags and anchors; links with their runs' scores; digests of built-in weeks
// These were made by commit de19057, in Chromium:
//   notebook.txt     a notebook, as Download wrote it (under the ending .md, it would be built as a page)
//   notebook-1.json  the same in localStorage, with its link and the last sentence that it showed
// Those in second/ were made by commit de19057, and are synthetic too.
//   week.json        rounds convert tables/*.csv --depot 44.838,11.62
//   plan.json        rounds solve week.json --iterations 50
//   calendar.ics     rounds export week.json plan.json --format ics --nurse "Nurse A" --date 2027-01-04
//   weeks-1.json     the browser's store, after those tables were added and an absence of Nurse A on Tue was mended
//   offered.json     the exports of the library and of ./rounds.js, and each command's flags
import {readFileSync} from "node:fs";

export const releasedPath = (name: string): string => `src/testing/released/${name}`;
export const releasedText = (name: string): string => readFileSync(releasedPath(name), "utf8");
export const released = <T>(name: string): T => JSON.parse(releasedText(name)) as T;
