import {LiveRun, type Hooks, type Job} from "./live-run.js";
import {onAbort, type Search} from "./search.js";

/** Searches on the calling thread. */
export async function runHere(
  job: Job,
  {onProgress, stop, drop}: Parameters<Search>[1],
  hooks: Hooks
): ReturnType<Search> {
  const run = new LiveRun(job, {onProgress, ...hooks});
  const listeners = [stop, drop].map((signal) => onAbort(signal, () => run.stop()));
  try {
    const report = await run.finish();
    return drop.aborted ? undefined : report;
  } finally {
    for (const forget of listeners) forget();
  }
}
