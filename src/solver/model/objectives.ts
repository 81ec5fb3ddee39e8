import {sum} from "../lists.js";
import {nursesByPatient, tourMinutes, type Plan} from "./plan.js";
import type {Week} from "./week.js";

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
  /** u + 10w. */
  readonly cost: number;
  /** u + loyalty + 10w. */
  readonly f: number;
  /** The root mean square of the workloads, which falls with less work and with better balance. It breaks ties. */
  readonly rms: number;
}

/** The thesis's α0, α1 and α2. */
export interface Weights {
  readonly u: number;
  readonly loyalty: number;
  readonly w: number;
}

export const THESIS_WEIGHTS: Weights = {u: 1, loyalty: 1, w: 10};

/** Sums of fractional minutes that differ by less than this are equal. */
export const TOLERANCE = 1e-7;

export function weightedScore({u, loyalty, w}: Pick<Objectives, keyof Weights>, weights: Weights): number {
  return weights.u * u + weights.loyalty * loyalty + weights.w * w;
}

export function withTotals({u, w, loyalty, balance, rms}: Omit<Objectives, "cost" | "f">): Objectives {
  const cost = u + THESIS_WEIGHTS.w * w;
  return {u, w, loyalty, balance, cost, f: cost + loyalty, rms};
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

export function objectivesFrom(week: Week, minutesBySlot: ArrayLike<number>, loyalty: number): Objectives {
  const loads = workloads(week, minutesBySlot).filter((_, nurse) => week.nurses[nurse].dayCount > 0);
  const count = Math.max(loads.length, 1);
  const mean = loads.reduce((total, load) => total + load, 0) / count;
  const balance = loads.reduce((total, load) => total + (load - mean) * (load - mean), 0) / count;
  const u = loads.reduce((most, load) => Math.max(most, load), 0);
  let w = 0;
  for (let slot = 0; slot < minutesBySlot.length; slot++) {
    w = Math.max(w, minutesBySlot[slot] - week.shiftMinutes);
  }
  return withTotals({u, w, loyalty, balance, rms: Math.sqrt(mean * mean + balance)});
}

export function minutesBySlot(week: Week, plan: Plan): number[] {
  return plan.map((tour) => tourMinutes(week, tour));
}

/** The plain scorer. Every faster way of scoring is tested against it. */
export function scorePlan(week: Week, plan: Plan): Objectives {
  const loyalty = sum(nursesByPatient(week, plan).map((nurses) => Math.max(nurses.size - 1, 0)));
  return objectivesFrom(week, minutesBySlot(week, plan), loyalty);
}

/** Minutes by which the longest tour passes the week's hard limit on overtime. */
export function excessOvertime(week: Week, {w}: Pick<Objectives, "w">): number {
  return w > week.maxOvertimeMinutes + TOLERANCE ? w - week.maxOvertimeMinutes : 0;
}
