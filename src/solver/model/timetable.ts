import {dayOf, nurseOf, type Plan, type Tour} from "./plan.js";
import {travelMinutes, type Link, type Week} from "./week.js";

/** Starts that differ by less than this have settled. */
export const INSTANT = 1e-9;

/** One visit, with its times of day. */
export interface TimedVisit {
  readonly service: number;
  readonly slot: number;
  /** The drive that leads to it. */
  readonly travel: number;
  arrives: number;
  start: number;
  end: number;
  /** Minutes between arriving and starting. */
  wait: number;
  /** Minutes by which it starts after its window has closed. */
  late: number;
  /** What fixes its start: the nurse's arrival, the window's opening, or the linked visit. */
  heldBy: "arrival" | "window" | "partner";
  /** The linked visit of the same day. */
  partner?: TimedVisit;
}

export interface TimedTour {
  readonly visits: readonly TimedVisit[];
  readonly leaves: number;
  /** The drive home. */
  readonly back: number;
  returns: number;
  /** Minutes from the end of her shift to her return, or 0. */
  overtime: number;
}

export interface Timetable {
  /** By slot. */
  readonly tours: readonly TimedTour[];
  /** Links that wait on each other without end. If there are any, the times of their days mean nothing. */
  readonly deadlocked: readonly {readonly link: Link; readonly day: number}[];
}

/**
 * Gives every visit its earliest start. A tour pushes its visits later, a link pushes the partner, and the partner's
 * tour passes that on: so we go round until nothing moves. Without a deadlock, no push crosses a link twice.
 */
export function planTimetable(week: Week, plan: Plan): Timetable {
  const tours = plan.map((tour, slot) => layOut(week, tour, slot));
  const deadlocked = week.days.flatMap((_, day) => {
    const today = tours.filter((_, slot) => dayOf(week, slot) === day);
    const pairs = pairUp(week, today);
    let moving = pairs;
    for (let round = 0; round === 0 || (moving.length > 0 && round <= pairs.length + 1); round++) {
      for (const tour of today) drive(week, tour);
      moving = pairs.filter(waitForEachOther);
    }
    return moving.map(({link}) => ({link, day}));
  });
  tours.forEach((tour, slot) => {
    tour.overtime = Math.max(0, tour.returns - tour.leaves - week.nurses[nurseOf(week, slot)].shiftMinutes);
  });
  return {tours, deadlocked};
}

function layOut(week: Week, tour: Tour, slot: number): TimedTour {
  const {home, startMinute} = week.nurses[nurseOf(week, slot)];
  let at = home;
  const visits = tour.map((service): TimedVisit => {
    const {place, opens} = week.services[service];
    const travel = travelMinutes(week, at, place);
    at = place;
    return {service, slot, travel, arrives: 0, start: opens, end: 0, wait: 0, late: 0, heldBy: "window"};
  });
  return {visits, leaves: startMinute, back: travelMinutes(week, at, home), returns: startMinute, overtime: 0};
}

interface Pair {
  readonly link: Link;
  readonly first: TimedVisit;
  readonly second: TimedVisit;
}

function pairUp(week: Week, tours: readonly TimedTour[]): Pair[] {
  if (week.links.length === 0) return [];
  const visitOf = new Map(tours.flatMap(({visits}) => visits.map((visit) => [visit.service, visit] as const)));
  return week.links.flatMap((link) => {
    const [first, second] = [visitOf.get(link.first), visitOf.get(link.second)];
    if (!first || !second) return [];
    [first.partner, second.partner] = [second, first];
    return [{link, first, second}];
  });
}

function drive(week: Week, tour: TimedTour): void {
  let clock = tour.leaves;
  for (const visit of tour.visits) {
    const {minutes, closes} = week.services[visit.service];
    visit.arrives = clock + visit.travel;
    if (visit.arrives >= visit.start) [visit.start, visit.heldBy] = [visit.arrives, "arrival"];
    visit.wait = visit.start - visit.arrives;
    visit.late = Math.max(0, visit.start - closes);
    clock = visit.end = visit.start + minutes;
  }
  tour.returns = clock + tour.back;
}

/** Says whether either had to be put off. */
function waitForEachOther({link, first, second}: Pair): boolean {
  return putOff(second, first.start + link.minMinutes) || putOff(first, second.start - link.maxMinutes);
}

function putOff(visit: TimedVisit, until: number): boolean {
  if (until <= visit.start + INSTANT) return false;
  [visit.start, visit.heldBy] = [until, "partner"];
  return true;
}
