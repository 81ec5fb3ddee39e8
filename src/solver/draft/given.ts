import type {Week} from "../model/week.js";
import type {Dice} from "../random.js";
import type {Draft} from "./draft.js";

/** What a move, a search and every other part is given. */
export interface Given {
  readonly draft: Draft;
  readonly random: Dice;
  /** The same as `draft.week`. */
  readonly week: Week;
}

/** A neighbourhood: it edits the draft, and leaves every visit in the plan. */
export type Move<More = unknown> = (given: Given & More) => unknown;
