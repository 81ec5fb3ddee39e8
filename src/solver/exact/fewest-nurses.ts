import {roomForVisits, type DaySet} from "../model/days.js";
import type {Week} from "../model/week.js";

/** The fewest nurses whose days on duty, put together, leave room for every service of the patient. Skills may force more. */
export function fewestNurses(week: Week, patient: number): number {
  const services = week.patients[patient].services.map((service) => week.services[service]);
  const needed = services.reduce((days, service) => days | service.days, 0);
  const rosters = [...new Set(week.nurses.map(({days}) => days & needed))];
  const suffices = (covered: DaySet): boolean =>
    services.every((service) => roomForVisits({...service, days: service.days & covered}) >= service.frequency);

  let teams = [0];
  let size = 0;
  for (; size < week.days.length && !teams.some(suffices); size++) {
    teams = [...new Set(teams.flatMap((covered) => rosters.map((roster) => covered | roster)))];
  }
  return services.some(({link}) => link) ? Math.max(size, 2) : size;
}
