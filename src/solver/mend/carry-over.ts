import {lowest} from "../lists.js";
import {
  countDays,
  dayPatterns,
  daySet,
  freeDays,
  hasDay,
  listDays,
  roomForVisits,
  type DaySet,
  type Timing
} from "../model/days.js";
import {dayOf, nurseOf, type Plan} from "../model/plan.js";
import {planTimetable} from "../model/timetable.js";
import {mayGive, partnerOf, type Week} from "../model/week.js";
import type {Visit} from "./mending.js";
import type {NamedVisit, Positions} from "./named-visits.js";

/** A visit that is still to come, and that its nurse may give on its day. */
export interface Candidate extends Visit {
  readonly locked: boolean;
}

/**
 * Which visits of one service, or of two linked ones, can stay: as many as leave room for the rest, and the locked
 * ones first. `timing` has the days to come, and `given` those of the past.
 */
export function visitsThatStay(week: Week, timing: Timing, given: DaySet, all: readonly Candidate[]): Candidate[] {
  const frequency = Math.min(timing.frequency - countDays(given), roomForVisits(timing, given));
  const open = {...timing, frequency, days: freeDays(timing, given)};
  const visits = listDays(open.days).flatMap((day) =>
    staffable(
      week,
      all.filter(({slot}) => dayOf(week, slot) === day)
    )
  );
  const days = daySet(visits.map(({slot}) => dayOf(week, slot)));
  // Nearly always its own days are still a pattern, and the others, which may be thousands, need no look.
  if (countDays(days) === open.frequency && dayPatterns({...open, days}).length > 0) return visits;

  const on = (pattern: DaySet): Candidate[] => visits.filter(({slot}) => hasDay(pattern, dayOf(week, slot)));
  const loss = (pattern: DaySet): number =>
    on(pattern).reduce((total, {locked}) => total - (locked ? visits.length + 1 : 1), 0);
  return visits.length > 0 ? on(lowest(dayPatterns(open), loss)) : [];
}

/** Of one day's visits: one to a service, and half a pair only if another nurse can give the other half. */
function staffable(week: Week, visits: readonly Candidate[]): Candidate[] {
  const ranked = visits.toSorted((a, b) => Number(b.locked) - Number(a.locked));
  for (const visit of ranked) {
    const partner = partnerOf(week, visit.service);
    if (partner === undefined) return [visit];
    const other = ranked.find(
      ({service, slot}) => service === partner && nurseOf(week, slot) !== nurseOf(week, visit.slot)
    );
    if (other) return [visit, other];
    const canJoin = (nurse: number): boolean =>
      nurse !== nurseOf(week, visit.slot) && mayGive(week.services[partner], nurse);
    if (week.onDuty[dayOf(week, visit.slot)].some(canJoin)) return [visit];
  }
  return [];
}

/**
 * A new link can make two tours wait on each other without end. Pairs that go last, and in one order, never do:
 * so those at fault go last, and then, if need be, all of their day.
 */
export function untangled(week: Week, plan: Plan): Plan {
  let result = plan;
  for (const wholeDay of [false, true]) {
    const {deadlocked} = planTimetable(week, result);
    if (deadlocked.length === 0) break;
    result = result.map((tour, slot) => {
      const stuck = deadlocked.filter(({day}) => day === dayOf(week, slot)).map(({link}) => link);
      if (stuck.length === 0) return tour;
      const links = wholeDay ? week.links : stuck;
      const turn = (service: number): number => links.indexOf(week.services[service].link!);
      return tour.toSorted((a, b) => turn(a) - turn(b));
    });
  }
  return result;
}

/** A roster's order is that of its appointments, so the patients whose calls are tangled give up their places. */
export function withoutTangles(
  positions: Positions,
  visits: NamedVisit[],
  isPast: (visit: NamedVisit) => boolean
): NamedVisit[] {
  const {week, services} = positions;
  const {deadlocked, outOfOrder} = planTimetable(week, positions.planOf(visits));
  const stuck = [
    ...outOfOrder,
    ...deadlocked.map(({link, day}) => ({patient: week.services[link.first].patient, day}))
  ];
  const isStuck = (visit: NamedVisit): boolean =>
    stuck.some(
      ({patient, day}) =>
        week.days[day] === visit.day && week.services[services.get(visit.service)!].patient === patient
    );
  const rest = visits.filter((visit) => isPast(visit) || !isStuck(visit));
  return rest.length < visits.length ? withoutTangles(positions, rest, isPast) : visits;
}
