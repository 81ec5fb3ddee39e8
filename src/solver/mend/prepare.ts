import {InputError} from "../input-error.js";
import {groupBy} from "../lists.js";
import {hasDay} from "../model/days.js";
import {dayOf, type Plan} from "../model/plan.js";
import {partnerOf, visitCount, type Week} from "../model/week.js";
import {untangled, visitsThatStay, withoutTangles, type Candidate} from "./carry-over.js";
import {DEFAULT_CHANGE_PRICE, type Mending} from "./mending.js";
import {keyOf, Positions, visitsOf, type Lock, type NamedTour, type NamedVisit} from "./named-visits.js";
import {daysGiven, pastFaults, timingFrom} from "./past.js";

/** What a planner asks for, by ids and day labels. */
export interface Replanning {
  readonly tours: readonly NamedTour[];
  /** A day, and from version 3 perhaps a time: "Thu 11:30". */
  readonly replanFrom: string;
  readonly changePrice: number;
  readonly locks: readonly Lock[];
}

/** A plan of some other week altogether is a mistake, and no plan to mend. */
export function refuseStrangers(week: Week, tours: readonly NamedTour[]): void {
  const [visits, ids] = [visitsOf(tours), new Set(week.services.map(({id}) => id))];
  if (visits.length === 0 || visits.some(({service, day}) => ids.has(service) && week.days.includes(day))) return;
  throw new InputError(["The saved plan has no visit of this week. Choose this week's plan, or solve afresh."]);
}

/** "Thu", or "Thu 11:30". */
export function parseMoment(week: Week, text: string): Pick<Mending, "fromDay" | "fromMinute"> {
  const timed = week.days.includes(text) ? null : /^(.+?)[ @]+([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  const [, day = text, hours = 0, minutes = 0] = timed ?? [];
  const [fromDay, fromMinute] = [week.days.indexOf(day), 60 * Number(hours) + Number(minutes)];
  if (fromDay < 0) {
    const time = week.version < 3 ? "" : ` A time may follow, as in "${week.days[0]} 11:30".`;
    throw new InputError([`The week has no day "${day}" to replan from. Choose from ${week.days.join(", ")}.${time}`]);
  }
  if (fromMinute > 0 && week.version < 3) {
    const remedy = "Give the day alone, or read the week with --open-visits (openVisits) or --planner.";
    throw new InputError([
      `Only a week of version 3 has appointments, and can be mended from a time of day. ${remedy}`
    ]);
  }
  return {fromDay, fromMinute};
}

/** Reads an old plan against a changed week. Throws an InputError if the past or the locks rule out every plan. */
export function prepareMending(week: Week, {tours, replanFrom, changePrice, locks}: Replanning): Mending {
  const {fromDay, fromMinute} = parseMoment(week, replanFrom);
  refuseStrangers(week, tours);
  const positions = new Positions(week);
  const visits = visitsOf(tours);
  const isPast = ({day, start = Infinity}: NamedVisit): boolean =>
    week.days.slice(0, fromDay).includes(day) || (day === week.days[fromDay] && start < fromMinute);
  const [made, coming] = [visits.filter(isPast), visits.filter((visit) => !isPast(visit))];
  InputError.throwIfAny(pastFaults(positions, made, {fromDay, fromMinute}));

  const lockKeys = new Set(locks.map(keyOf));
  const candidates = new Map<NamedVisit, Candidate>();
  for (const visit of coming.filter((other) => !positions.misfit(other))) {
    const [service, slot] = [positions.services.get(visit.service)!, positions.slotOf(visit)!];
    candidates.set(visit, {service, slot, locked: lockKeys.has(keyOf(visit))});
  }
  const staying = thoseThatStay(week, positions.planOf(made), fromDay, [...candidates.values()]);
  let standing = [...made, ...coming.filter((visit) => staying.has(candidates.get(visit)))];
  if (week.version >= 3) standing = withoutTangles(positions, standing, isPast);

  const keptKeys = new Set(standing.map(keyOf));
  const lost = locks.filter((lock) => !week.days.slice(0, fromDay).includes(lock.day) && !keptKeys.has(keyOf(lock)));
  InputError.throwIfAny(lost.map((lock) => lockFault(positions, coming, lock)));
  const previous = positions.planOf(standing, tours);
  return {
    fromDay,
    fromMinute,
    previous: week.version < 3 ? untangled(week, previous) : previous,
    formerStarts: week.version < 3 ? [] : formerStarts(positions, coming),
    locked: [...candidates.values()]
      .filter((visit) => visit.locked && staying.has(visit))
      .map(({service, slot}) => ({service, slot})),
    changePrice,
    // In a roster a ceiling would leave visits open to spare others a change of minutes.
    mostChanges:
      week.version < 3 ? ceiling(positions, coming, visitCount(week) - standing.length, changePrice) : Infinity
  };
}

function formerStarts({week, services}: Positions, coming: readonly NamedVisit[]): Mending["formerStarts"] {
  return coming.flatMap(({service, day, start}) =>
    services.has(service) && week.days.includes(day) && start !== undefined
      ? {service: services.get(service)!, day: week.days.indexOf(day), start}
      : []
  );
}

/**
 * An absence must not upset the whole week: beyond the visits that need a place, only one more may move for each that
 * has lost its nurse. A price below the usual asks for a freer hand, and lifts this.
 */
function ceiling({week, nurses}: Positions, coming: readonly NamedVisit[], missing: number, price: number): number {
  const works = ({nurse, day}: NamedVisit): boolean =>
    hasDay(week.nurses[nurses.get(nurse) ?? -1]?.days ?? 0, week.days.indexOf(day));
  const orphans = coming.filter((visit) => !works(visit)).length;
  return orphans > 0 && price >= DEFAULT_CHANGE_PRICE ? missing + orphans : Infinity;
}

function thoseThatStay(week: Week, past: Plan, fromDay: number, all: Candidate[]): Set<Candidate | undefined> {
  const given = daysGiven(week, past);
  const byPairOrService = groupBy(all, ({service}) => week.services[service].link?.first ?? service);
  const followsThePast = ({service, slot}: Candidate): boolean =>
    hasDay(given[partnerOf(week, service) ?? service] & ~given[service], dayOf(week, slot));
  return new Set([
    ...all.filter(followsThePast),
    ...[...byPairOrService].flatMap(([service, own]) =>
      visitsThatStay(week, timingFrom(week.services[service], fromDay), given[service], own)
    )
  ]);
}

function lockFault(positions: Positions, visits: readonly NamedVisit[], lock: Lock): string {
  const visit = visits.find((other) => keyOf(other) === keyOf(lock));
  if (!visit) return `${lock.service} is locked on ${lock.day}, but the plan has no such visit. Correct the lock.`;
  const reason = positions.misfit(visit) ?? "its frequency, its gap or its linked service leaves no room for that";
  return `${visit.service} is locked to ${visit.nurse} on ${visit.day}, but ${reason}. Unlock it.`;
}
