import {range} from "../../solver/lists.js";
import {seededRandom} from "../../solver/random.js";
import type {SearchGiven} from "../../solver/search/own-method.js";
import type {Answer, Assignment} from "./assignment.js";
import {repeatable, shown} from "./practice.js";

const ITERATIONS = 60_000;
const TRIES = 200;
const CURRENT = 1600;

/** The rule's answers to a candidate that is so much worse, this far through the run. */
function answers(accept: Answer, worse: number, progress: number): unknown[] {
  const random = seededRandom();
  const first = Math.max(1, Math.floor(progress * ITERATIONS) - TRIES);
  return range(TRIES).map((at) =>
    accept({current: CURRENT, candidate: CURRENT + worse, iteration: first + at, iterations: ITERATIONS, random})
  );
}

function share(accept: Answer, worse: number, progress: number): number {
  return answers(accept, worse, progress).filter(Boolean).length / TRIES;
}

const percent = (value: number): string => `${Math.round(100 * value)}%`;

/** Each iteration moves one visit to a tour drawn at random. */
function* wander({draft, random, accept}: SearchGiven): Generator<void> {
  for (;;) {
    const current = draft.score();
    const visit = random.pick(draft.visits);
    draft.move(visit, random.pick(draft.toursFor(visit)));
    if (accept(current, draft.score())) draft.commit();
    else draft.undo();
    yield;
  }
}

const onlyBetter: Answer = ({current, candidate}) => candidate < current;

export const acceptance: Assignment = {
  answer: "accept",
  measure: `driving, and 10 × the worst overtime, after ${ITERATIONS.toLocaleString("en")} moves`,
  baseline: "taking only better plans",
  week: "medium",
  checks: {
    "It answers true or false"(accept) {
      const odd = [-1, 0, 1]
        .flatMap((worse) => answers(accept, worse, 0))
        .filter((answer) => typeof answer !== "boolean");
      return odd.length > 0 && `It returned ${shown(odd[0])}. Return a comparison, on every path through the function.`;
    },
    "It takes every improvement"(accept) {
      const taken = Math.min(share(accept, -1, 0), share(accept, -1, 1));
      return (
        taken < 1 &&
        `It took ${percent(taken)} of candidates that were better by 1. Lower scores are better: is a sign the wrong way round?`
      );
    },
    "Early on, it sometimes goes uphill"(accept) {
      return (
        share(accept, 0.1, 0) === 0 &&
        "It refused every candidate that was worse by 0.1. The search then stays in the first local optimum that it finds."
      );
    },
    "It refuses a disaster"(accept) {
      const taken = share(accept, 200, 0);
      return (
        taken > 0.05 &&
        `It took ${percent(taken)} of candidates that were worse by 200, which is 20 minutes of overtime. Most random moves are bad: let the answer depend on how much worse.`
      );
    },
    "It is stricter at the end than at the start"(accept) {
      const [early, late] = [0, 1].map(
        (progress) => [0.1, 0.3, 1, 3].reduce((total, worse) => total + share(accept, worse, progress), 0) / 4
      );
      return (
        late >= early &&
        `Of slightly worse candidates it took ${percent(early)} at the start and ${percent(late)} at the end. Let it depend on iteration / iterations, so that the search settles.`
      );
    },
    ...repeatable((accept) => [0.1, 1, 3].map((worse) => answers(accept, worse, 0)))
  },
  async run(week, seed, {solve}, accept = onlyBetter) {
    const options = {seed, search: wander, accept, iterations: ITERATIONS, parameters: {iterations: ITERATIONS}};
    return (await solve(week, {...options, weights: {u: 0, loyalty: 0, w: 10, travel: 1}})).run.score;
  }
};
