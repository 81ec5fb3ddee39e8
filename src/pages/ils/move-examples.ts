import {scorePlan, type Objectives} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {Random} from "../../solver/random.js";
import {constructPlan} from "../../solver/thesis/construction.js";
import {Draft} from "../../solver/draft/draft.js";
import {MOVES, type MoveName} from "../../solver/thesis/moves.js";
import {giveOneAway} from "../../solver/thesis/relieve-busiest.js";
import {moveVisit} from "../problem/move-visit.js";

export type {MoveName};

export interface MoveExample {
  readonly before: Plan;
  readonly after: Plan;
}

const AIMS: Record<MoveName, keyof Objectives> = {M1: "u", M2: "loyalty", M3: "loyalty", M4: "w"};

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
  const aim = AIMS[name];
  // A picture has room for one step of M1, and for one patient of M2 and M3.
  const onePatient = (patient: number) => (draft: Draft) => {
    draft.patients.splice(0, Infinity, draft.patients[patient]);
    MOVES[name]({draft});
  };
  const each = [...week.patients.keys()].map(onePatient);
  const attempts = {M1: [giveOneAway], M2: each, M3: each.toReversed(), M4: [(draft: Draft) => MOVES.M4({draft})]}[
    name
  ];
  const search = (starts: readonly Plan[]): MoveExample | undefined => {
    for (const before of starts) {
      for (const attempt of attempts) {
        const draft = new Draft(week, before);
        attempt(draft);
        if (draft.objectives()[aim] < scorePlan(week, before)[aim]) return {before, after: draft.snapshot().plan};
      }
    }
    return undefined;
  };
  const first = constructPlan(week, new Random("1", "by hand"));
  return search([first]) ?? search(oneMoveAway(week, first))!;
}
