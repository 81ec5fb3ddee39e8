// The proven optimum against the heuristics and the bound, for the build and the page alike.
import {BUILT_IN_WEEKS} from "../io/catalogue.js";
import {generateWeek} from "../io/generator/generate.js";
import type {Exact, ExactPlan} from "../library/exact.js";
import type {Solve} from "../library/solve.js";
import type {WeekFile} from "../solver/model/week-file.js";

export const SHOWDOWN_ITERATIONS = {thesis: 500, tuned: 100_000};

/** Each side's f. */
export interface Showdown extends Record<"exact" | "thesis" | "tuned" | "bound", number> {
  readonly patients: number;
  readonly proof: ExactPlan["run"];
}

/** The tiny week's recipe at another size. From the tiny week up, the team grows with the patients. */
export function weekOfSize(patients: number): WeekFile {
  const tiny = BUILT_IN_WEEKS.tiny.recipe;
  const visits = Math.round((patients * tiny.visits!) / tiny.patients!);
  const nurses = Math.max(tiny.nurses!, Math.round(patients / 17));
  return generateWeek({...tiny, patients, visits, nurses, name: `a synthetic week of ${patients} patients`});
}

type Library = Pick<Exact, "solveExact"> & {solve: Solve; lowerBound(week: WeekFile): Promise<{f: number}>};

export async function runShowdown(rounds: Library, patients: number, signal?: AbortSignal): Promise<Showdown> {
  const week = weekOfSize(patients);
  const {objectives, run: proof} = await rounds.solveExact(week, {signal});
  const scoreOf = async (engine: "thesis" | "tuned"): Promise<number> =>
    (await rounds.solve(week, {engine, iterations: SHOWDOWN_ITERATIONS[engine]})).objectives.f;
  const [thesis, tuned, {f: bound}] = await Promise.all([scoreOf("thesis"), scoreOf("tuned"), rounds.lowerBound(week)]);
  return {patients, proof, exact: objectives.f, thesis, tuned, bound};
}
