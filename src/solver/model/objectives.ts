import {highest, sum} from "../lists.js";
import {workloadMoments, workloadOf, type Figures} from "./figures.js";
import {nurseOf, nursesByPatient, slotMinutes, type Plan} from "./plan.js";
import {termsOf} from "./terms/index.js";
import {planTimetable, type TimedTour} from "./timetable.js";
import type {Week, Weights} from "./week.js";

export {THESIS_WEIGHTS, type Weights} from "./weights.js";

/** The value of each term of a week, by name. Every week has these: see terms/ for what they are. */
export type TermValues = Weights & {readonly balance: number};

export type StatedObjectives = TermValues & {
  /** Every term but loyalty, under the week's weights. In the thesis, u + 10w. */
  readonly cost: number;
  /** Cost and the weighted loyalty. In the thesis, u + loyalty + 10w. */
  readonly f: number;
};

/** How good a plan is. Lower is better in every one. */
export type Objectives = StatedObjectives & {
  /** The root mean square of the workloads, which falls with less work and with better balance. It breaks ties. */
  readonly rms: number;
};

/** Sums of fractional minutes that differ by less than this are equal. */
export const TOLERANCE = 1e-7;

export function weightedScore(terms: Weights, weights: Weights): number {
  return weights.u * terms.u + weights.loyalty * terms.loyalty + weights.w * terms.w + scoreOfTheRest(terms, weights);
}

/** Summed apart from the thesis's three, since replays depend on the last digit. */
function scoreOfTheRest(terms: Weights, weights: Weights): number {
  let score = 0;
  for (const name in weights) {
    if (name !== "u" && name !== "loyalty" && name !== "w" && weights[name] > 0) {
      score += weights[name] * (terms[name] ?? 0);
    }
  }
  return score;
}

/** Adds cost and f, under the week's weights. */
export function withTotals({weights}: Week, terms: TermValues & {readonly rms: number}): Objectives {
  const cost = weights.u * terms.u + weights.w * terms.w + scoreOfTheRest(terms, weights);
  return {...terms, cost, f: cost + weights.loyalty * terms.loyalty};
}

/** Every term of the week, and the totals. */
export function objectivesOf(figures: Figures): Objectives {
  const terms: Record<string, number> = {};
  for (const term of termsOf(figures.week)) terms[term.name] = term.measure(figures);
  const {mean, variance} = workloadMoments(figures);
  terms.rms = Math.sqrt(mean * mean + variance);
  return withTotals(figures.week, terms as Objectives);
}

function minutesByNurse(week: Week, minutesBySlot: ArrayLike<number>): Float64Array {
  const minutes = new Float64Array(week.nurses.length);
  for (let slot = 0; slot < minutesBySlot.length; slot++) minutes[nurseOf(week, slot)] += minutesBySlot[slot];
  return minutes;
}

/** Each nurse's u_n, given the minutes of every tour. */
export function workloads(week: Week, minutesBySlot: ArrayLike<number>): number[] {
  const figures = {week, nurseMinutes: minutesByNurse(week, minutesBySlot)};
  return week.nurses.map((_, nurse) => workloadOf(figures, nurse));
}

/** The thesis's objectives of a whole plan in which nobody waits or is late, from the minutes of its tours. */
export function objectivesFrom(
  week: Week,
  minutesBySlot: ArrayLike<number>,
  loyalty: number,
  nurseMinutes = minutesByNurse(week, minutesBySlot)
): Objectives {
  const figures = {week, nurseMinutes};
  const {mean, variance: balance} = workloadMoments(figures);
  let [u, w, minutes] = [0, 0, 0];
  for (let nurse = 0; nurse < week.nurses.length; nurse++) {
    if (week.nurses[nurse].dayCount > 0) u = Math.max(u, workloadOf(figures, nurse));
  }
  for (let slot = 0; slot < minutesBySlot.length; slot++) {
    w = Math.max(w, minutesBySlot[slot] - week.shifts[slot].minutes);
    minutes += minutesBySlot[slot];
  }
  const travel = Math.max(0, minutes - week.careMinutes);
  const rms = Math.sqrt(mean * mean + balance);
  // With every key in place, the copy that `withTotals` makes is much quicker.
  return withTotals(week, {u, w, loyalty, balance, travel, lateness: 0, maxLateness: 0, rms, cost: 0, f: 0});
}

export function minutesBySlot(week: Week, plan: Plan): number[] {
  return plan.map((_, slot) => slotMinutes(week, plan, slot));
}

function waitingOf({visits, break: pause}: TimedTour): number {
  const waitsForBreak = pause?.position === visits.length ? pause.start - visits.at(-1)!.end : 0;
  return sum(visits.map(({wait}) => wait)) + waitsForBreak;
}

/** A plan's figures, worked out from its timetable. */
export function figuresOf(week: Week, plan: Plan, {tours} = planTimetable(week, plan)): Figures {
  const minutes = minutesBySlot(week, plan);
  const visits = tours.flatMap((tour) => tour.visits);
  const starts = week.services.map((): number[] => []);
  for (const {service, start} of visits) starts[service].push(start);
  const bySlot = (value: (tour: TimedTour, slot: number) => number): Float64Array => new Float64Array(tours.map(value));
  return {
    week,
    plan: () => plan,
    nurseMinutes: minutesByNurse(week, minutes),
    visits: bySlot((tour) => tour.visits.length),
    // Sums that never pass through a time of day keep their last digits, on which replays depend.
    overtime: bySlot((tour, slot) =>
      week.timed ? tour.overtime : Math.max(0, minutes[slot] - week.shifts[slot].minutes)
    ),
    waiting: bySlot(waitingOf),
    breakMinutes: bySlot((tour, slot) => (tour.break ? week.shifts[slot].break!.minutes : 0)),
    worstLateness: bySlot((tour) => highest(tour.visits.map(({late}) => late))),
    given: new Float64Array(starts.map(({length}) => length)),
    startRange: new Float64Array(
      starts.map((times) => (times.length > 1 ? Math.max(...times) - Math.min(...times) : 0))
    ),
    travel: sum(visits.map(({travel}) => travel)) + sum(tours.map(({back}) => back)),
    lateness: sum(visits.map(({late}) => late)),
    extraNurses: sum(nursesByPatient(week, plan).map((nurses) => Math.max(nurses.size - 1, 0))),
    unpreferredVisits: visits.filter(({service, slot}) => week.services[service].preferred?.[nurseOf(week, slot)] === 0)
      .length
  };
}

/** The plain scorer. Every faster way of scoring is tested against it. */
export function scorePlan(week: Week, plan: Plan): Objectives {
  return objectivesOf(figuresOf(week, plan));
}

/** Minutes by which the longest tour passes the week's hard limit on overtime. */
export function excessOvertime(week: Week, {w}: Pick<Objectives, "w">): number {
  return w > week.maxOvertimeMinutes + TOLERANCE ? w - week.maxOvertimeMinutes : 0;
}

/** How far a plan is past all the week's hard limits. No saving makes up for any of it. */
export function excessOverLimits(week: Week, objectives: Weights): number {
  let excess = excessOvertime(week, objectives);
  for (const [term, most] of week.limits) if (objectives[term] > most + TOLERANCE) excess += objectives[term] - most;
  return excess;
}
