import {parentPort} from "node:worker_threads";
import {expose} from "comlink";
import {InputError, solve, type Front, type Plan, type Progress, type SolveOptions, type Week} from "../index.js";
import {endpointOf} from "../runner/node/threads.js";
import {faultIn, loadModule} from "./own-module.js";

/** Posted when the run's clock starts, and then with each report. */
export interface SolveNews {
  readonly news: "began" | Progress;
}

const stopping = new AbortController();
const post = (news: SolveNews["news"]): void => parentPort!.postMessage({news} satisfies SolveNews);

const solveWorker = {
  /** An error loses its class between threads, so an InputError goes back as its faults. */
  async solve(
    week: Week,
    {module, ...flags}: SolveOptions & {module?: string}
  ): Promise<Plan | Front | {refused: readonly string[]}> {
    try {
      const own = module === undefined ? {} : await loadModule(module);
      const weights = {...own.weights, ...flags.weights};
      post("began");
      return await solve(week, {...own, ...flags, weights, signal: stopping.signal, onProgress: post});
    } catch (error) {
      if (error instanceof InputError) return {refused: error.faults};
      if (module !== undefined) return {refused: faultIn(module, error).faults};
      throw error;
    }
  },

  stop(): void {
    stopping.abort();
  }
};

export type SolveWorker = typeof solveWorker;
expose(solveWorker, endpointOf(parentPort!));
