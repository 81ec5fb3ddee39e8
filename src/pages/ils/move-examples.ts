import {range} from "../../solver/lists.js";
import {scorePlan, THESIS_WEIGHTS, type Objectives} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {Random} from "../../solver/random.js";
import {constructPlan} from "../../solver/thesis/construction.js";
import {Draft} from "../../solver/thesis/draft.js";
import {relieveBusiestNurse} from "../../solver/thesis/relieve-busiest.js";
import {reuniteWithIdlestNurse, reuniteWithMainNurse} from "../../solver/thesis/reunite.js";
import {shortenLongestTour} from "../../solver/thesis/shorten-longest.js";
import {moveVisit} from "../problem/move-visit.js";

export type MoveName = "M1" | "M2" | "M3" | "M4";

export interface MoveExample {
  readonly before: Plan;
  readonly after: Plan;
}

/** Every valid plan that is one moved visit away. */
function oneMoveAway(week: Week, plan: Plan): Plan[] {
  return plan
    .flatMap((tour, slot) =>
      tour.flatMap((service) => plan.map((_, target) => moveVisit(week, plan, {service, slot}, target)))
    )
    .flatMap((move) => (move.faults.length === 0 ? [move.plan] : []));
}

/** Runs the real operator on the first plan, or on one near it, until it improves what it is there to improve. */
export function moveExample(week: Week, name: MoveName): MoveExample {
  const patients = range(week.patients.length);
  const moves: Record<MoveName, {aim: keyof Objectives; attempts: ((draft: Draft) => unknown)[]}> = {
    M1: {aim: "u", attempts: [(draft) => relieveBusiestNurse(draft, THESIS_WEIGHTS)]},
    M2: {aim: "loyalty", attempts: patients.map((patient) => (draft) => reuniteWithMainNurse(draft, patient))},
    M3: {
      aim: "loyalty",
      attempts: patients.toReversed().map((patient) => (draft) => reuniteWithIdlestNurse(draft, patient))
    },
    M4: {aim: "w", attempts: [shortenLongestTour]}
  };
  const {aim, attempts} = moves[name];
  const search = (starts: readonly Plan[]): MoveExample | undefined => {
    for (const before of starts) {
      for (const attempt of attempts) {
        const draft = new Draft(week, before);
        attempt(draft);
        if (draft.objectives()[aim] < scorePlan(week, before)[aim]) return {before, after: draft.tours};
      }
    }
    return undefined;
  };
  const first = constructPlan(week, new Random("1", "by hand"));
  return search([first]) ?? search(oneMoveAway(week, first))!;
}
