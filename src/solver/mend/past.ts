import {groupBy} from "../lists.js";
import {clockTime} from "../model/clock.js";
import {countDays, daySet, nameDays, roomForVisits, type DaySet, type Timing} from "../model/days.js";
import {dayOf, type Plan} from "../model/plan.js";
import {brokenRules, nameGap, plural} from "../model/rules.js";
import {OR_LEAVE_OPEN} from "../model/week-version.js";
import type {Service, Week} from "../model/week.js";
import type {Mending} from "./mending.js";
import type {NamedVisit, Positions} from "./named-visits.js";

/** For each service, the days on which the plan gives it. */
export function daysGiven(week: Week, plan: Plan): DaySet[] {
  const given = week.services.map(() => 0);
  plan.forEach((tour, slot) => tour.forEach((service) => (given[service] |= 1 << dayOf(week, slot))));
  return given;
}

/** The service's timing, with only the days that are still to come. */
export function timingFrom({frequency, gapDays, days}: Timing, fromDay: number): Timing {
  return {frequency, gapDays, days: days & (-1 << fromDay)};
}

/** Why the visits that have been given cannot be the start of a valid plan of the changed week. */
export function pastFaults(
  positions: Positions,
  visits: readonly NamedVisit[],
  {fromDay, fromMinute}: Pick<Mending, "fromDay" | "fromMinute">
): string[] {
  const {week} = positions;
  const gone = goneFaults(positions, visits);
  if (gone.length > 0) return gone;
  const past = positions.planOf(visits);
  const before = fromMinute > 0 ? `What began before ${clockTime(fromMinute)} on` : "The days before";
  // The past is only part of a plan, and a time of day may fall between the two halves of a pair.
  const harmless = ["frequency", "overtime", "limit", "appointment", fromMinute > 0 && "link"];
  const remedy = `${before} ${week.days[fromDay]} cannot change: allow this in the week, or replan from an earlier day.`;
  const given = daysGiven(week, past);
  return [
    ...brokenRules(week, past)
      .filter(({rule}) => !harmless.includes(rule))
      .map(({message}) => `${message}. ${remedy}`),
    ...week.services.flatMap((service, index) => frequencyFault(week, service, given[index], fromDay) ?? [])
  ];
}

/** A week says how long a service takes and where a nurse starts, so it must keep those that the past has used. */
function goneFaults({week, services, nurses}: Positions, visits: readonly NamedVisit[]): string[] {
  const gone = (key: "service" | "nurse", known: ReadonlyMap<string, number>): [string, DaySet][] =>
    [...groupBy(visits, (visit) => visit[key])]
      .filter(([id]) => !known.has(id))
      .map(([id, own]) => [id, daySet(own.map(({day}) => week.days.indexOf(day)))]);
  return [
    ...gone("service", services).map(([id, days]) => {
      const remedy = `To cancel the rest of it, keep it in the week with a frequency of ${countDays(days)}.`;
      return `${id} was given on ${nameDays(days, week.days)}, but the week no longer has it. ${remedy}`;
    }),
    ...gone("nurse", nurses).map(([id, days]) => {
      const remedy = "To mark her as away, keep her in the week with only the days that she worked.";
      return `${id} made visits on ${nameDays(days, week.days)}, but the week no longer has her. ${remedy}`;
    })
  ];
}

function frequencyFault(week: Week, service: Service, given: DaySet, fromDay: number): string | undefined {
  const {id, frequency, gapDays, allowedDays, days} = service;
  const had = countDays(given);
  const when = had > 0 ? `has had ${had} (${nameDays(given, week.days)})` : "has had none";
  if (had > frequency) {
    return `${id} needs ${plural(frequency, "visit")}, but ${when} already. Give it a frequency of at least ${had}.`;
  }
  const room = roomForVisits(timingFrom(service, fromDay), given);
  if (had + room >= frequency || week.version >= 3) return undefined;

  const spacing = gapDays > 0 && frequency > 1 ? ` with ${nameGap(gapDays)}` : "";
  const fit = `${room === 0 ? "no" : `only ${room}`} more can be given from ${week.days[fromDay]} on`;
  const unstaffed = allowedDays & ~days & (-1 << fromDay);
  const cause = unstaffed
    ? `: it cannot be ${service.link ? "given with its linked service" : "staffed"} on ${nameDays(unstaffed, week.days)}`
    : "";
  const remedy = had + room > 0 ? `Lower its frequency to ${had + room}` : "Cancel it";
  return `${id} needs ${plural(frequency, "visit")}${spacing} and ${when}, but ${fit}${cause}. ${remedy}, or allow other days. ${OR_LEAVE_OPEN}`;
}
