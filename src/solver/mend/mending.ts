import type {Plan} from "../model/plan.js";
import type {Week} from "../model/week.js";
import {keepsPool, type Settings} from "../settings.js";

/** A service in the tour of one nurse on one day. */
export interface Visit {
  readonly service: number;
  readonly slot: number;
}

/** What a search needs to repair a plan for a week that has changed. */
export interface Mending {
  /** Tours before this day stay exactly as they are. */
  readonly fromDay: number;
  /** Visits of `fromDay` that were due before this minute stay too, and nothing new starts before it. 0 for the whole day. */
  readonly fromMinute: number;
  /**
   * The old plan in the changed week's positions, with only the visits that are still valid where they are. Those
   * that it lacks, one half of a linked pair among them, have a day from `fromDay` on and a nurse left for them.
   * From version 3 it has its appointments, and what it lacks may have to stay open.
   */
  readonly previous: Plan;
  /** When each coming visit was due, be it in `previous` or not. Empty before version 3. */
  readonly formerStarts: readonly {readonly service: number; readonly day: number; readonly start: number}[];
  /** Visits of `previous` that keep their nurse and day. */
  readonly locked: readonly Visit[];
  /** What the search pays for each visit that `countChanges` counts. It is no part of f. */
  readonly changePrice: number;
  /** No more visits than this may change, unless the limit on overtime needs it. It can be Infinity. */
  readonly mostChanges: number;
}

export const DEFAULT_CHANGE_PRICE = 1;

/** In a roster, a change is worth an hour of driving. */
export function usualChangePrice({version, weights}: Pick<Week, "version" | "weights">): number {
  return version < 3 ? DEFAULT_CHANGE_PRICE : Math.max(DEFAULT_CHANGE_PRICE, 60 * weights.travel);
}

/** Starts that differ by less than this many minutes are the same to a patient. */
export const SAME_TIME = 0.5;

/** The usual time limit. A repair is local, and needs less time than a whole plan. */
export const MENDING_SECONDS = 1;

/** The visits that are in a tour where `previous` does not have them, or that are due at another time. */
export function countChanges(previous: Plan, plan: Plan): number {
  let changes = 0;
  plan.forEach((tour, slot) => {
    const [before, after] = [previous.appointments?.[slot]?.starts, plan.appointments?.[slot]?.starts];
    tour.forEach((service, stop) => {
      const former = previous[slot].indexOf(service);
      if (former < 0 || (before && after && Math.abs(before[former] - after[stop]) >= SAME_TIME)) changes++;
    });
  });
  return changes;
}

/** Why a run with these settings cannot mend a plan. Empty if it can. */
export function mendingFaults({engine, method}: Pick<Settings, "engine" | "method">): string[] {
  const faults: string[] = [];
  if (engine !== "tuned") {
    faults.push(`The ${engine} engine cannot mend a plan: it would move visits in the past. Use the tuned engine.`);
  }
  if (keepsPool(method)) {
    const reason = "a front weighs cost, loyalty and balance, and has no place for the number of changes";
    faults.push(`The method ${method} cannot mend a plan: ${reason}. Use ${method === "moils" ? "ils" : "simils"}.`);
  }
  return faults;
}
