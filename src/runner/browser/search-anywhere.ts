import {guardLoops} from "../own/origins.js";
import {Unsendable} from "../own/parcel.js";
import {oneThreadOnly, send, withOwnSettings, type LoadSender} from "../own/post.js";
import type {Search} from "../search.js";
import {searchInWorker} from "./search-in-worker.js";

export const loadSender: LoadSender = async () => (await import("./sender.js")).pageSender();

/** On the page's own thread, which it lets breathe. */
export const searchOnPage: Search = async (job, controls) =>
  (await import("../search-here.js")).runHere(job, controls, {guard: guardLoops});

/** In a worker, unless the job has a function that cannot be copied there. */
export const searchAnywhere: Search = withOwnSettings(async (job, controls) => {
  const sent = await send(job, loadSender);
  if (!(sent instanceof Unsendable)) return searchInWorker(sent, controls);
  if (job.settings.threads > 1) throw oneThreadOnly(sent);
  return searchOnPage(job, controls);
});
