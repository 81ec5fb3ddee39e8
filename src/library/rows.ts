// Tidy rows, for Arquero, Plot and CSV. `plan` is the position in a front, and 0 for a single plan.
import {InputError} from "../io/input-error.js";
import type {StatedObjectives} from "../io/plan-file.js";
import type {Sample} from "../runner/live-run.js";
import type {Result} from "./job.js";
import {entriesOf, type Plans} from "./plans.js";

export interface PlanRow extends StatedObjectives {
  readonly plan: number;
  /** The mean under uncertain service times, if the method simulates. */
  readonly simulatedCost?: number;
  readonly simulatedBalance?: number;
}

export function planRows(result: Plans): PlanRow[] {
  return entriesOf(result).map(({objectives, simulated}, plan) => ({
    plan,
    ...objectives,
    ...(simulated && {simulatedCost: simulated.cost, simulatedBalance: simulated.balance})
  }));
}

/** The scores of the working plan and of the best one, as the run went. */
export function traceRows({trace}: Pick<Result, "trace">): readonly Sample[] {
  if (!trace) throw new InputError(["This run kept no trace. Solve with the option trace: true."]);
  return trace;
}
