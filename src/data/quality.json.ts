// What the chapter "Beyond the thesis" opens on: the saved ablation, the tiny week's optimum and the full week's bound.
import {readFileSync} from "node:fs";
import {BUILT_IN_WEEKS, builtInWeek} from "../io/catalogue.js";
import {runShowdown} from "../runner/showdown.js";
import {lowerBound} from "../solver/exact/lower-bound.js";
import {indexWeek} from "../solver/model/week.js";

process.stdout.write(
  JSON.stringify({
    ablation: JSON.parse(readFileSync("data/results/ablation.json", "utf8")),
    showdown: await runShowdown(BUILT_IN_WEEKS.tiny.recipe.patients!),
    bound: lowerBound(indexWeek(builtInWeek("ferrara")!))
  })
);
