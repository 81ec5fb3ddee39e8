import type {Plan} from "../model/plan.js";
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
  /**
   * The old plan in the changed week's positions, with only the visits that are still valid where they are. Those
   * that it lacks, one half of a linked pair among them, have a day from `fromDay` on and a nurse left for them.
   */
  readonly previous: Plan;
  /** Visits of `previous` that keep their nurse and day. */
  readonly locked: readonly Visit[];
  /** What the search pays for each visit in a tour where `previous` does not have it. It is no part of f. */
  readonly changePrice: number;
  /** No more visits than this may change, unless the limit on overtime needs it. It can be Infinity. */
  readonly mostChanges: number;
  /** Visits of `fromDay` that start before this time stay as they are too. */
  readonly fromMinute?: number;
  /** When each coming visit was due, those that have lost their nurse among them. */
  readonly formerStarts?: readonly {readonly service: number; readonly day: number; readonly start: number}[];
}

export const DEFAULT_CHANGE_PRICE = 1;
/** The usual time limit. A repair is local, and needs less time than a whole plan. */
export const MENDING_SECONDS = 1;

/** The visits that are in a tour where `previous` does not have them. */
export function countChanges(previous: Plan, plan: Plan): number {
  let changes = 0;
  plan.forEach((tour, slot) => {
    for (const service of tour) if (!previous[slot].includes(service)) changes++;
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
