// What "Your week", the experiment bench and the notebook need beyond the library: they hold indexed weeks, which may be
// too large to handle in one task, and they run a reader's code.
import {searchInWorker} from "../runner/browser/search-in-worker.js";
import type {Job, Report} from "../runner/live-run.js";

export {indexWeekInSlices, isLarge, packed, unpacked} from "../runner/browser/large-weeks.js";
export {poolSize} from "../runner/browser/threads.js";
export {nextTask} from "../runner/next-task.js";
export {checkPatience, noteOrigin} from "../runner/own/origins.js";
export type {Origin} from "../runner/own/parcel.js";
export {chapter, parseQuery, type Request} from "../runner/request.js";

/** As `solve`, on a week that is indexed already. */
export function solveJob(job: Job): Promise<Report | undefined> {
  return searchInWorker(job, {onProgress: () => {}, drop: new AbortController().signal, watched: true});
}
