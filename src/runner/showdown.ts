import {SHOWDOWN_ITERATIONS, weekOfSize, type Showdown} from "../analysis/showdown.js";
import {lowerBound} from "../solver/exact/lower-bound.js";
import {solveExactly} from "../solver/exact/optimum.js";
import {runIterations} from "../solver/result.js";
import {loadHighs} from "./highs.js";
import {Stopwatch} from "./stopwatch.js";

/** HiGHS, both engines and the lower bound on one small week. */
export async function runShowdown(patients: number, wasmUrl?: string): Promise<Showdown> {
  const week = weekOfSize(patients);
  const highs = await loadHighs(wasmUrl);
  const watch = new Stopwatch();
  const {status, columns, best} = solveExactly(week, highs);
  const exact = {status, columns, objectives: best?.objectives, seconds: watch.seconds};
  const [thesis, tuned] = (["thesis", "tuned"] as const).map(
    (engine) => runIterations(week, {engine}, SHOWDOWN_ITERATIONS[engine]).plans[0].objectives
  );
  return {patients, exact, thesis, tuned, bound: lowerBound(week).f};
}
