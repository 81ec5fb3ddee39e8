import type {Given} from "../../solver/draft/given.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {plural} from "../../solver/model/rules.js";
import type {Answer, Assignment} from "./assignment.js";
import {repeatable, settled} from "./practice.js";

const CALLS = 15;

/** The score before the first call, and after each. */
function scores(improve: Answer, given: Given): number[] {
  const {draft} = given;
  return [draft.score(), ...Array.from({length: CALLS}, () => (draft.nested(() => improve(given)), draft.score()))];
}

export const neighbourhood: Assignment = {
  answer: "improve",
  measure: "f after 5 iterations of ILS",
  baseline: "M1 to M4 alone",
  week: "ferrara",
  checks: {
    "Every visit stays in the plan"(improve) {
      const given = settled();
      scores(improve, given);
      const left = given.draft.unplaced();
      return (
        left.length > 0 &&
        `It left ${plural(left.length, "visit")} out, such as one of ${left[0].service.id}. Insert what you remove, or call draft.undo().`
      );
    },
    "It never leaves the plan worse"(improve) {
      const all = scores(improve, settled());
      const call = all.findIndex((score, at) => at > 0 && score > all[at - 1] + TOLERANCE);
      return (
        call > 0 &&
        `Call ${call} took the score from ${all[call - 1].toFixed(1)} up to ${all[call].toFixed(1)}. Note draft.score() before a change. Afterwards call draft.commit() if it is no higher, and draft.undo() if it is.`
      );
    },
    "It improves a plan on which M1 to M4 are stuck"(improve) {
      const all = scores(improve, settled());
      return (
        all[CALLS] > all[0] - TOLERANCE &&
        `${CALLS} calls did not get below ${all[0].toFixed(1)}. M1 to M4 move one visit to another tour. They never reorder a tour, swap two visits or move a whole patient: try one of those, and try many in each call.`
      );
    },
    ...repeatable((improve) => scores(improve, settled()))
  },
  async run(week, seed, {solve}, improve) {
    const moves = ["M4", "M1", "M2", "M3", ...(improve ? [improve] : [])] as const;
    return (await solve(week, {engine: "thesis", seed, moves, iterations: 5})).objectives.f;
  }
};
