import {expose} from "comlink";
import {runSimulation, type Answers, type Asked} from "../../analysis/simulations.js";
import {lowerBound} from "../../solver/exact/lower-bound.js";
import {unpack} from "../own/parcel.js";
import {longestSilence} from "../own/patience.js";
import {MODULES} from "./modules.js";

/** Before each batch of scenarios, tells the page how many seconds to wait for the reader's functions. */
async function simulate(name: keyof Answers, ...[week, plans, sent]: Asked): Promise<unknown> {
  const options = await unpack(sent, MODULES);
  const onProgress = (): void => postMessage(longestSilence(week));
  onProgress();
  return runSimulation(name, week, plans, {...options, onProgress});
}

const analysisWorker = {simulate, lowerBound};

export type AnalysisWorker = typeof analysisWorker;
expose(analysisWorker);
