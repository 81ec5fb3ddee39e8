import {LiveRun} from "../live-run.js";
import {withRule} from "../reader-rules.js";
import {onAbort, type Search} from "../search.js";

/** Searches on the calling thread. Only extra threads need Node. */
export const searchHere: Search = async (job, {onProgress, stop, drop}) => {
  const openLane = job.settings.threads > 1 ? (await import("./threads.js")).openThread : undefined;
  const run = new LiveRun(withRule(job), {onProgress, openLane});
  const listeners = [stop, drop].map((signal) => onAbort(signal, () => run.stop()));
  try {
    const report = await run.finish();
    return drop.aborted ? undefined : report;
  } finally {
    for (const forget of listeners) forget();
  }
};
