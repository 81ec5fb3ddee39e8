import {expose} from "comlink";
import {optimism} from "../../analysis/optimism.js";
import {rescore} from "../../analysis/rescore.js";
import {auditPlan, type Audit} from "../../analysis/risk-audit.js";
import {lowerBound} from "../../solver/exact/lower-bound.js";
import {unpack} from "../own/parcel.js";
import {MODULES} from "./modules.js";

/** Tells the page after each batch of scenarios that the reader's functions still return. */
async function auditPacked(...[week, plan, sent]: Parameters<typeof auditPlan>): Promise<Audit> {
  const options = await unpack(sent, MODULES);
  const onProgress = (): void => postMessage("alive");
  onProgress();
  return auditPlan(week, plan, {...options, onProgress});
}

const analysisWorker = {auditPlan, auditPacked, rescore, optimism, lowerBound};

export type AnalysisWorker = typeof analysisWorker;
expose(analysisWorker);
