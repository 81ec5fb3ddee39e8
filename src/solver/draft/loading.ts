import type {Plan} from "../model/plan.js";
import type {Handles} from "./handles.js";
import {NOWHERE} from "./ledger.js";

/**
 * Makes a draft's tours those of a plan, in few edits: a visit stays in its tour if the plan has one of its service
 * there. `demand` throws if a visit may not join a tour.
 */
export function loadPlan(
  {ledger, visitsByService}: Handles,
  plan: Plan,
  demand: (visit: number, slot: number) => void
): void {
  const {week, order, serviceOf, slotOf} = ledger;
  if (!Array.isArray(plan) || plan.length !== ledger.plan.length) {
    throw new Error("draft.load takes a draft or a snapshot of this week. For a plan file, use the option start.");
  }
  const slots = [...plan.keys()].filter((slot) => plan[slot] !== ledger.plan[slot]);
  for (const slot of slots) {
    for (const visit of order[slot].toReversed()) {
      if (!plan[slot].includes(serviceOf[visit])) ledger.put(visit, NOWHERE);
    }
  }

  for (const slot of slots) {
    for (let position = 0; position < plan[slot].length; position++) {
      const service = plan[slot][position];
      const now = ledger.plan[slot].indexOf(service, position);
      if (now > position) ledger.put(order[slot][now], slot, position);
      if (now >= position) continue;
      const visit = visitsByService[service].find(({index}) => slotOf[index] === NOWHERE);
      if (!visit) throw new Error(`The plan gives ${week.services[service].id} more visits than it needs.`);
      demand(visit.index, slot);
      ledger.put(visit.index, slot, position);
    }
  }
}
