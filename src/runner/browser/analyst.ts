import type {Remote} from "comlink";
import type {auditPlan, Audit} from "../../analysis/risk-audit.js";
import {guardLoops} from "../own/origins.js";
import {functionsIn, Unsendable} from "../own/parcel.js";
import {endlessLoop, longestSilence} from "../own/patience.js";
import {packed} from "../own/post.js";
import type {Thread} from "../thread.js";
import type {AnalysisWorker} from "./analysis.worker.js";
import {loadSender} from "./search-anywhere.js";
import {openWorker} from "./threads.js";

const open = (onMessage?: () => void): Thread<AnalysisWorker> =>
  openWorker(import.meta.resolve("./analysis.worker.js"), onMessage);

let thread: Thread<AnalysisWorker> | undefined;

/** Audits, rescoring and bounds take too long for the page's own thread. One worker does them for the whole page. */
export function askAnalyst<R>(question: (analyst: Remote<AnalysisWorker>) => Promise<R>): Promise<R> {
  return (thread ??= open()).call(question);
}

/** An audit under the reader's own noise has a worker to itself, which is ended if it falls silent. */
export async function auditAnywhere(...[week, plan, options]: Parameters<typeof auditPlan>): Promise<Audit> {
  if (functionsIn(options).length === 0) return askAnalyst((analyst) => analyst.auditPlan(week, plan, options));
  const sent = await packed(options, loadSender);
  const seconds = longestSilence(week);
  if (sent instanceof Unsendable) {
    const {auditPlan} = await import("../../analysis/risk-audit.js");
    let audit!: Audit;
    guardLoops(() => (audit = auditPlan(week, plan, options)), 4 * seconds);
    return audit;
  }
  let timer = 0;
  return new Promise<Audit>((resolve, reject) => {
    const own = open(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => (reject(endlessLoop(seconds)), own.close()), 1000 * seconds);
    });
    own
      .call((analyst) => analyst.auditPacked(week, plan, sent))
      .then(resolve, reject)
      .finally(() => own.close());
  }).finally(() => clearTimeout(timer));
}
