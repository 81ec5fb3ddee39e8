import {range} from "../solver/lists.js";
import {IDEAS, withDefaults, type Budget, type Settings} from "../solver/settings.js";

export const ABLATION = {week: "ferrara", seconds: 1};

const LABELS = [
  "Whole patients",
  "A smooth guide",
  "Annealing",
  "Near neighbours",
  "Strings of stops",
  "2-opt and tail swaps"
];

/** The thesis's engine, then the tuned engine with none of its ideas, then with one more at each step. */
export const RUNGS: readonly {label: string; settings: Partial<Settings>}[] = [
  {label: "The thesis engine", settings: {engine: "thesis"}},
  ...range(IDEAS.length + 1).map((count) => ({
    label: count === 0 ? "One visit at a time, downhill" : `+ ${LABELS[count - 1]}`,
    settings: {engine: "tuned" as const, without: IDEAS.slice(count)}
  }))
];

/** Each rung's f for every seed, and where it was measured. */
export interface Ablation {
  readonly machine: string;
  readonly scores: readonly (readonly number[])[];
}

export function ablationRuns(seeds: number): {rung: number; settings: Settings; budget: Budget}[] {
  return range(seeds).flatMap((seed) =>
    RUNGS.map(({settings}, rung) => ({
      rung,
      settings: withDefaults({...settings, seed: String(seed + 1)}),
      budget: {seconds: ABLATION.seconds}
    }))
  );
}
