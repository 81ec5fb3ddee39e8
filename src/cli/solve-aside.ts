import type {Front, Plan, Progress, SolveOptions, Week} from "../index.js";
import {InputError} from "../io/input-error.js";
import {openNodeWorker} from "../runner/node/threads.js";
import {plural} from "../solver/model/rules.js";
import type {SolveNews, SolveWorker} from "./solve.worker.js";
import {describeObjectives, showProgress, tell} from "./terminal.js";

/** A first plan that is due sooner than this is waited for in silence, and one that takes longer is never. */
const SILENT_SECONDS = {least: 0.5, most: 2};
const WAY_OUT = "Ctrl-C twice quits without a plan.";

function showReport({seconds, iterations, best, plans}: Progress): void {
  const front = plans > 1 ? `${plans} plans, ` : "";
  showProgress(`${seconds.toFixed(1)} s, ${plural(iterations, "iteration")}: ${front}${describeObjectives(best)}`);
}

/** The timers that speak up while there is no plan yet. */
function waitForFirstPlan(limit: number, {engine = "tuned"}: SolveOptions): NodeJS.Timeout[] {
  const remedy = engine === "tuned" ? "" : " The tuned engine is much quicker on a large week.";
  const after = (seconds: number, message: string): NodeJS.Timeout => setTimeout(() => tell(message), 1000 * seconds);
  const slow = `The first plan is not ready after ${SILENT_SECONDS.most} s, and no limit cuts it short.${remedy} ${WAY_OUT}`;
  const late = `The first plan cannot be finished within the time limit of ${limit} s. The run goes on until it is.`;
  if (limit <= SILENT_SECONDS.most) {
    return [after(Math.max(limit, SILENT_SECONDS.least), `${late}${remedy} ${WAY_OUT}`)];
  }
  return [after(SILENT_SECONDS.most, slow), ...(limit < Infinity ? [after(limit, late)] : [])];
}

/**
 * The library's `solve`, in a worker. One step of an engine can take minutes on a very large week, and this thread
 * has to stay free to hear Ctrl-C and to watch the time limit.
 */
export async function solveAside(
  week: Week,
  options: SolveOptions & {module?: string},
  limitSeconds: number,
  signal: AbortSignal
): Promise<Plan | Front> {
  let timers: NodeJS.Timeout[] = [];
  const thread = openNodeWorker<SolveWorker>(import.meta.url, "./solve.worker", (message) => {
    const {news} = message as Partial<SolveNews>;
    if (!news) return;
    timers.forEach(clearTimeout);
    if (news === "began") timers = waitForFirstPlan(limitSeconds, options);
    else showReport(news);
  });
  let impatience: NodeJS.Timeout | undefined;
  const stop = (): void => {
    // If the worker has failed, the call below reports it.
    thread.call((remote) => remote.stop()).catch(() => {});
    impatience = setTimeout(
      () => tell("Finishing the step in hand, to write the best plan. Ctrl-C again quits without one."),
      1000 * SILENT_SECONDS.least
    );
  };
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);
  try {
    const result = await thread.call(async (remote) => remote.solve(week, options));
    if ("refused" in result) throw new InputError(result.refused);
    return result;
  } finally {
    signal.removeEventListener("abort", stop);
    [...timers, impatience].forEach(clearTimeout);
    thread.close();
  }
}
