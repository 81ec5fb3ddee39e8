import {excessOverLimits, TOLERANCE, weightedScore, type Objectives, type Weights} from "../model/objectives.js";
import {hasDay} from "../model/days.js";
import {nurseOf, type Plan} from "../model/plan.js";
import {brokenRules} from "../model/rules.js";
import {mayGive, travelMinutes, type Week} from "../model/week.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import {bestOf} from "../search/best-plan.js";
import {Admission} from "./admission.js";
import {Handles, Patient, Tour, Visit, type Nurse} from "./handles.js";
import {removalSaving, type Insertion} from "./insertion.js";
import {Ledger, NOWHERE} from "./ledger.js";
import {loadPlan} from "./loading.js";
import {Placing} from "./placing.js";
import {Scoring} from "./scoring.js";

/** A place for a visit, and the minutes of driving and care that it adds there. */
export interface Place extends Insertion {
  readonly tour: Tour;
}

/** Times of day, in minutes after midnight, and the minutes of waiting and of lateness. */
export type VisitTimes = Readonly<Record<"arrives" | "start" | "end" | "wait" | "late", number>>;
export type TourTimes = Readonly<Record<"leaves" | "returns" | "overtime", number>>;

/** What joins a draft to a run. */
export interface DraftRun {
  readonly weights?: Weights;
  readonly onOffer?: (candidate: ScoredPlan) => void;
  readonly judge?: (candidate: ScoredPlan) => ScoredPlan;
}

/**
 * A plan under edit. It is scored incrementally, goes back with `undo`, and knows every rule of its week.
 * The thesis's engine is written on it, and so is a search of your own.
 */
export class Draft {
  /** Every visit of the week, in the plan or not. */
  readonly visits: Visit[];
  /** Every shift on duty, with visits or without: nurse by nurse, and then by day. */
  readonly tours: Tour[];
  readonly nurses: Nurse[];
  readonly patients: Patient[];
  /** The week as the solver holds it, in which patients, nurses, services and days are positions in lists. */
  readonly week: Week;
  /** Those of the run. */
  readonly weights: Weights;
  readonly #run: DraftRun;
  readonly #ledger: Ledger;
  readonly #all: Handles;
  readonly #admission: Admission;
  readonly #placing: Placing;
  readonly #scoring: Scoring;

