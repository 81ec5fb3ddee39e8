import type {Remote} from "comlink";
import type {Answers, Asked} from "../../analysis/simulations.js";
import {guardLoops} from "../own/origins.js";
import {functionsIn, Unsendable} from "../own/parcel.js";
import {longestSilence} from "../own/patience.js";
import {packed} from "../own/post.js";
import type {Thread} from "../thread.js";
import type {AnalysisWorker} from "./analysis.worker.js";
import {loadSender} from "./search-anywhere.js";
import {openWorker} from "./threads.js";
import {Vigil} from "./vigil.js";

const open = (onMessage?: (data: unknown) => void): Thread<AnalysisWorker> =>
  openWorker(import.meta.resolve("./analysis.worker.js"), onMessage);

let thread: Thread<AnalysisWorker> | undefined;

/** Audits, rescoring and bounds take too long for the page's own thread. One worker does them for the whole page. */
export function askAnalyst<R>(question: (analyst: Remote<AnalysisWorker>) => Promise<R>): Promise<R> {
  return (thread ??= open()).call(question);
}

let auditor: Thread<AnalysisWorker> | undefined;
let vigil = new Vigil();
let turn: Promise<unknown> = Promise.resolve();

/** Simulations under the reader's own noise take turns in a worker of their own, which is ended if it falls silent. */
async function askWatched(question: (analyst: Remote<AnalysisWorker>) => Promise<unknown>): Promise<unknown> {
  vigil = new Vigil();
  auditor ??= open((seconds) => typeof seconds === "number" && vigil.allow(seconds));
  try {
    return await Promise.race([auditor.call(question), vigil.alarm]);
  } catch (error) {
    auditor.close();
    auditor = undefined;
    throw error;
  } finally {
    vigil.allow(Infinity);
  }
}

/** In a worker, unless the noise is a function that cannot be copied there. */
export async function simulateAnywhere<Name extends keyof Answers>(
  name: Name,
  ...asked: Asked
): Promise<Answers[Name]> {
  const [week, plans, options] = asked;
  if (functionsIn(options).length === 0) {
    return askAnalyst((analyst) => analyst.simulate(name, ...asked)) as Promise<Answers[Name]>;
  }
  const sent = await packed(options, loadSender);
  if (!(sent instanceof Unsendable)) {
    const asking = turn.then(() => askWatched((analyst) => analyst.simulate(name, week, plans, sent)));
    turn = asking.catch(() => {});
    return asking as Promise<Answers[Name]>;
  }
  const {runSimulation} = await import("../../analysis/simulations.js");
  let answer!: Answers[Name];
  guardLoops(() => (answer = runSimulation(name, ...asked)), 4 * longestSilence(week));
  return answer;
}
