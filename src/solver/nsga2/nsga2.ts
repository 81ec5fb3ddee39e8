import type {Given} from "../draft/given.js";
import type {ScoredPlan} from "../search/archive.js";
import type {SearchGiven} from "../search/own-method.js";
import {localSearch} from "../thesis/local-search.js";
import {drawPatients, reinsertPatients, worstServedFirst} from "../thesis/perturbation.js";
import {rankByFrontAndCrowding, type Member} from "./ranking.js";

export interface Nsga2Parameters {
  readonly population?: number;
  /** The chance that a child has two parents. */
  readonly crossover?: number;
  /** The largest share of the patients that a mutation plans afresh. */
  readonly mutation?: number;
  /** The chance that a child gets the thesis's local search. At 0 this is the textbook's algorithm. */
  readonly improvement?: number;
}

/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002). Each generation breeds as many children as it has members, and
 * the better half of them all lives on. An iteration is one child, and every child is offered to the run's pool.
 */
export function* nsga2(given: SearchGiven & Nsga2Parameters): Generator<void> {
  const {draft, random, objectives, population = 6, crossover = 0.3, mutation = 0.25, improvement = 1} = given;
  if (!(population >= 1)) throw new RangeError(`NSGA-II needs a population of 1 or more, not ${population}.`);
  const unknown = objectives.find((name) => !(name in draft.objectives()));
  if (unknown) {
    throw new Error(`NSGA-II selects on plans as planned, which have no "${unknown}". Choose other objectives.`);
  }
  const born = (): ScoredPlan & Member => ({...draft.snapshot(), excess: draft.excess()});
  if (improvement > 0) localSearch(given);
  let parents = [born()];
  // The parents stand in order of merit, so of two drawn at random the earlier wins.
  const tournament = (): ScoredPlan => parents[Math.min(random.below(parents.length), random.below(parents.length))];

  for (;;) {
    const family = [...parents];
    for (let child = 0; child < population; child++) {
      draft.load(tournament());
      if (random() < crossover) inheritCaseload(given, tournament());
      mutate(given, mutation);
      if (random() < improvement) localSearch(given);
      draft.commit();
      family.push(born());
      yield;
    }
    // Twins would soon fill the population.
    const distinct = new Map(family.map((plan) => [objectives.map((name) => plan.objectives[name]).join(), plan]));
    parents = rankByFrontAndCrowding([...distinct.values()], objectives).slice(0, population);
  }
}

/** Crossover: the patients whom one nurse sees in the other parent get the nurses and days that they have there. */
function inheritCaseload({draft, random}: Given, {plan}: ScoredPlan): void {
  const services = random.pick(draft.nurses).tours.flatMap(({slot}) => plan[slot]);
  const patients = new Set(services.map((service) => draft.patients[draft.week.services[service].patient]));
  const visits = [...patients].flatMap((patient) => patient.visits);
  for (const visit of visits) draft.remove(visit);
  for (const tour of draft.tours) {
    for (const service of plan[tour.slot]) {
      const visit = visits.find((each) => !each.tour && each.service === draft.week.services[service]);
      if (visit) draft.insert(visit, tour);
    }
  }
}

/** Mutation: some patients, mostly of those with many nurses, are planned afresh, or are offered to one nurse. */
function mutate({draft, random}: Given, share: number): void {
  const most = Math.ceil(share * draft.patients.length);
  const patients = drawPatients(worstServedFirst(draft, random), 1 + random.below(most), 0.02, random);
  if (random() < 0.5) return reinsertPatients(draft, patients);
  for (const patient of patients) {
    const {tours} = random.pick(random() < 0.7 ? patient.nurses : draft.nurses);
    for (const visit of patient.visits) {
      const place = draft.cheapestPlace(visit, tours);
      if (place) draft.move(visit, place.tour, place.position);
    }
  }
}
