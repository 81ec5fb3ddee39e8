import {expose} from "comlink";
import {optimism} from "../../analysis/optimism.js";
import {comparePunctuality} from "../../analysis/punctuality.js";
import {rescore} from "../../analysis/rescore.js";
import {auditPlan} from "../../analysis/risk-audit.js";
import {lowerBound} from "../../solver/exact/lower-bound.js";

const analysisWorker = {auditPlan, rescore, optimism, lowerBound, comparePunctuality};

export type AnalysisWorker = typeof analysisWorker;
expose(analysisWorker);
