import {generateWeek} from "../io/generator/generate.js";
import {BUILT_IN_WEEKS} from "../io/catalogue.js";
import type {Objectives} from "../solver/model/objectives.js";
import {indexWeek, type Week} from "../solver/model/week.js";
import type {ExactResult} from "../solver/exact/optimum.js";

/** The heuristics' budgets when they are set against the proven optimum. */
export const SHOWDOWN_ITERATIONS = {thesis: 500, tuned: 100_000};

export interface Showdown {
  readonly patients: number;
  readonly exact: Pick<ExactResult, "status" | "columns"> & {
    readonly objectives?: Objectives;
    readonly seconds: number;
  };
  readonly thesis: Objectives;
  readonly tuned: Objectives;
  readonly bound: number;
}

/** The tiny week's recipe at another size. From the tiny week up, the team grows with the patients. */
export function weekOfSize(patients: number): Week {
  const tiny = BUILT_IN_WEEKS.tiny.recipe;
  const visits = Math.round((patients * tiny.visits!) / tiny.patients!);
  const nurses = Math.max(tiny.nurses!, Math.round(patients / 17));
  return indexWeek(generateWeek({...tiny, patients, visits, nurses, name: `a synthetic week of ${patients} patients`}));
}
