import {groupBy, lowest, range} from "../lists.js";
import {withAppointments, type Appointments, type Plan, type Tour} from "./plan.js";
import {INSTANT, startOf} from "./start.js";
import {lagAfterPartner, lateBy, partnerOf, travelMinutes, type Link, type Week} from "./week.js";

export {INSTANT};

/** A visit starts at least `lag` minutes after another starts, or after it ends. */
export interface Tie<Visit> {
  readonly visit: Visit;
  readonly from: "start" | "end";
  readonly lag: number;
}

/** One visit, with its times of day. */
export interface TimedVisit {
  readonly service: number;
  readonly slot: number;
  /** The drive that leads to it. */
  readonly travel: number;
  /** Its minutes, where a scenario has changed them. */
  readonly care?: number;
  /** Its window's opening, or its appointment if that is later. */
  readonly notBefore: number;
  /** To its partner, and to the patient's earlier calls of the day. */
  readonly ties: Tie<TimedVisit>[];
  arrives: number;
  start: number;
  end: number;
  /** Minutes between arriving and starting, without any break. */
  wait: number;
  /** Minutes by which it misses its window. */
  late: number;
  /** What fixes its start. */
  heldBy: "arrival" | "window" | "appointment" | "partner" | "patient";
  /** The linked visit of the same day. */
  partner?: TimedVisit;
}

export interface TimedBreak {
  /** How many visits come before it. */
  readonly position: number;
  readonly notBefore: number;
  /** Whether she drives on first and takes it at the next door. If not, she takes it where she is. */
  afterDrive: boolean;
  start: number;
  end: number;
}

export interface TimedTour {
  readonly visits: readonly TimedVisit[];
  readonly break?: TimedBreak;
  leaves: number;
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
  /** Likewise, patients whose calls the tours put in an order that their day does not allow. */
  readonly outOfOrder: readonly {readonly patient: number; readonly day: number}[];
}

/** Gives every visit its earliest start, and a break to each tour that is owed one and states no times. */
export function planTimetable(week: Week, plan: Plan): Timetable {
  const appointments = week.version < 3 ? undefined : plan.appointments;
  const timetable = settle(week, plan, (slot) => layOut(week, plan[slot], slot, appointments?.[slot]));
  const needsBreak = (slot: number): boolean =>
    plan[slot].length > 0 && week.shifts[slot].break !== undefined && !appointments?.[slot];
  if (!plan.some((_, slot) => needsBreak(slot))) return timetable;
  const breaks = timetable.tours.map((tour, slot) => (needsBreak(slot) ? easiestBreak(week, tour, slot) : undefined));
  const laidOut = (slot: number): TimedTour => {
    const tour = layOut(week, plan[slot], slot, appointments?.[slot]);
    return breaks[slot] ? {...tour, break: {...breaks[slot]}} : tour;
  };
  // One tour's break can delay another's past its hours, and that one is then missed.
  for (;;) {
    const rested = settle(week, plan, laidOut);
    const isLate = (slot: number): boolean =>
      breaks[slot] !== undefined && rested.tours[slot].break!.start > week.shifts[slot].break!.latest + INSTANT;
    const late = range(plan.length).filter(isLate);
    if (late.length === 0) return rested;
    for (const slot of late) breaks[slot] = undefined;
  }
}

/** The plan with the times that the timetable gives it, stated as its appointments. */
export function withTimesStated(week: Week, plan: Plan): Plan {
  if (week.version < 3) return plan;
  const stated = ({visits, break: pause}: TimedTour): Appointments => ({
    starts: visits.map(({start}) => start),
    ...(pause && {breakAt: pause.start})
  });
  return withAppointments(plan, planTimetable(week, plan).tours.map(stated));
}

/**
 * A tour pushes its visits later, a tie pushes a visit of another tour, and that tour passes it on: so we go round until
 * nothing moves. Without a deadlock, no push crosses a tie twice.
 */
function settle(week: Week, plan: Plan, laidOut: (slot: number) => TimedTour): Timetable {
  const tours = plan.map((_, slot) => laidOut(slot));
  const slotsByDay = groupBy(range(plan.length), (slot) => week.shifts[slot].day);
  const stuck = week.days.flatMap((_, day) => {
    const slots = slotsByDay.get(day) ?? [];
    const tied = tieUp(
      week,
      slots.flatMap((slot) => tours[slot].visits)
    );
    let moving = tied;
    for (let round = 0; round === 0 || (moving.length > 0 && round <= tied.length + 1); round++) {
      for (const slot of slots) drive(week, tours, slot);
      moving = tied.filter(waitForTies);
    }
    return moving.map(({service, heldBy}) => ({...week.services[service], heldBy, day}));
  });
  tours.forEach((tour, slot) => finish(week, tour, slot));
  const once = <T>(items: T[], key: (item: T) => string): T[] =>
    [...groupBy(items, key).values()].map(([item]) => item);
  const links = stuck.flatMap(({link, heldBy, day}) => (link && heldBy === "partner" ? [{link, day}] : []));
  const patients = stuck.flatMap(({patient, heldBy, day}) => (heldBy === "patient" ? [{patient, day}] : []));
  return {
    tours,
    deadlocked: once(links, ({link, day}) => `${link.first} ${day}`),
    outOfOrder: once(patients, ({patient, day}) => `${patient} ${day}`)
  };
}

