import {sum} from "../lists.js";
import type {Week} from "../model/week.js";
import {varies, type Noise} from "./noise.js";

/** The week in which every visit and every drive takes its mean minutes under the noise. */
export function meanWeek(week: Week, {service, travel}: Noise): Week {
  let leastRatio = 1;
  const meanOf = (source: typeof service, minutes: number): number => {
    if (minutes === 0) return 0;
    const {mean} = source.moments(minutes);
    leastRatio = Math.min(leastRatio, mean / minutes);
    return mean;
  };
  const services = week.services.map((entry) => ({...entry, minutes: meanOf(service, entry.minutes)}));
  const drives = varies(travel) ? week.travel.map((minutes) => meanOf(travel, minutes)) : week.travel;
  // The hard limit is on paper. Where things go quicker than planned it must be tighter here, to hold there.
  const tightening = (1 - leastRatio) * (week.shiftMinutes + week.maxOvertimeMinutes);
  return {
    ...week,
    services,
    travel: drives,
    careMinutes: sum(services.map(({minutes, frequency}) => minutes * frequency)),
    maxOvertimeMinutes: week.maxOvertimeMinutes - (tightening < Infinity ? tightening : 0)
  };
}
