// What no plan can meet, by the nurses' hours alone. Drives are left out, so whatever is found here is sure.
import {groupBy, sum} from "../solver/lists.js";
import {clockTime} from "../solver/model/clock.js";
import {hoursOn, qualifies, versionOf, type ServiceEntry, type WeekFile} from "../solver/model/week-file.js";

export interface Unmet {
  /** Positions among the week's services. */
  readonly services: readonly number[];
  /** Follows their ids. */
  readonly text: string;
}

/** A nurse could start a service at any time from `first` to `last`. */
interface Chance {
  readonly nurse: string;
  readonly first: number;
  readonly last: number;
}

function startsOf({window, laterWindows = [], windowBinds, minutes}: ServiceEntry): number[][] {
  return window
    ? [window, ...laterWindows].map(([opens, closes]) => [opens, closes - (windowBinds === "end" ? minutes : 0)])
    : [[0, Infinity]];
}

function chancesOn(week: WeekFile, service: ServiceEntry, day: string): Chance[] {
  const starts = startsOf(service);
  return week.nurses
    .filter((nurse) => qualifies(nurse, service))
    .flatMap((nurse) =>
      hoursOn(week, nurse, day).flatMap(({from, to}) =>
        starts
          .map(([opens, closes]) => ({nurse: nurse.id, first: Math.max(from, opens), last: Math.min(to, closes)}))
          .filter(({first, last}) => first <= last && first < to)
      )
    );
}

/** The days on which a service fails a test, as words, if the others are too few for its visits. */
function failingDays(
  week: WeekFile,
  {days = week.days, frequency}: ServiceEntry,
  passes: (day: string) => boolean
): string | undefined {
  const failing: string[] = [];
  let passed = 0;
  for (const day of days) {
    if (!passes(day)) failing.push(day);
    else if (++passed >= frequency) return undefined;
  }
  return failing.length === days.length && days.length > 1 ? "" : ` on ${failing.join(", ")}`;
}

function outOfHours(week: WeekFile): Unmet[] {
  const outcome = versionOf(week) < 3 ? "late or in overtime" : "late, out of shift or left open";
  return week.services.flatMap((service, index) => {
    const days = service.window && failingDays(week, service, (day) => chancesOn(week, service, day).length > 0);
    if (days === undefined) return [];
    const text = `must start when no nurse who may give it is at work${days}, so it will be ${outcome}. Change the window, or a nurse's hours.`;
    return {services: [index], text};
  });
}

function lonePairs(week: WeekFile, known: ReadonlySet<number>): Unmet[] {
  const positions = new Map(week.services.map(({id}, index) => [id, index]));
  return (week.links ?? []).flatMap(({first, second, minMinutes, maxMinutes}) => {
    const services = [positions.get(first)!, positions.get(second)!];
    if (services.some((index) => known.has(index))) return [];
    const days = failingDays(week, week.services[services[0]], (day) => {
      const [ones, others] = services.map((index) => chancesOn(week, week.services[index], day));
      return ones.some((one) =>
        others.some(
          (other) =>
            one.nurse !== other.nurse && one.first + minMinutes <= other.last && other.first <= one.last + maxMinutes
        )
      );
    });
    if (days === undefined) return [];
    const cause =
      maxMinutes === 0 ? "no two who may come are at work together" : "no two who may come are at work so far apart";
    return {
      services,
      text: `need two nurses, but ${cause} at that time${days}. Change the window, or a nurse's hours.`
    };
  });
}

/** A patient's calls come one at a time, in the order in which their windows open. */
function crowdedDays(week: WeekFile): Unmet[] {
  if (versionOf(week) < 3 || week.callsMayOverlap) return [];
  const seconds = new Set(week.links?.map(({second}) => second));
  const fixed = [...week.services.entries()].filter(
    ([, {id, window, frequency, days = week.days}]) => window && frequency === days.length && !seconds.has(id)
  );
  return [...groupBy(fixed, ([, {patient}]) => patient).values()].flatMap((calls) => {
    calls.sort(([, a], [, b]) => a.window![0] - b.window![0]);
    for (const day of week.days) {
      let free = -Infinity;
      for (const [index, service] of calls.filter(([, {days = week.days}]) => days.includes(day))) {
        const start = Math.max(free + (service.restMinutes ?? 0), service.window![0]);
        if (start > startsOf(service).at(-1)![1]) {
          const text = `cannot start before ${clockTime(start)} on ${day}, after the patient's earlier calls and her rest, so it will be late. Move a window, or shorten the rest.`;
          return {services: [index], text};
        }
        free = start + service.minutes;
      }
    }
    return [];
  });
}

/** Services that share a cause are told of together. */
export function unmeetable(week: WeekFile): Unmet[] {
  const unstaffed = outOfHours(week);
  const all = [
    ...unstaffed,
    ...lonePairs(week, new Set(unstaffed.flatMap(({services}) => services))),
    ...crowdedDays(week)
  ];
  return [...groupBy(all, ({text}) => text)].map(([text, group]) => ({
    text,
    services: group.flatMap(({services}) => services)
  }));
}

export function tooFewHours({nurses, services, patients}: WeekFile): string | undefined {
  const optional = new Set(patients.filter((patient) => patient.optional).map(({id}) => id));
  const care = sum(services.map(({minutes, frequency, patient}) => (optional.has(patient) ? 0 : minutes * frequency)));
  const hours = sum(nurses.map(({weeklyMinutes = Infinity}) => weeklyMinutes));
  return care > hours
    ? `the care alone takes ${Math.ceil(care / 60)} hours, and the nurses' weekly hours come to ${Math.floor(hours / 60)}. Some will work longer, or visits will be left open.`
    : undefined;
}
