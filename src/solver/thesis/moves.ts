import type {Move} from "../draft/given.js";
import {relieveBusiestNurse} from "./relieve-busiest.js";
import {reuniteWithIdlestNurse, reuniteWithMainNurse} from "./reunite.js";
import {shortenLongestTour} from "./shorten-longest.js";

/** The thesis's four moves, by their names. */
export const MOVES = {
  M1: relieveBusiestNurse,
  M2: reuniteWithMainNurse,
  M3: reuniteWithIdlestNurse,
  M4: shortenLongestTour
} satisfies Record<string, Move>;

export type MoveName = keyof typeof MOVES;

/** Algorithm 11's order: overtime, workload, and then loyalty twice. */
export const THESIS_MOVES: readonly MoveName[] = ["M4", "M1", "M2", "M3"];

/**
 * Groups moves into the stages after which a local search records the plan. Each move is a stage, but as in
 * Algorithm 11 M4 runs on into M1, and M2 into M3. `named` replaces what the names stand for.
 */
export function stagesOf(
  moves: readonly (MoveName | Move)[] = THESIS_MOVES,
  named: Partial<Record<MoveName, Move>> = {}
): Move[][] {
  const stages: Move[][] = [];
  moves.forEach((move, index) => {
    const runsOn = (move === "M1" && moves[index - 1] === "M4") || (move === "M3" && moves[index - 1] === "M2");
    if (!runsOn) stages.push([]);
    stages.at(-1)!.push(typeof move === "string" ? (named[move] ?? MOVES[move]) : move);
  });
  return stages;
}
