import {roomForVisits, type DaySet} from "../model/days.js";
import type {Week} from "../model/week.js";

const coverByWeek = new WeakMap<Week, DaySet[][]>();

/** By the size of a team, the sets of days that it can cover and no smaller team can. Worked out once for a week. */
function coverBySize(week: Week): DaySet[][] {
  if (coverByWeek.has(week)) return coverByWeek.get(week)!;
  const rosters = [...new Set(week.nurses.map(({days}) => days))];
  const seen = new Set([0]);
  const sizes: DaySet[][] = [];
  for (let teams = [0]; teams.length > 0;) {
    sizes.push(teams);
    teams = teams.flatMap((covered) =>
      rosters.map((roster) => covered | roster).filter((days) => seen.size < seen.add(days).size)
    );
  }
  coverByWeek.set(week, sizes);
  return sizes;
}

/** The fewest nurses whose days on duty, put together, leave room for every service of the patient. Skills may force more. */
export function fewestNurses(week: Week, patient: number): number {
  const services = week.patients[patient].services.map((service) => week.services[service]);
  const suffices = (covered: DaySet): boolean =>
    services.every(
      ({frequency, gapDays, days}) => roomForVisits({frequency, gapDays, days: days & covered}) >= frequency
    );
  const size = coverBySize(week).findIndex((teams) => teams.some(suffices));
  return Math.max(size, services.some(({link}) => link) ? 2 : 0);
}
