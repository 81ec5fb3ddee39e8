import {range} from "../solver/lists.js";
import type {Front} from "./fronts.js";
import {hypervolume} from "./hypervolume.js";
import {nearFrame} from "./staircase.js";
import {estimate} from "./statistics.js";

/** The fronts for several values of one setting, and those that other seeds give at its present value. */
export interface Sweep {
  /** In order of value. A front is empty until its run has ended. */
  readonly family: readonly {readonly label: string; readonly front: Front}[];
  readonly seeds: readonly Front[];
  readonly seedsLabel: string;
}

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Six values from one end of a slider to the other, or five if only that takes in the present value. */
export function sweepValues({min, max, step}: SliderRange, present: number): number[] {
  // A slider that spans orders of magnitude, as time does, is swept by equal factors.
  const at = (share: number): number =>
    min > 0 && max / min >= 50 ? min * (max / min) ** share : min + share * (max - min);
  const [five, six] = [5, 6].map((count) => {
    const values = range(count).map((index) => min + step * Math.round((at(index / (count - 1)) - min) / step));
    return [...new Set(values.map((value) => Number(value.toPrecision(10))))];
  });
  return five.includes(present) && !six.includes(present) ? five : six;
}

export type Verdict = "better" | "luck" | "worse";

/**
 * Whether each front of the family dominates more or less of the picture than another seed might have. Luck is the 95%
 * prediction interval of the seeds' areas.
 */
export function verdicts({family, seeds}: Pick<Sweep, "family" | "seeds">): Verdict[] {
  const {best, worst} = nearFrame([...seeds, ...family.map(({front}) => front)]);
  const corner = [worst.loyalty + 1, worst.cost + 0.1 * (worst.cost - best.cost || 1)];
  const area = (front: Front): number =>
    hypervolume(
      front.map(({loyalty, cost}) => [loyalty, cost]),
      corner
    );
  const {mean, high, count} = estimate(seeds.map(area));
  const luck = (high - mean) * Math.sqrt(count + 1) + 1e-9 * mean;
  return family.map(({front}) => (area(front) > mean + luck ? "better" : area(front) < mean - luck ? "worse" : "luck"));
}
