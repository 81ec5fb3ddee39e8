// The small weeks and plans on which the checks try an answer.
import {generateWeek} from "../../io/generator/generate.js";
import type {Given} from "../../solver/draft/given.js";
import {seededRandom} from "../../solver/random.js";
import {construct} from "../../solver/thesis/construction.js";
import {localSearch} from "../../solver/thesis/local-search.js";
import {draftOf} from "../drafts.js";
import type {Check} from "./assignment.js";

/** An empty draft of a synthetic week with room to spare. */
export function blank(nurses = 3, seed = 1): Given {
  const draft = draftOf(generateWeek({seed: "homework", nurses, patients: 8 * nurses, visits: 40 * nurses}));
  return {draft, week: draft.week, random: seededRandom(seed)};
}

/** The same week, with its tours driven in random order, and then as the thesis's local search leaves it. */
export function settled(nurses = 3, seed = 1): Given {
  const given = blank(nurses);
  construct(given);
  for (const tour of given.draft.tours) given.draft.reorder(tour, given.random.shuffle(tour.visits));
  localSearch(given);
  given.draft.checkpoint();
  return {...given, random: seededRandom(seed)};
}

export function shown(value: unknown): string {
  return Array.isArray(value) ? "a list" : typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The check that the same random numbers give the same outcome. */
export function repeatable(outcome: (answer: Parameters<Check>[0]) => unknown): Record<string, Check> {
  return {
    "The same seed gives the same result": (answer) =>
      JSON.stringify(outcome(answer)) !== JSON.stringify(outcome(answer)) &&
      "Two tries with the same random numbers ended differently. Use the `random` that you are given, not Math.random or the clock, and keep nothing from one run to the next."
  };
}
