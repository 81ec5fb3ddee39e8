import {mendedFile} from "../../io/replanning.js";
import {solveInWorker} from "../../runner/browser/search-in-worker.js";
import {nextTask} from "../../runner/next-task.js";
import {prepareMending, type Replanning} from "../../solver/mend/prepare.js";
import type {Week} from "../../solver/model/week.js";
import {withDefaults, type GivenSettings} from "../../solver/settings.js";

/** As `solve` with `replanFrom`, which would check and index the week again, and freeze the page if it is large. */
export async function mendInWorker(
  week: Week,
  asked: Replanning,
  {seconds, ...settings}: GivenSettings & {seconds: number}
): Promise<ReturnType<typeof mendedFile> | undefined> {
  const mending = prepareMending(week, asked);
  await nextTask();
  const report = await solveInWorker({week, settings: withDefaults(settings, week), budget: {seconds}, mending});
  const file = report && mendedFile(week, report, asked);
  await nextTask();
  return file;
}
