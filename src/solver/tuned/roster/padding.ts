import {highest} from "../../lists.js";
import type {Week} from "../../model/week.js";
import {mindsTheWorst, type Settings} from "../../settings.js";
import {noiseOf, varies, type Noise} from "../../simulation/noise.js";
import {PADDING} from "./tuning.js";

/**
 * The week to search under noise. Nobody starts before an appointment, so a short visit never makes up for a long one:
 * every visit and drive is given some slack, and is due a little before its window or its shift ends.
 */
export function paddedWeek(week: Week, settings: Settings): Week {
  const {service, travel} = noiseOf(settings);
  const {slack, margin} = mindsTheWorst(settings) ? PADDING.worst : PADDING.mean;
  const padded = (source: Noise["service"], minutes: number): number => {
    const {mean, variance} = source.moments(minutes);
    return minutes > 0 ? Math.max(minutes, mean + slack * Math.sqrt(variance)) : 0;
  };
  const services = week.services.map((entry) => {
    const early = margin * Math.sqrt(service.moments(entry.minutes).variance);
    const windows = entry.windows.map(
      ([opens, closes]) => [opens, Math.max(Math.min(opens, closes), closes - early)] as const
    );
    return {...entry, minutes: padded(service, entry.minutes), windows, closes: windows.at(-1)?.[1] ?? Infinity};
  });
  const usual = highest(week.services.map(({minutes}) => Math.sqrt(service.moments(minutes).variance))) / 2;
  const shifts = week.shifts.map((shift) => ({
    ...shift,
    minutes: Math.max(shift.minutes / 2, shift.minutes - margin * usual)
  }));
  return {
    ...week,
    shifts,
    services,
    travel: varies(travel) ? week.travel.map((minutes) => padded(travel, minutes)) : week.travel
  };
}
