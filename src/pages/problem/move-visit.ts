import {dayOf, nurseOf, type Plan} from "../../solver/model/plan.js";
import {brokenRules} from "../../solver/model/rules.js";
import type {Week} from "../../solver/model/week.js";
import {cheapestInsertion} from "../../solver/draft/insertion.js";

export interface Visit {
  readonly service: number;
  readonly slot: number;
}

/** The plan with one visit in another tour, at its cheapest position there, and any rule that this breaks. */
export function moveVisit(
  week: Week,
  plan: Plan,
  {service, slot}: Visit,
  target: number
): {plan: Plan; faults: string[]} {
  const without = plan.with(slot, plan[slot].toSpliced(plan[slot].indexOf(service), 1));
  const {position} = cheapestInsertion(week, without[target], service);
  const moved = without.with(target, without[target].toSpliced(position, 0, service));
  return {plan: moved, faults: brokenRules(week, moved).map(({message}) => message)};
}

export function tourName(week: Week, slot: number): string {
  return `${week.nurses[nurseOf(week, slot)].id} on ${week.days[dayOf(week, slot)]}`;
}
