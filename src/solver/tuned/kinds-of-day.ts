import {highest, range} from "../lists.js";
import type {Week} from "../model/week.js";
import type {Noise, Source} from "../simulation/noise.js";

/** An ordinary day or a bad one. Within one kind the delays are independent, so their variances add up. */
export interface KindOfDay {
  readonly isBad: boolean;
  readonly chance: number;
  /** How many times as long as in the week of mean minutes a visit takes, and a drive. */
  readonly carePace: number;
  readonly drivePace: number;
  /** By service. */
  readonly careVariance: readonly number[];
  /** By a drive's whole minutes. The last stands for all longer ones. */
  readonly driveVariance: Float64Array;
}

const LONGEST_DRIVE = 180;

export function kindsOfDay(week: Week, {service, travel, badDayChance}: Noise): KindOfDay[] {
  const drives = range(travel.usual ? Math.ceil(Math.min(highest(week.travel), LONGEST_DRIVE)) + 1 : 1);
  const kind = (isBad: boolean, chance: number): KindOfDay => {
    const factor = ({badDayFactor}: Source): number => (isBad ? badDayFactor : 1);
    const pace = (source: Source): number => factor(source) / (1 + badDayChance * (source.badDayFactor - 1));
    const variance = (source: Source, minutes: number): number =>
      source.usual && minutes > 0 ? source.usual.moments(minutes).variance * factor(source) * factor(source) : 0;
    return {
      isBad,
      chance,
      carePace: pace(service),
      drivePace: pace(travel),
      careVariance: week.services.map(({minutes}) => variance(service, minutes)),
      driveVariance: Float64Array.from(drives, (minutes) => variance(travel, minutes))
    };
  };
  return [kind(false, 1 - badDayChance), kind(true, badDayChance)].filter(({chance}) => chance > 0);
}
