import {InputError} from "../input-error.js";
import {range} from "../lists.js";
import {Random} from "../random.js";
import {distributionOf, momentsOf, type Distribution, type Moments, type Shape} from "./shapes.js";

/** A noise of the reader's own: the minutes that one visit or drive takes, given those planned. */
export type OwnNoise = (given: {minutes: number; random: () => number}) => number;

/** Each day is bad with this chance, for everybody at once. Its visits and drives then take so many times as long. */
export interface BadDay {
  readonly chance: number;
  readonly service?: number;
  readonly travel?: number;
}

/** What is uncertain. What is left out has no noise. */
export interface GivenNoise {
  /** How long a visit takes. */
  readonly service?: Shape | OwnNoise;
  /** How long a drive takes. */
  readonly travel?: Shape | OwnNoise;
  readonly badDay?: BadDay;
}

/** The two ways to name a noise. `spread` is short for a triangular `noise.service`. */
export interface NoiseSettings {
  readonly spread?: number;
  readonly noise?: GivenNoise;
}

/** The noise of the visits, or of the drives. */
export interface Source {
  /** On an ordinary day. Without it, things take their planned time. */
  readonly usual?: Distribution;
  readonly badDayFactor: number;
  /** Over all days, good and bad. */
  moments(minutes: number): Moments;
}

export interface Noise {
  readonly service: Source;
  readonly travel: Source;
  readonly badDayChance: number;
}

export function noiseOf({spread = 0, noise = {}}: NoiseSettings): Noise {
  const {service = spread > 0 ? {shape: "triangular", spread} : undefined, travel, badDay = {chance: 0}} = noise;
  const source = (name: "service" | "travel", given?: Shape | OwnNoise): Source => {
    const usual = typeof given === "function" ? ownDistribution(name, given) : given && distributionOf(given);
    return withBadDays(usual, badDay.chance, badDay.chance > 0 ? (badDay[name] ?? 1) : 1);
  };
  return {service: source("service", service), travel: source("travel", travel), badDayChance: badDay.chance};
}

export function varies({usual, badDayFactor}: Source): boolean {
  return usual !== undefined || badDayFactor !== 1;
}

function withBadDays(usual: Distribution | undefined, chance: number, factor: number): Source {
  const meanFactor = 1 + chance * (factor - 1);
  const factorVariance = chance * (1 - chance) * (factor - 1) * (factor - 1);
  return {
    usual,
    badDayFactor: factor,
    moments(minutes) {
      const {mean, variance} = usual?.moments(minutes) ?? {mean: minutes, variance: 0};
      return {
        mean: mean * meanFactor,
        variance: variance * (meanFactor * meanFactor + factorVariance) + mean * mean * factorVariance
      };
    }
  };
}

const DRAWS_FOR_MOMENTS = 4000;

/** Its moments are measured, once for each whole number of minutes and always on the same random numbers. */
function ownDistribution(name: string, own: OwnNoise): Distribution {
  const draw = (minutes: number, random: () => number): number => {
    const taken = own({minutes, random});
    if (typeof taken === "number" && taken >= 0 && taken < Infinity) return taken;
    throw new InputError([
      `noise.${name} must return the minutes taken, 0 or more. For ${minutes} planned minutes it returned ${String(taken)}.`
    ]);
  };
  const measured = new Map<number, Moments>();
  return {
    delay: (minutes, random) => draw(minutes, random) - minutes,
    moments(minutes) {
      const whole = Math.max(Math.round(minutes), 1);
      if (!measured.has(whole)) {
        const random = new Random("1", "moments");
        measured.set(whole, momentsOf(range(DRAWS_FOR_MOMENTS).map(() => draw(whole, () => random.next()))));
      }
      const {mean, variance} = measured.get(whole)!;
      return {mean: (mean * minutes) / whole, variance};
    }
  };
}
