// The library, for programs. Everything exported here is a promise to keep: see docs/library.md.
import {exactWith, type Exact} from "./library/exact.js";
import {runExperimentWith, type RunExperiment} from "./library/experiment.js";
import {solveManyWith, type Pool, type SolveMany} from "./library/solve-many.js";
import type {Simulator} from "./analysis/simulations.js";
import {
  auditRiskWith,
  lowerBoundWith,
  simulatePlansWith,
  type AuditRisk,
  type SimulatePlans
} from "./library/measures.js";
import {markHomeworkWith, type MarkHomework} from "./library/homework/mark-homework.js";
import {solveLiveWith, solveWith, type Solve, type SolveLive} from "./library/solve.js";
import {loadSender, searchHere} from "./runner/node/search-here.js";

export * from "./library/common.js";

/** Plans a week. Rejects with an InputError if the week or the options cannot be used. */
export const solve: Solve = solveWith(searchHere);

/** Plans a week, and yields the plan or front so far about ten times a second. Leaving the loop ends the run. */
export const solveLive: SolveLive = solveLiveWith(searchHere);

const pool: Pool = async () => ({
  open: (await import("./runner/node/threads.js")).openThread,
  workers: (await import("node:os")).availableParallelism()
});

/** Runs every combination of the factors, on all cores, and yields the rows so far as each run ends. */
export const solveMany: SolveMany = solveManyWith(pool, {loadSender, here: searchHere});

/** The same for a `rounds-experiment/1` definition. The rows are those of its CSV. */
export const runExperiment: RunExperiment = runExperimentWith(pool);

const simulateHere: Simulator = async (...given) => (await import("./analysis/simulations.js")).runSimulation(...given);

/** Plays a plan through scenarios of noise that no search has seen. */
export const auditRisk: AuditRisk = auditRiskWith(simulateHere);

/** Plays any plans, or a front, through the same fresh scenarios, and gives a row of means for each. */
export const simulatePlans: SimulatePlans = simulatePlansWith(simulateHere);

const exact = exactWith(async (job) => (await import("./runner/exact.js")).prove(job));

/** The optimum of a tiny week, proven with HiGHS. */
export const solveExact: Exact["solveExact"] = exact.solveExact;

/** The whole front of a tiny week in two objectives, proven with HiGHS. */
export const exactFront: Exact["exactFront"] = exact.exactFront;

/** What no valid plan of the week can be below, term by term and in f. */
export const lowerBound = lowerBoundWith(async (week) =>
  (await import("./solver/exact/lower-bound.js")).lowerBound(week)
);

/** Checks an answer to one of the five assignments, and races it against that assignment's baseline. */
export const markHomework: MarkHomework = markHomeworkWith({solve, auditRisk});
