// What is the very same in Node (index.ts) and on a page (rounds.ts).
export {withIndicators} from "../analysis/experiment/front-measures.js";
export type {GenerateOptions} from "../io/generator/generate.js";
export {withWindowWidth} from "../io/generator/windows.js";
export {InputError} from "../io/input-error.js";
export type {FrontFile as Front, StatedObjectives as Objectives, PlanFile as Plan} from "../io/plan-file.js";
export type {WeekFile as Week} from "../solver/model/week-file.js";
export {withOpenVisits, withPlannerWeights} from "../solver/model/week-version.js";
export type {ExactFront, ExactPlan} from "./exact.js";
export {attainmentDifference, attainmentSurface, epsilon, hypervolume, igdPlus, knee, nonDominated} from "./fronts.js";
export * from "../solver/parts.js";
export {compareRuns} from "./compare-runs.js";
export {draftOf} from "./drafts.js";
export type {Progress, Result, RunOptions, SolveOptions} from "./job.js";
export type {RiskAudit, SimulatedRow} from "./measures.js";
export {check, type Check} from "./plans.js";
export {
  demandRows,
  planRows,
  tourRows,
  traceRows,
  visitRows,
  type PlanRow,
  type TourRow,
  type VisitRow
} from "./rows.js";
export type {RunRow, RunRows} from "./solve-many.js";
export {describeTest, interval, pairedTest, type Estimate, type PairedTest} from "./statistics.js";
export type {Stream} from "./stream.js";
export {builtInWeek, builtInWeekNames, generateWeek, readWeek} from "./weeks.js";
