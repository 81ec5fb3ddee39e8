import {parentPort} from "node:worker_threads";
import {expose} from "comlink";
import {onWarning} from "../io/unknown-options.js";
import type {RunOptions} from "../library/job.js";
import type {Job, Report} from "../runner/live-run.js";
import {searchHere} from "../runner/node/search-here.js";
import {endpointOf} from "../runner/node/threads.js";
import {faultIn, loadModule} from "./own-module.js";

// The command has read the module already, and given its warnings.
onWarning(() => {});

const experimentWorker = {
  /** Each worker imports the module for itself, so that its functions may use whatever Node has. */
  async solve(job: Job, module?: string): Promise<Omit<Report, "settings"> | {refused: readonly string[]}> {
    const options: RunOptions = module ? await loadModule(module) : {};
    const {search, moves, parts, terms, accept, remove, parameters, noise} = options;
    const settings = {...job.settings, noise: job.settings.noise ?? noise};
    try {
      const own = {search, moves, parts, terms, accept, remove, parameters};
      const report = await searchHere(
        {...job, ...own, settings},
        {onProgress: () => {}, drop: new AbortController().signal}
      );
      return {...report!, ...{settings: undefined}};
    } catch (error) {
      if (!module) throw error;
      return {refused: faultIn(module, error).faults};
    }
  }
};

export type ExperimentWorker = typeof experimentWorker;
expose(experimentWorker, endpointOf(parentPort!));
