import {onAbort, type Search} from "../search.js";
import {LiveSolver} from "./live-solver.js";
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
  if (idle.length < poolSize()) idle.push(solver);
  else solver.close();
  for (const wake of queue.splice(0)) wake();
}

/** Searches in one of the page's warm workers. Runs that nobody watches wait for a free core. */
export const searchInWorker: Search = async (job, {onProgress, stop, drop, watched = false}) => {
  const solver = await borrow(watched);
  let isHeld = true;
  const release = (): void => {
    if (isHeld) giveBack(solver);
    isHeld = false;
  };
  const stopIfAsked = (): void => void (stop?.aborted && isHeld && solver.command("stop"));
  const listeners = [
    onAbort(stop, stopIfAsked),
    onAbort(drop, () => {
      solver.cancel();
      release();
    })
  ];
  try {
    if (!isHeld) return undefined;
    return await solver.run({...job, allTours: watched}, ({report}) => {
      // A stop that came before the run had begun was not heard.
      stopIfAsked();
      onProgress(report);
    });
  } finally {
    for (const forget of listeners) forget();
    release();
  }
};