function layOut(week: Week, tour: Tour, slot: number, stated?: Appointments): TimedTour {
  const shift = week.shifts[slot];
  const {home} = week.nurses[shift.nurse];
  let at = home;
  const visits = tour.map((service, stop): TimedVisit => {
    const {place, opens} = week.services[service];
    const travel = travelMinutes(week, at, place);
    at = place;
    const start = Math.max(opens, stated?.starts[stop] ?? opens);
    const heldBy = start > opens ? "appointment" : "window";
    return {service, slot, travel, notBefore: start, ties: [], arrives: 0, start, end: 0, wait: 0, late: 0, heldBy};
  });
  const timed = {visits, leaves: shift.start, back: travelMinutes(week, at, home), returns: shift.start, overtime: 0};
  const breakAt = shift.break && tour.length > 0 ? stated?.breakAt : undefined;
  if (breakAt === undefined) return timed;
  const position = stated!.starts.filter((start) => start < breakAt + shift.break!.minutes / 2).length;
  return {...timed, break: {position, notBefore: breakAt, afterDrive: false, start: 0, end: 0}};
}

/** Returns the visits of one day that are tied to others. */
function tieUp(week: Week, visits: readonly TimedVisit[]): TimedVisit[] {
  if (week.links.length === 0 && week.version < 3) return [];
  const visitOf = new Map(visits.map((visit) => [visit.service, visit]));
  for (const visit of visits) {
    const {earlierCalls, restMinutes} = week.services[visit.service];
    const partner = visitOf.get(partnerOf(week, visit.service) ?? -1);
    if (partner) {
      visit.partner = partner;
      visit.ties.push({visit: partner, from: "start", lag: lagAfterPartner(week, visit.service)});
    }
    for (const earlier of earlierCalls) {
      if (visitOf.has(earlier)) visit.ties.push({visit: visitOf.get(earlier)!, from: "end", lag: restMinutes});
    }
  }
  return visits.filter(({ties}) => ties.length > 0).sort((a, b) => a.service - b.service);
}

function drive(week: Week, tours: readonly TimedTour[], slot: number): void {
  const {start, follows, break: owed} = week.shifts[slot];
  const tour = tours[slot];
  const {visits, break: pause} = tour;
  let clock = (tour.leaves = follows === undefined ? start : Math.max(start, tours[follows].returns));
  const travel = (stop: number, minutes: number): number => {
    if (pause?.position !== stop) return clock + minutes;
    pause.afterDrive = stop < visits.length && clock + minutes <= pause.notBefore + 1e-6;
    pause.start = Math.max(pause.notBefore, pause.afterDrive ? clock + minutes : clock);
    pause.end = pause.start + owed!.minutes;
    return pause.afterDrive ? pause.end : pause.end + minutes;
  };
  visits.forEach((visit, stop) => {
    const service = week.services[visit.service];
    visit.arrives = travel(stop, visit.travel);
    visit.start = startOf(visit.arrives, visit.start);
    if (visit.start === visit.arrives) visit.heldBy = "arrival";
    visit.wait = visit.start - (clock + visit.travel) - (pause?.position === stop ? owed!.minutes : 0);
    visit.late = lateBy(service, visit.start);
    clock = visit.end = visit.start + service.minutes;
  });
  tour.returns = travel(visits.length, tour.back);
}

/** Says whether it had to be put off. */
function waitForTies(visit: TimedVisit): boolean {
  const before = visit.start;
  for (const {visit: other, from, lag} of visit.ties) {
    if (other[from] + lag <= visit.start + INSTANT) continue;
    visit.start = startOf(visit.arrives, visit.notBefore, other[from] + lag);
    visit.heldBy = from === "start" ? "partner" : "patient";
  }
  return visit.start > before;
}

/** She leaves in time for her first visit, or for a break at its door. */
function finish(week: Week, tour: TimedTour, slot: number): void {
  const {start, minutes} = week.shifts[slot];
  const [first] = tour.visits;
  if (!first) return;
  tour.overtime = Math.max(0, tour.returns - start - minutes);
  if (week.leaveAtShiftStart) return;
  const pause = tour.break?.position === 0 ? tour.break : undefined;
  if (pause && pause.end + first.travel <= first.start) pause.afterDrive = false;
  tour.leaves = (pause?.afterDrive ? pause.start : first.start) - first.travel;
  [first.arrives, first.wait] = [first.start, 0];
}

/** The place for a break that delays the tour least, or none if she is busy throughout its hours. */
function easiestBreak(week: Week, {visits}: TimedTour, slot: number): TimedBreak | undefined {
  const {start, break: owed} = week.shifts[slot];
  const places = range(visits.length + 1).flatMap((position) => {
    const next = visits.at(position);
    const free = position > 0 ? visits[position - 1].end : start;
    const notBefore = Math.max(free, owed!.earliest);
    const arrives = Math.max(notBefore, free + (next?.travel ?? 0)) + owed!.minutes;
    const delay = next ? Math.max(0, arrives - next.start) : owed!.minutes;
    return notBefore <= owed!.latest ? [{position, notBefore, delay}] : [];
  });
  if (places.length === 0) return undefined;
  const {position, notBefore} = lowest(places, ({delay}) => delay);
  return {position, notBefore, afterDrive: false, start: 0, end: 0};
}
