import {sum} from "../lists.js";
import type {Weights} from "../model/objectives.js";
import {emptyPlan, type Plan} from "../model/plan.js";
import {nurseDays, patientsWithVisits, type Week} from "../model/week.js";
import {INSERTIONS, insertPatients} from "./insertion.js";
import {PartialPlan} from "./partial-plan.js";
import {Prices} from "./prices.js";

/** Takes the patients with most care first, and gives each the best offer going. */
export function firstPlan(week: Week, weights: Weights): Plan {
  const care = week.patients.map(({services}) =>
    sum(services.map((service) => week.services[service].minutes * week.services[service].frequency))
  );
  const plan = new PartialPlan(week, emptyPlan(week));
  for (const patient of patientsWithVisits(week).sort((a, b) => care[b] - care[a])) {
    // With no finished plan to go by, the peak is taken to lie a little above the mean so far.
    const u = (sum(plan.weekly) + week.nurses.length * care[patient]) / nurseDays(week);
    insertPatients(plan, new Prices(week, weights, {u, w: 0}, 0), [patient], INSERTIONS.greedy, () => 0);
  }
  return plan.tours;
}
