import type {Remote} from "comlink";
import type {Answers, Asked} from "../../analysis/simulations.js";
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

/** A simulation under the reader's own noise has a worker to itself, which is ended if it falls silent. */
export async function simulateAnywhere<Name extends keyof Answers>(
  name: Name,
  ...asked: Asked
): Promise<Answers[Name]> {
  const [week, plans, options] = asked;
  const ask = (sent: typeof options) => (analyst: Remote<AnalysisWorker>) =>
    analyst.simulate(name, week, plans, sent) as Promise<Answers[Name]>;
  if (functionsIn(options).length === 0) return askAnalyst(ask(options));
  const sent = await packed(options, loadSender);
  const seconds = longestSilence(week);
  if (sent instanceof Unsendable) {
    const {runSimulation} = await import("../../analysis/simulations.js");
    let answer!: Answers[Name];
    guardLoops(() => (answer = runSimulation(name, ...asked)), 4 * seconds);
    return answer;
  }
  let timer = 0;
  return new Promise<Answers[Name]>((resolve, reject) => {
    const own = open(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => (reject(endlessLoop(seconds)), own.close()), 1000 * seconds);
    });
    own
      .call(ask(sent))
      .then(resolve, reject)
      .finally(() => own.close());
  }).finally(() => clearTimeout(timer));
}
