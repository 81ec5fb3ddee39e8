import {sum} from "../lists.js";
import {exp, log} from "../portable-math.js";

/** A built-in shape, as plain data that a record or a link can hold. */
export type Shape =
  /** Up to `spread` minutes short or long. All the visits of one service share a draw, as in the thesis. */
  | {readonly shape: "triangular"; readonly spread: number}
  /** The planned minutes on average, with a long tail. `cv` is the standard deviation as a share of them. */
  | {readonly shape: "lognormal"; readonly cv: number}
  /** As far over or under the plan, in proportion, as one of these was. */
  | {readonly shape: "observed"; readonly durations: readonly {readonly planned: number; readonly taken: number}[]};

export interface Moments {
  readonly mean: number;
  readonly variance: number;
}

/** How long a visit or a drive may take, given its planned minutes. */
export interface Distribution {
  /** Minutes over the plan, or under it. */
  delay(minutes: number, random: () => number): number;
  moments(minutes: number): Moments;
  /** Whether a service is drawn once for all its visits. */
  readonly oncePerService?: boolean;
}

/** The difference of two uniform draws. A short time gets a narrower triangle, so that it is never negative. */
function triangular(spread: number): Distribution {
  return {
    delay: (minutes, random) => Math.min(spread, minutes) * (random() - random()),
    moments(minutes) {
      const halfWidth = Math.min(spread, minutes);
      return {mean: minutes, variance: (halfWidth * halfWidth) / 6};
    },
    oncePerService: true
  };
}

/** Marsaglia's polar method. */
function standardNormal(random: () => number): number {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * log(square)) / square);
  }
}

function lognormal(cv: number): Distribution {
  const logVariance = log(1 + cv * cv);
  const logDeviation = Math.sqrt(logVariance);
  return {
    delay: (minutes, random) => minutes * (exp(logDeviation * standardNormal(random) - logVariance / 2) - 1),
    moments: (minutes) => ({mean: minutes, variance: minutes * minutes * cv * cv})
  };
}

export function momentsOf(values: readonly number[]): Moments {
  const mean = sum(values) / values.length;
  return {mean, variance: sum(values.map((value) => (value - mean) * (value - mean))) / values.length};
}

function observed(ratios: readonly number[]): Distribution {
  const {mean, variance} = momentsOf(ratios);
  return {
    delay: (minutes, random) => minutes * (ratios[Math.floor(random() * ratios.length)] - 1),
    moments: (minutes) => ({mean: minutes * mean, variance: minutes * minutes * variance})
  };
}

export function distributionOf(given: Shape): Distribution {
  switch (given.shape) {
    case "triangular":
      return triangular(given.spread);
    case "lognormal":
      return lognormal(given.cv);
    case "observed":
      return observed(given.durations.map(({planned, taken}) => taken / planned));
  }
}
