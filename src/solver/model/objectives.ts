import {highest, sum} from "../lists.js";
import {nurseOf, nursesByPatient, slotMinutes, type Plan} from "./plan.js";
import {planTimetable} from "./timetable.js";
import type {Week} from "./week.js";
import type {Weights} from "./weights.js";

export {THESIS_WEIGHTS, type Weights} from "./weights.js";

/** How good a plan is. Lower is better in every one. */
export interface Objectives {
  /** The largest workload u_n: a nurse's minutes per day on duty. */
  readonly u: number;
  /** The largest overtime of any tour. */
  readonly w: number;
  /** Each patient's nurses beyond the first, summed. */
  readonly loyalty: number;
  /** The population variance of the workloads. */
  readonly balance: number;
  /** The minutes of all drives. */
  readonly travel: number;
  /** Minutes by which visits start after their windows close: the sum, and the worst. */
  readonly lateness: number;
  readonly maxLateness: number;
  /** Every term but loyalty, under the week's weights. In the thesis, u + 10w. */
  readonly cost: number;
  /** Cost and the weighted loyalty. In the thesis, u + loyalty + 10w. */
  readonly f: number;
  /** The root mean square of the workloads, which falls with less work and with better balance. It breaks ties. */
  readonly rms: number;
}

/** Sums of fractional minutes that differ by less than this are equal. */
export const TOLERANCE = 1e-7;

export function weightedScore(terms: Pick<Objectives, keyof Weights>, weights: Weights): number {
  return weights.u * terms.u + weights.loyalty * terms.loyalty + weights.w * terms.w + scoreOfTheRest(terms, weights);
}

function scoreOfTheRest(
  {travel, lateness, maxLateness}: Omit<Weights, "u" | "loyalty" | "w">,
  weights: Weights
): number {
  return weights.travel * travel + weights.lateness * lateness + weights.maxLateness * maxLateness;
}

/** Adds cost and f, under the week's weights. */
export function withTotals({weights}: Week, terms: Omit<Objectives, "cost" | "f">): Objectives {
  const {u, w, loyalty, balance, travel, lateness, maxLateness, rms} = terms;
  const cost = weights.u * u + weights.w * w + scoreOfTheRest(terms, weights);
  return {u, w, loyalty, balance, travel, lateness, maxLateness, cost, f: cost + weights.loyalty * loyalty, rms};
}

/** Each nurse's u_n, given the minutes of every tour. It is 0 for a nurse who is never on duty. */
export function workloads(week: Week, minutesBySlot: ArrayLike<number>): number[] {
  const dayCount = week.days.length;
  return week.nurses.map((nurse, index) => {
    let minutes = 0;
    for (let day = 0; day < dayCount; day++) minutes += minutesBySlot[index * dayCount + day];
    return minutes / Math.max(nurse.dayCount, 1);
  });
}

/** The objectives of a whole plan in which nobody waits or is late, from the minutes of its tours. */
export function objectivesFrom(week: Week, minutesBySlot: ArrayLike<number>, loyalty: number): Objectives {
  const loads = workloads(week, minutesBySlot).filter((_, nurse) => week.nurses[nurse].dayCount > 0);
  const count = Math.max(loads.length, 1);
  const mean = loads.reduce((total, load) => total + load, 0) / count;
  const balance = loads.reduce((total, load) => total + (load - mean) * (load - mean), 0) / count;
  const u = loads.reduce((most, load) => Math.max(most, load), 0);
  let w = 0;
  let minutes = 0;
  for (let slot = 0; slot < minutesBySlot.length; slot++) {
    w = Math.max(w, minutesBySlot[slot] - week.nurses[nurseOf(week, slot)].shiftMinutes);
    minutes += minutesBySlot[slot];
  }
  const travel = Math.max(0, minutes - week.careMinutes);
  const rms = Math.sqrt(mean * mean + balance);
  return withTotals(week, {u, w, loyalty, balance, travel, lateness: 0, maxLateness: 0, rms});
}

export function minutesBySlot(week: Week, plan: Plan): number[] {
  return plan.map((_, slot) => slotMinutes(week, plan, slot));
}

/** The plain scorer. Every faster way of scoring is tested against it. */
export function scorePlan(week: Week, plan: Plan): Objectives {
  const loyalty = sum(nursesByPatient(week, plan).map((nurses) => Math.max(nurses.size - 1, 0)));
  const untimed = objectivesFrom(week, minutesBySlot(week, plan), loyalty);
  const {tours} = planTimetable(week, plan);
  const visits = tours.flatMap((tour) => tour.visits);
  return withTotals(week, {
    ...untimed,
    // Sums that never pass through a time of day keep their last digits, on which replays depend.
    w: week.timed ? highest(tours.map(({overtime}) => overtime)) : untimed.w,
    travel: sum(visits.map(({travel}) => travel)) + sum(tours.map(({back}) => back)),
    lateness: sum(visits.map(({late}) => late)),
    maxLateness: highest(visits.map(({late}) => late))
  });
}

/** Minutes by which the longest tour passes the week's hard limit on overtime. */
export function excessOvertime(week: Week, {w}: Pick<Objectives, "w">): number {
  return w > week.maxOvertimeMinutes + TOLERANCE ? w - week.maxOvertimeMinutes : 0;
}
