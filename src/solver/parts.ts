// The parts from which the thesis's method is built, and from which a reader builds hers. All of it runs in a worker.
export type {Draft, Place, TourTimes, VisitTimes} from "./draft/draft.js";
export type {Given, Move} from "./draft/given.js";
export type {Nurse, Patient, Tour, Visit} from "./draft/handles.js";
export {lowest, range} from "./lists.js";
export {TOLERANCE} from "./model/objectives.js";
export {nsga2} from "./nsga2/nsga2.js";
export {rankByFrontAndCrowding} from "./nsga2/ranking.js";
export {seededRandom, type Dice} from "./random.js";
export {judged, type ScoredPlan as Snapshot} from "./search/archive.js";
export {covers, dominates} from "./search/dominance.js";
export type {Parts, SearchGiven} from "./search/own-method.js";
export type {PlanView} from "./search/own-terms.js";
export {addToPool, pickFromPool} from "./search/pool-rules.js";
export {simulate} from "./simulation/average.js";
export {cheapestMove} from "./thesis/cheapest-move.js";
export {construct} from "./thesis/construction.js";
export {localSearch} from "./thesis/local-search.js";
export {MOVES, stagesOf} from "./thesis/moves.js";
export {perturb, reinsertPatients} from "./thesis/perturbation.js";
export {relieveBusiestNurse} from "./thesis/relieve-busiest.js";
export {reuniteWithIdlestNurse, reuniteWithMainNurse} from "./thesis/reunite.js";
export {shortenLongestTour} from "./thesis/shorten-longest.js";

// The steps of the construction. It makes tours before it knows their nurses, so they are plain lists of positions in `week.services`.
export {cheapestInsertion} from "./draft/insertion.js";
export {tourMinutes} from "./model/plan.js";
export {assignToursToNurses} from "./thesis/assignment.js";
export {putOnEarlierDay} from "./thesis/earlier-days.js";
export {afterVisit, deadline} from "./thesis/priority.js";
export {clarkeAndWright} from "./thesis/savings.js";
