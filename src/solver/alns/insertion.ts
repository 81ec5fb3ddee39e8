import {lowest, sum} from "../lists.js";
import {leadsFor, makeOffer, type Offer} from "./offer.js";
import type {PartialPlan} from "./partial-plan.js";
import type {Prices} from "./prices.js";

/** How urgent a patient is, given the prices of all the nurses' offers from the lowest up. */
export type Urgency = (prices: readonly number[]) => number;

/** What would be lost by settling for the second to the k-th best offer in place of the best. With fewer, everything. */
function regret(k: number): Urgency {
  return (prices) => (prices.length < k ? Infinity : sum(prices.slice(1, k)) - (k - 1) * prices[0]);
}

export const INSERTIONS = {
  greedy: (prices) => -prices[0],
  "regret-2": regret(2),
  "regret-3": regret(3)
} satisfies Record<string, Urgency>;

/** Puts the patients back, always the most urgent next, on her or his best offer. `noise` blurs each price. */
export function insertPatients(
  plan: PartialPlan,
  prices: Prices,
  patients: readonly number[],
  urgency: Urgency,
  noise: () => number
): void {
  const ask = (patient: number, lead: number): Offer => {
    const {price, team, tours} = makeOffer(plan, prices, patient, lead);
    return {price: price + noise(), team, tours};
  };
  let waiting = patients.map((patient) => ({
    patient,
    offers: leadsFor(plan.week, patient).map((lead) => ask(patient, lead))
  }));

  while (waiting.length > 0) {
    const next = lowest(waiting, ({offers}) => -urgency(offers.map(({price}) => price).sort((a, b) => a - b)));
    const taken = lowest(next.offers, ({price}) => price);
    for (const {slot, tour} of taken.tours) plan.setTour(slot, tour);
    waiting = waiting.filter((entry) => entry !== next);

    // An offer stands until one of its nurses is given more work.
    for (const {patient, offers} of waiting) {
      offers.forEach(({team}, index) => {
        if (team.some((nurse) => taken.team.includes(nurse))) offers[index] = ask(patient, team[0]);
      });
    }
  }
}
