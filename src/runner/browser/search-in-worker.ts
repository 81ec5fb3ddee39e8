// The page's one pool of search workers: for a chapter's run, its sweeps, `solve` and `solveMany` alike.
import type {Remote} from "comlink";
import type {BatchWorker} from "../batch.js";
import type {Job, Report} from "../live-run.js";
import {onAbort, type Search} from "../search.js";
import type {Thread} from "../thread.js";
import {LiveSolver} from "./live-solver.js";
import type {News} from "./live.worker.js";
import {poolSize} from "./threads.js";

/** The last one in is the first out, so a cell that reruns gets back the warm worker that it has just let go. */
const idle: LiveSolver[] = [];
const queue: (() => void)[] = [];
let busy = 0;

async function borrow(atOnce: boolean): Promise<LiveSolver> {
  while (!atOnce && busy >= poolSize()) await new Promise<void>((resolve) => queue.push(resolve));
  busy++;
  return idle.pop() ?? new LiveSolver();
}

function giveBack(solver: LiveSolver): void {
  busy--;
  // One more than may work unwatched, so that a race of three stays warm on two cores.
  if (idle.length <= poolSize()) idle.push(solver);
  else solver.close();
  for (const wake of queue.splice(0)) wake();
}

/**
 * Lends one of the page's warm workers for as long as `work` takes, or until it is dropped. Unless it is wanted at
 * once, it waits for a free core.
 */
export async function withSolver<T>(
  {drop, atOnce}: {drop: AbortSignal; atOnce: boolean},
  work: (solver: LiveSolver) => Promise<T | undefined>
): Promise<T | undefined> {
  const solver = await borrow(atOnce);
  let isHeld = true;
  const release = (): void => {
    if (isHeld) giveBack(solver);
    isHeld = false;
  };
  const forget = onAbort(drop, () => {
    solver.cancel();
    release();
  });
  try {
    return isHeld ? await work(solver) : undefined;
  } finally {
    forget();
    release();
  }
}

export const searchInWorker: Search = (job, {onProgress, stop, drop, watched = false}) =>
  withSolver({drop, atOnce: watched}, (solver) => {
    const stopIfAsked = (): void => void (stop?.aborted && !drop.aborted && solver.command("stop"));
    const forget = onAbort(stop, stopIfAsked);
    const hear = ({report}: News): void => {
      // A stop that came before the run had begun was not heard.
      stopIfAsked();
      onProgress(report);
    };
    return solver.run({...job, allTours: watched}, hear).finally(forget);
  });

/** The same workers, as a batch of runs asks for them. */
export function openPooledThread(): Thread<BatchWorker> {
  const closed = new AbortController();
  const solve = async (job: Job): Promise<Report> => {
    const report = await withSolver({drop: closed.signal, atOnce: false}, (solver) => solver.run(job));
    if (!report) throw new Error("The worker was closed.");
    return report;
  };
  return {call: (use) => use({solve} as unknown as Remote<BatchWorker>), close: () => closed.abort()};
}

/** A search that nothing follows or stops. */
export function solveInWorker(job: Job): Promise<Report | undefined> {
  return searchInWorker(job, {onProgress: () => {}, drop: new AbortController().signal, watched: true});
}
