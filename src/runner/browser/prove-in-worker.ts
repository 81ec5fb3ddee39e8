import {FileAttachment} from "observablehq:stdlib";
import type {ExactJob, Proof} from "../exact.js";
import type {ExactWorker} from "./exact.worker.js";
import {openWorker} from "./threads.js";

/** HiGHS cannot be interrupted, so each proof has a worker of its own, to be closed. */
export function proveInWorker(job: ExactJob, signal?: AbortSignal): Promise<Proof> {
  signal?.throwIfAborted();
  const thread = openWorker<ExactWorker>(import.meta.resolve("./exact.worker.js"));
  signal?.addEventListener("abort", thread.close);
  return thread.call((remote) => remote.prove(job, FileAttachment("../../data/highs.wasm").href)).finally(thread.close);
}
