import type {Plan} from "../model/plan.js";
import type {Handles, Visit} from "./handles.js";
import {NOWHERE} from "./ledger.js";

/**
 * Makes a draft's tours those of a plan. Tours that are the same already are left alone, and a visit stays in its tour
 * if the plan has one of its service there. `insert` puts a visit at a tour's end, and sees to the rules.
 */
export function loadPlan(
  {ledger, visitsByService}: Handles,
  plan: Plan,
  insert: (visit: Visit, slot: number) => void
): void {
  const {week} = ledger;
  if (!Array.isArray(plan) || plan.length !== ledger.plan.length) {
    throw new Error("draft.load takes a draft or a snapshot of this week. For a plan file, use the option start.");
  }
  const differs = (slot: number): boolean =>
    plan[slot].length !== ledger.plan[slot].length ||
    ledger.plan[slot].some((service, at) => service !== plan[slot][at]);
  const slots = [...plan.keys()].filter(differs);
  const was = ledger.slotOf.slice();
  for (const slot of slots) for (const visit of ledger.order[slot].toReversed()) ledger.put(visit, NOWHERE);

  for (const slot of slots) {
    for (const service of plan[slot]) {
      const free = visitsByService[service].filter(({tour}) => !tour);
      const visit =
        free.find(({index}) => was[index] === slot) ??
        free.find(({index}) => was[index] === NOWHERE || !plan[was[index]].includes(service));
      if (!visit) throw new Error(`The plan gives ${week.services[service].id} more visits than it needs.`);
      insert(visit, slot);
    }
  }
}
