// The library, for pages and notebooks: that of index.ts with every search in a worker, and the pictures.
// Everything exported here is a promise to keep: see docs/library.md.
import {listOwnWeeks, loadWeek} from "./components/week-store.js";
import type {Week} from "./library/common.js";
import {exactWith} from "./library/exact.js";
import {runExperimentWith} from "./library/experiment.js";
import {solveManyWith, type Pool} from "./library/solve-many.js";
import {auditRiskWith, lowerBoundWith, simulatePlansWith} from "./library/measures.js";
import {markHomeworkWith} from "./library/homework/mark-homework.js";
import {solveLiveWith, solveWith} from "./library/solve.js";
import {setAmongPageCells} from "./library/stream.js";
import {askAnalyst, simulateAnywhere} from "./runner/browser/analyst.js";
import {loadSender, searchAnywhere, searchOnPage} from "./runner/browser/search-anywhere.js";
import {openPooledThread} from "./runner/browser/search-in-worker.js";
import {poolSize} from "./runner/browser/threads.js";
import {proveInWorker} from "./runner/browser/prove-in-worker.js";

export * from "./library/common.js";
export {runButton} from "./components/batch-task.js";
export {pickable} from "./components/charts/plot.js";
export {termLabel} from "./components/format.js";
export {bestKnownFront} from "./components/front/best-known.js";
export {frontPicture, frontPlot} from "./components/front/picture.js";
export {liveRun} from "./components/opening/live-run.js";
export {
  beforeAfterPlot,
  dayClock,
  homesPlot,
  mapPlot,
  showPlan,
  territoryPlot,
  timelinePlot,
  workloadPlot
} from "./components/plan/pictures.js";
export {savedRows} from "./components/saved-rows.js";

setAmongPageCells(true);
const pool: Pool = async () => ({open: openPooledThread, workers: poolSize()});

export const solve = solveWith(searchAnywhere);
export const solveLive = solveLiveWith(searchAnywhere);
export const solveMany = solveManyWith(pool, {loadSender, here: searchOnPage});
export const runExperiment = runExperimentWith(pool);
export const auditRisk = auditRiskWith(simulateAnywhere);
export const simulatePlans = simulatePlansWith(simulateAnywhere);
export const {solveExact, exactFront} = exactWith(proveInWorker);
export const lowerBound = lowerBoundWith((week) => askAnalyst((analyst) => analyst.lowerBound(week)));

/** The weeks that the reader has added on the page “Your week”. */
export async function ownWeeks(): Promise<Week[]> {
  return Promise.all((await listOwnWeeks()).map(({id}) => loadWeek(id)));
}

/** Checks an answer to one of the five assignments, and races it against that assignment's baseline. */
export const markHomework = markHomeworkWith({solve, auditRisk});
