import {lowest, range} from "../lists.js";
import {cheapestMove, leaversOf} from "./cheapest-move.js";
import type {Draft} from "./draft.js";

/** M4 and Algorithm 10 (ImproveW): moves one visit from the tour with most overtime to any tour that has room. */
export function shortenLongestTour(draft: Draft): void {
  const longest = lowest(range(draft.tours.length), (slot) => -draft.minutes[slot]);
  const move = cheapestMove(draft, leaversOf(draft, [longest]), range(draft.week.nurses.length));
  if (move) draft.move(move.visit, move.to);
}
