import type {Remote} from "comlink";
import type {Thread} from "../thread.js";
import type {AnalysisWorker} from "./analysis.worker.js";
import {openWorker} from "./threads.js";

let thread: Thread<AnalysisWorker> | undefined;

/** Audits, rescoring and bounds take too long for the page's own thread. One worker does them for the whole page. */
export function askAnalyst<R>(question: (analyst: Remote<AnalysisWorker>) => Promise<R>): Promise<R> {
  return (thread ??= openWorker(import.meta.resolve("./analysis.worker.js"))).call(question);
}
