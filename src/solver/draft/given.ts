import type {Week} from "../model/week.js";
import type {Dice} from "../random.js";
import type {Draft} from "./draft.js";

/** What a move, a search and every other part is given. */
export interface Given {
  /** The plan in hand. */
  readonly draft: Draft;
  /** The run's seeded randomness: `random()` is a number in [0, 1). */
  readonly random: Dice;
  /** The same as `draft.week`. */
  readonly week: Week;
}

/** A neighbourhood: it edits the draft, and leaves every visit in the plan. */
export type Move<More = unknown> = (given: Given & More) => unknown;
