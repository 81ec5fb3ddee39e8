import {Unsendable} from "../own/parcel.js";
import {longestSilence, type Guard} from "../own/patience.js";
import {oneThreadOnly, ownFunctions, send, withOwnSettings, type LoadSender} from "../own/post.js";
import {runHere} from "../search-here.js";
import type {Search} from "../search.js";

export const loadSender: LoadSender = async () => (await import("./modules.js")).nodeSender();

/** A program's functions run as they are, on its own thread. Only extra threads and the guard need Node. */
export const searchHere: Search = withOwnSettings(async (job, controls) => {
  const hasCode = ownFunctions(job).length > 0;
  const node = hasCode ? await import("./guard.js").catch(() => undefined) : undefined;
  // While the thread is held, no signal can be heard, so a run that may be stopped does not wait for its time limit.
  const most = controls.stop ? longestSilence(job.week) : Infinity;
  const guard: Guard | undefined = node && ((work, seconds) => node.guardThisThread(work, Math.min(seconds, most)));
  if (job.settings.threads === 1) return runHere(job, controls, {guard});
  const sent = await send(job, loadSender);
  if (sent instanceof Unsendable) throw oneThreadOnly(sent);
  return runHere({...job, sent}, controls, {guard, openLane: (await import("./threads.js")).openThread});
});
