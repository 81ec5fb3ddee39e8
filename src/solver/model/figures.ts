import type {Plan} from "./plan.js";
import type {Week} from "./week.js";

/**
 * What a plan comes to, tour by tour and service by service. Terms are computed from these alone, so the plain scorer,
 * the simulation and a search that keeps them up to date all share one definition of each term.
 */
export interface Figures {
  readonly week: Week;
  /** For a term that needs more than these figures. It may be slow. */
  plan(): Plan;

  /** By nurse: her care and driving in the whole week. */
  readonly nurseMinutes: Float64Array;

  /** By slot. `waiting` is the minutes between her first visit and her return that are not care, driving or a break. */
  readonly visits: Float64Array;
  readonly overtime: Float64Array;
  readonly waiting: Float64Array;
  readonly breakMinutes: Float64Array;
  readonly worstLateness: Float64Array;

  /** By service: how many visits it gets, and the minutes from its earliest start of the week to its latest. */
  readonly given: Float64Array;
  readonly startRange: Float64Array;

  /** Over the whole week. */
  readonly travel: number;
  readonly lateness: number;
  readonly extraNurses: number;
  readonly unpreferredVisits: number;
}

/** A nurse's u_n: her minutes per day on duty. It is 0 for one who is never on duty. */
export function workloadOf({week, nurseMinutes}: Pick<Figures, "week" | "nurseMinutes">, nurse: number): number {
  return nurseMinutes[nurse] / Math.max(week.nurses[nurse].dayCount, 1);
}

/** The mean and the population variance of the workloads of those who are ever on duty. */
export function workloadMoments(figures: Pick<Figures, "week" | "nurseMinutes">): {mean: number; variance: number} {
  const {nurses} = figures.week;
  let [count, total, squares] = [0, 0, 0];
  for (let nurse = 0; nurse < nurses.length; nurse++) {
    if (nurses[nurse].dayCount === 0) continue;
    count++;
    total += workloadOf(figures, nurse);
  }
  const mean = total / Math.max(count, 1);
  for (let nurse = 0; nurse < nurses.length; nurse++) {
    const deviation = workloadOf(figures, nurse) - mean;
    if (nurses[nurse].dayCount > 0) squares += deviation * deviation;
  }
  return {mean, variance: squares / Math.max(count, 1)};
}