  constructor(week: Week, plan?: Plan, run: DraftRun = {}) {
    this.week = week;
    this.weights = run.weights ?? week.weights;
    this.#run = run;
    this.#ledger = new Ledger(week);
    this.#all = new Handles(this.#ledger);
    this.#admission = new Admission(this.#ledger);
    this.#scoring = new Scoring(this.#ledger);
    this.#placing = new Placing(this.#ledger, this.#scoring, this.weights);
    this.visits = [...this.#all.visits];
    this.tours = [...this.#all.tours];
    this.nurses = [...this.#all.nurses];
    this.patients = [...this.#all.patients];
    if (plan) this.load({plan});
    this.#ledger.mark();
  }

  /**
   * The tours that a visit may join without breaking a rule, its own included. A visit that is out of the plan has to
   * go somewhere: if the hard limits leave it no tour, these are the tours that keep all the other rules.
   */
  toursFor(visit: Visit): Tour[] {
    const index = indexOf(visit);
    const own = this.#ledger.slotOf[index];
    const days = this.#admission.daysFor(index);
    const admitted = this.#all.tours.filter(({slot}) => slot === own || this.#admission.admits(index, slot, days));
    const fitting = admitted.filter(({slot}) => slot === own || this.#placing.fits(index, slot));
    return fitting.length > 0 ? fitting : admitted;
  }

  /** Whether a visit may fall on a tour's day and go to its nurse. It is much quicker than `toursFor`, and asks no limits. */
  allows(visit: Visit, tour: Tour): boolean {
    return this.#admission.admits(indexOf(visit), slotOf(tour));
  }

  /** The position in a tour where a visit adds least. In a week with times, lateness and overtime count too. */
  placeIn(visit: Visit, tour: Tour): Place {
    const {position, added} = this.#placing.best(indexOf(visit), slotOf(tour));
    return {tour: this.#all.bySlot[tour.slot], position, added};
  }

  /** Of these tours, other than its own, the place that adds fewest minutes and keeps within the shift, if there is one. */
  cheapestPlace(visit: Visit, tours: readonly Tour[] = this.#all.tours): Place | undefined {
    const index = indexOf(visit);
    if (this.week.timed) return this.#cheapestInTime(index, tours);
    const {service} = visit;
    const {slotOf, routes} = this.#ledger;
    const own = slotOf[index];
    const days = this.#admission.daysFor(index);
    let best = NOWHERE;
    let least = Infinity;
    for (let at = 0; at < tours.length; at++) {
      const {slot, day, nurse, shiftMinutes} = tours[at];
      if (!hasDay(days, day) || slot === own || !mayGive(service, nurse.index)) continue;
      const route = routes[slot];
      const most = shiftMinutes + TOLERANCE;
      if (route.minutes + (service.minutes - route.longestLeg) > most) continue;
      const added = route.leastAdded(service);
      if (added >= least || route.minutes + added > most) continue;
      best = slot;
      least = added;
    }
    return best === NOWHERE ? undefined : {tour: this.#all.bySlot[best], position: routes[best].position, added: least};
  }

  #cheapestInTime(visit: number, tours: readonly Tour[]): Place | undefined {
    const {slotOf, minutes} = this.#ledger;
    let best: Place | undefined;
    for (const {slot, shiftMinutes} of tours) {
      if (slot === slotOf[visit] || !this.#admission.admits(visit, slot)) continue;
      const {position, added} = this.#placing.best(visit, slot);
      if (added >= (best?.added ?? Infinity) || minutes[slot] + added > shiftMinutes + TOLERANCE) continue;
      if (this.#placing.fits(visit, slot)) best = {tour: this.#all.bySlot[slot], position, added};
    }
    return best;
  }

  /** The minutes of driving and care that its tour would lose without this visit. */
  saving(visit: Visit): number {
    const slot = this.#ledger.slotOf[indexOf(visit)];
    if (slot === NOWHERE) return 0;
    const {home} = this.week.nurses[nurseOf(this.week, slot)];
    return removalSaving(this.week, this.#ledger.plan[slot], this.#ledger.positionOf(visit.index), home);
  }

  /** The minutes of a drive. A tour stands for the place where it begins and ends. */
  drive(from: Visit | Patient | Tour, to: Visit | Patient | Tour): number {
    return travelMinutes(this.week, this.#placeOf(from), this.#placeOf(to));
  }

  /** When a visit of the plan takes place, or when a tour begins and ends. */
  times(visit: Visit): VisitTimes;
  times(tour: Tour): TourTimes;
  times(of: Visit | Tour): VisitTimes | TourTimes {
    if (of instanceof Tour) {
      const {leaves, returns, overtime} = this.#scoring.timetableOf(of.day).tours[of.slot];
      return {leaves, returns, overtime};
    }
    const {tour, position} = this.#placed(of);
    const {arrives, start, end, wait, late} = this.#scoring.timetableOf(tour.day).tours[tour.slot].visits[position];
    return {arrives, start, end, wait, late};
  }

  /** The visits that are out of the plan. */
  unplaced(): Visit[] {
    return this.#ledger.unplaced === 0 ? [] : this.#all.visits.filter(({tour}) => !tour);
  }

  /** Whether every visit is in the plan. A week of version 3 may leave some open, at a price, but not half of a linked pair. */
  isWhole(): boolean {
    const {unplaced, days} = this.#ledger;
    const {version, links} = this.week;
    return unplaced === 0 || (version >= 3 && links.every(({first, second}) => days[first] === days[second]));
  }

  /** Moves a visit to a tour: to this position from 0, or else to the one that adds least. Throws if `allows` says no. */
  move(visit: Visit, tour: Tour, position?: number): void {
    const index = indexOf(visit);
    const slot = slotOf(tour);
    const stays = this.#ledger.slotOf[index] === slot;
    if (!stays) this.#demand(index, slot);
    const last = this.#ledger.plan[slot].length - (stays ? 1 : 0);
    if (position !== undefined && !(Number.isInteger(position) && position >= 0 && position <= last)) {
      throw new RangeError(`The position must be a whole number from 0 to ${last} in this tour, not ${position}.`);
    }
    this.#ledger.put(index, slot, position ?? this.#placing.best(index, slot).position);
  }

  /** Takes a visit out of the plan. No run keeps a plan that is not whole. */
  remove(visit: Visit): void {
    this.#ledger.put(indexOf(visit), NOWHERE);
  }

  /** Puts a visit that is out of the plan into a tour, as `move` does. */
  insert(visit: Visit, tour: Tour, position?: number): void {
    this.move(visit, tour, position);
  }

  /** Gives each of two visits the other's place, if the rules on days and nurses allow it. Says whether they did. */
  swap(a: Visit, b: Visit): boolean {
    const [first, second] = [this.#placed(a), this.#placed(b)].sort((x, y) => x.position - y.position);
    if (a.index === b.index) return true;
    return this.nested(() => {
      this.remove(a);
      this.remove(b);
      for (const [{visit}, {tour, position}] of [
        [second, first],
        [first, second]
      ]) {
        if (!this.allows(visit, tour)) {
          this.undo();
          return false;
        }
        this.move(visit, tour, position);
      }
      return true;
    });
  }

  /** Gives a tour's own visits a new order, as 2-opt does. */
  reorder(tour: Tour, visits: readonly Visit[]): void {
    const slot = slotOf(tour);
    const {order, slotOf: slots} = this.#ledger;
    const indexes = visits.map(indexOf);
    const own = new Set(indexes.filter((visit) => slots[visit] === slot));
    if (own.size !== indexes.length || own.size !== order[slot].length) {
      throw new Error("draft.reorder takes each of the tour's visits once. To change what a tour holds, use move.");
    }
    indexes.forEach((visit, position) => order[slot][position] !== visit && this.#ledger.put(visit, slot, position));
  }

  /** Every term, with your own, as planned. `cost` and `f` are under the week's weights, as in a result. */
  objectives(): Objectives {
    return this.#scoring.objectives();
  }

  /** The weighted sum that the run minimises, as planned. It is Infinity if nurses would wait on each other without end. */
  score(): number {
    return this.#scoring.stuck() ? Infinity : weightedScore(this.objectives(), this.weights);
  }

  /** The score over the run's scenarios, under its noise and risk. In a method that does not simulate, `score()`. */
  simulatedScore(): number {
    if (!this.#run.judge || this.#scoring.stuck()) return this.score();
    return weightedScore(judged(this.#run.judge(this.snapshot())), this.weights);
  }

  /** Minutes by which the plan passes the week's hard limits. A run keeps such a plan only until it has a nearer one. */
  excess(): number {
    return excessOverLimits(this.week, this.objectives());
  }

  /** Every rule that the plan breaks, in words. It is slow, and meant for finding out what went wrong. */
  faults(): string[] {
    return brokenRules(this.week, this.#ledger.plan).map(({message}) => message);
  }

  /** Makes this the plan that `undo` returns to, and offers it to the run's best plan or pool. */
  commit(): void {
    this.checkpoint();
    this.offer();
  }

  /** Makes this the plan that `undo` returns to, without offering it. */
  checkpoint(): void {
    this.#ledger.mark();
  }

  /** Goes back to the last commit. */
  undo(): void {
    this.#ledger.rewind();
  }

  /** Offers the plan to the run without committing it. One that is not whole, or has no timetable, is not kept. */
  offer(): void {
    if (this.isWhole() && !this.#scoring.stuck()) this.#run.onOffer?.(this.snapshot());
  }

  /** Within `edit`, `undo` goes back no further than to here. Afterwards it still goes back to the commit before. */
  nested<T>(edit: () => T): T {
    return this.#ledger.nested(edit);
  }

  /** The plan as it stands, with its objectives. It is far cheaper than a copy, and `load` brings it back. */
  snapshot(): ScoredPlan {
    return {plan: this.#ledger.plan.slice(), objectives: this.objectives()};
  }

  /** Of some snapshots, the one that the run would prefer as its best plan. */
  bestOf(snapshots: readonly ScoredPlan[]): ScoredPlan {
    return bestOf(this.week, this.weights, snapshots);
  }

  /** Becomes a snapshot, a plan that the run has kept, or another draft. This is an edit, which `undo` takes back. */
  load(source: Draft | Pick<ScoredPlan, "plan">): void {
    const plan = source instanceof Draft ? source.#ledger.plan.slice() : source?.plan;
    loadPlan(this.#all, plan, (visit, slot) => this.#demand(visit, slot, this.#admission.daysFor(visit, false)));
  }

  /** A draft of its own with this plan, for a population. Its commits go to the same run, and each takes the other's handles. */
  copy(): Draft {
    const copy = new Draft(this.week, undefined, this.#run);
    this.#ledger.order.forEach((visits, slot) => visits.forEach((visit, at) => copy.#ledger.put(visit, slot, at)));
    copy.#ledger.mark();
    return copy;
  }

  #demand(visit: number, slot: number, days?: number): void {
    if (this.#admission.admits(visit, slot, days)) return;
    const {nurse, day} = this.#all.bySlot[slot];
    const refusal = `${this.#all.visits[visit].service.id} cannot join ${nurse.id} on ${this.week.days[day]}`;
    throw new Error(`${refusal}: ${this.#admission.objection(visit, slot)}. Choose from draft.toursFor(visit).`);
  }

  #placed(given: Visit): {visit: Visit; tour: Tour; position: number} {
    const visit = this.#all.visits[indexOf(given)];
    if (!visit.tour) throw new Error(`This visit of ${visit.service.id} is out of the plan. Insert it first.`);
    return {visit, tour: visit.tour, position: visit.position};
  }

  #placeOf(stop: Visit | Patient | Tour): number {
    if (stop instanceof Tour) return this.week.nurses[stop.nurse.index].home;
    return stop instanceof Patient ? stop.index + 1 : this.#all.visits[indexOf(stop)].service.place;
  }
}

function indexOf(visit: Visit): number {
  if (visit instanceof Visit) return visit.index;
  throw new TypeError(`The draft wants one of draft.visits here, and was given ${describe(visit)}.`);
}

function slotOf(tour: Tour): number {
  if (tour instanceof Tour) return tour.slot;
  throw new TypeError(`The draft wants one of draft.tours here, and was given ${describe(tour)}.`);
}

function describe(value: unknown): string {
  if (value instanceof Visit) return "a visit";
  if (value instanceof Tour) return "a tour";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "something else" : String(value);
}
