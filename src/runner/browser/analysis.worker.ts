import {expose} from "comlink";
import {runSimulation, type Answers, type Asked} from "../../analysis/simulations.js";
import {lowerBound} from "../../solver/exact/lower-bound.js";
import {unpack} from "../own/parcel.js";
import {MODULES} from "./modules.js";

/** Tells the page after each batch of scenarios that the reader's functions still return. */
async function simulate(name: keyof Answers, ...[week, plans, sent]: Asked): Promise<unknown> {
  const options = await unpack(sent, MODULES);
  const onProgress = (): void => postMessage("alive");
  onProgress();
  return runSimulation(name, week, plans, {...options, onProgress});
}

const analysisWorker = {simulate, lowerBound};

export type AnalysisWorker = typeof analysisWorker;
expose(analysisWorker);
