import {auditPlan} from "../analysis/risk-audit.js";
import {fixed} from "../components/format.js";
import {builtInWeek} from "../io/catalogue.js";
import {generateWeek} from "../io/generator/generate.js";
import {LiveRun} from "../runner/live-run.js";
import {Stopwatch} from "../runner/stopwatch.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {METHODS, withDefaults, type Settings} from "../solver/settings.js";
import {beginTable, coldRun, overSeeds, speedOf, type Bench} from "./harness.js";

/** From the moment when the stop is due, so that the wait for the search to look up is counted. */
async function stopDelay(week: Week, given: Partial<Settings>): Promise<number> {
  const run = new LiveRun({week, settings: withDefaults(given), budget: {seconds: 60}});
  const watch = new Stopwatch();
  setTimeout(() => run.stop(), 1000);
  await run.finish();
  return watch.seconds - 1;
}

/** On the built-in full-size week, so it needs no folder. */
export async function speed({seeds}: Bench): Promise<void> {
  const week = indexWeek(builtInWeek("ferrara")!);
  const row = beginTable("Speed, on synthetic weeks", ["What", "Measured"]);
  const ratio = (part: number, whole: number): string =>
    `${fixed(part, 0)} against ${fixed(whole, 0)} (${fixed(part / whole, 2)} times)`;

  const usual = speedOf(await overSeeds(seeds, week, {}, 5));
  const large = speedOf(await overSeeds(seeds, indexWeek(generateWeek({scale: 10})), {}, 5));
  row("Tuned iterations/s at ten times the size, against full size", ratio(large, usual));
  row("Peak memory of the whole benchmark process so far", `${fixed(process.resourceUsage().maxRSS / 1024, 0)} MB`);

  const overruns: number[] = [];
  const delays: number[] = [];
  for (const engine of ["thesis", "tuned"] as const) {
    const plain = speedOf(await overSeeds(seeds, week, {engine, method: "moils"}, 2));
    row(
      `MoSimILS iterations/s against MoILS, ${engine} engine`,
      ratio(speedOf(await overSeeds(seeds, week, {engine, method: "mosimils"}, 2)), plain)
    );
    for (const method of METHODS) {
      overruns.push((await coldRun(week, {engine, method}, 1)).seconds - 1);
      delays.push(await stopDelay(week, {engine, method}));
    }
  }
  row(
    "Worst overrun of a 1 s limit, over both engines and all methods",
    `${fixed(1000 * Math.max(...overruns), 0)} ms`
  );
  row("Worst delay from a stop to the result, likewise", `${fixed(1000 * Math.max(...delays), 0)} ms`);

  const {plans} = await coldRun(week, {}, 0.5);
  const watch = new Stopwatch();
  auditPlan(week, plans[0].plan, {spread: 5});
  row("Audit of one plan on 10,000 scenarios", `${fixed(1000 * watch.seconds, 0)} ms`);
}
