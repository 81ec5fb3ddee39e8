import {DEPOT, travelMinutes, type Week} from "../model/week.js";

/**
 * The week as the bound sees it, in which no plan scores worse: all have the longest shift, and the depot is as near to
 * each place as the nearest home is. Windows, skills and links only rule plans out, so the bound may overlook them.
 */
export function relaxed(week: Week): Week {
  const shiftMinutes = week.nurses.reduce((longest, nurse) => Math.max(longest, nurse.shiftMinutes), 0);
  if (!week.rules.includes("own bases")) return {...week, shiftMinutes};
  const homes = [...new Set(week.nurses.map(({home}) => home))];
  const travel = week.travel.slice();
  for (let place = DEPOT + 1; place < week.placeCount; place++) {
    travel[place] = Math.min(...homes.map((home) => travelMinutes(week, home, place)));
    travel[place * week.placeCount] = Math.min(...homes.map((home) => travelMinutes(week, place, home)));
  }
  return {...week, shiftMinutes, travel};
}
