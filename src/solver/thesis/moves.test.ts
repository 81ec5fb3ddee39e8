import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {awkwardWeek, planOf, roadWeek} from "../../testing/weeks.js";
import {scorePlan} from "../model/objectives.js";
import {brokenRules} from "../model/rules.js";
import {Random} from "../random.js";
import {constructPlan} from "./construction.js";
import {Draft} from "../draft/draft.js";
import {drawPatients, reinsertPatients, removalCount, worstServedFirst} from "./perturbation.js";
import {giveOneAway, relieveBusiestNurse} from "./relieve-busiest.js";
import {reuniteWithIdlestNurse, reuniteWithMainNurse} from "./reunite.js";
import {shortenLongestTour} from "./shorten-longest.js";

const week = roadWeek();
const A = 0;

function after(tours, move, on = week) {
  const draft = new Draft(on, planOf(on, tours));
  move(draft);
  return draft.snapshot().plan;
}

describe("each move, by hand", () => {
  test("M1 gives away the visit that adds least travel", () => {
    // c is a round trip either way, so it adds nothing, and comes before the others that add nothing.
    const moved = after({"N1 Mon": "e a b", "N1 Tue": "c", "N1 Wed": "a d"}, (draft) => giveOneAway(draft));
    expect(moved).toEqual(planOf(week, {"N1 Mon": "e a b", "N2 Mon": "c", "N1 Wed": "a d"}));
  });

  test("M1 is taken back if it only makes the other nurse busier", () => {
    const two = roadWeek({services: [{id: "b", patient: "B", minutes: 30, frequency: 1}]});
    const draft = new Draft(two, planOf(two, {"N1 Mon": "b"}));
    expect(giveOneAway(draft)).toBe(false);
    expect(draft.snapshot().plan).toEqual(planOf(two, {"N1 Mon": "b"}));
  });

  // N1 makes two of A's three visits, and is the busier: 61.7 minutes a day against 35.
  const split = {"N1 Mon": "e b", "N1 Tue": "c", "N1 Wed": "a", "N2 Mon": "a", "N2 Wed": "d"};

  test("M2 gathers a patient with the nurse who makes most visits", () => {
    expect(after(split, (draft) => reuniteWithMainNurse({draft}))).toEqual(
      planOf(week, {"N1 Mon": "a e b", "N1 Tue": "c", "N1 Wed": "a", "N2 Wed": "d"})
    );
  });

  test("M3 gathers a patient with the least busy of the nurses", () => {
    expect(after(split, (draft) => reuniteWithIdlestNurse({draft}))).toEqual(
      planOf(week, {"N1 Mon": "b", "N1 Tue": "c", "N2 Mon": "e a", "N2 Wed": "a d"})
    );
  });

  test("M2 never takes a tour past the shift", () => {
    const short = roadWeek({shiftMinutes: 84});
    const tours = split;
    expect(after(tours, (draft) => reuniteWithMainNurse({draft}), short)).toEqual(planOf(short, tours));
  });

  test("M4 takes one visit from the tour with most overtime", () => {
    // a joins e at no extra travel.
    expect(after({"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"}, (draft) => shortenLongestTour({draft}))).toEqual(
      planOf(week, {"N1 Mon": "b c", "N2 Mon": "a e", "N2 Wed": "a d"})
    );
  });
});

describe("the perturbation", () => {
  const tours = {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"};

  test("ranks the worst served first, and draws without replacement", () => {
    const random = new Random("1", "test");
    const draft = new Draft(week, planOf(week, tours));
    const ranking = worstServedFirst(draft, random).map(({index}) => index);
    expect(ranking[0]).toBe(A);
    expect(drawPatients(ranking, 2, 1, random)).toEqual(ranking.slice(0, 2));
    expect(drawPatients(ranking, 4, 0.3, random).sort()).toEqual([0, 1, 2, 3]);
    expect([0, 0.01, 0.5, 1].map((strength) => removalCount(draft, strength))).toEqual([0, 1, 2, 4]);
  });

  test("with no room anywhere, a visit goes where overtime is least", () => {
    const cramped = roadWeek({shiftMinutes: 10});
    expect(after(tours, (draft) => reinsertPatients(draft, [draft.patients[2]]), cramped)).toEqual(
      planOf(cramped, {...tours, "N1 Mon": "a b", "N1 Tue": "c"})
    );
  });
});

test("on awkward weeks, every move keeps the plan valid and the draft's score true", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const awkward = awkwardWeek(seed);
      const random = new Random(String(seed), "test");
      const draft = new Draft(awkward, constructPlan(awkward, random));
      const moves = [
        () => {},
        () => relieveBusiestNurse({draft}),
        () => reuniteWithMainNurse({draft}),
        () => reuniteWithIdlestNurse({draft}),
        () => shortenLongestTour({draft}),
        () =>
          reinsertPatients(
            draft,
            draft.patients.filter(() => random.next() < 0.5)
          )
      ];
      for (const move of [...moves, ...moves, ...moves]) {
        move();
        expect(brokenRules(awkward, draft.snapshot().plan)).toEqual([]);
        expect(draft.objectives()).toEqual(scorePlan(awkward, draft.snapshot().plan));
      }
    }),
    {numRuns: 150}
  );
});
