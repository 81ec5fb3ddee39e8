import type {Given} from "../draft/given.js";
import {lowest} from "../lists.js";
import {TOLERANCE} from "../model/objectives.js";
import {cheapestMove} from "./cheapest-move.js";

/** M4 and Algorithm 10 (ImproveW): moves one visit from the tour with most overtime to any tour that has room. */
export function shortenLongestTour({draft}: Pick<Given, "draft">): void {
  if (draft.objectives().w <= TOLERANCE) return;
  const longest = lowest(draft.tours, (tour) => -tour.minutes);
  const move = cheapestMove(draft, longest.visits, draft.nurses);
  if (move) draft.move(move.visit, move.to.tour, move.to.position);
}
