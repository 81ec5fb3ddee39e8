import type {Week} from "../model/week.js";
import type {Random} from "../random.js";

/** Ways the week could turn out. A service is drawn once per scenario, and all its visits take that long. */
export interface Scenarios {
  readonly count: number;
  /** Minutes over (or under) the planned time, at `service * count + scenario`. */
  readonly delays: Float64Array;
}

/** A short service gets a narrower triangle, so that its time is never negative and keeps its mean. */
export function serviceSpread(minutes: number, spread: number): number {
  return Math.min(spread, minutes);
}

/** The variance of Triangular(a − s, a, a + s) is s² / 6. */
export function serviceVariance(minutes: number, spread: number): number {
  const halfWidth = serviceSpread(minutes, spread);
  return (halfWidth * halfWidth) / 6;
}

export function drawScenarios(week: Week, spread: number, count: number, random: Random): Scenarios {
  const delays = new Float64Array(week.services.length * count);
  const spreads = week.services.map(({minutes}) => serviceSpread(minutes, spread));
  // Scenario by scenario, so that a longer simulation begins with the shorter one.
  for (let scenario = 0; scenario < count; scenario++) {
    for (let service = 0; service < spreads.length; service++) {
      delays[service * count + scenario] = spreads[service] * random.triangular();
    }
  }
  return {count, delays};
}
