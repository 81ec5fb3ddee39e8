import {InputError} from "../input-error.js";
import {groupBy} from "../lists.js";
import {hasDay} from "../model/days.js";
import type {Plan} from "../model/plan.js";
import {visitCount, type Week} from "../model/week.js";
import {untangled, visitsThatStay, type Candidate} from "./carry-over.js";
import {DEFAULT_CHANGE_PRICE, type Mending} from "./mending.js";
import {Positions, visitsOf, type Lock, type NamedTour, type NamedVisit} from "./named-visits.js";
import {daysGiven, pastFaults, timingFrom} from "./past.js";

/** What a planner asks for, by ids and day labels. */
export interface Replanning {
  readonly tours: readonly NamedTour[];
  readonly replanFrom: string;
  readonly changePrice: number;
  readonly locks: readonly Lock[];
}

const keyOf = ({service, day}: Lock): string => JSON.stringify([service, day]);

/** A plan of some other week altogether is a mistake, and no plan to mend. */
export function refuseStrangers(week: Week, tours: readonly NamedTour[]): void {
  const [visits, ids] = [visitsOf(tours), new Set(week.services.map(({id}) => id))];
  if (visits.length === 0 || visits.some(({service, day}) => ids.has(service) && week.days.includes(day))) return;
  throw new InputError(["The saved plan has no visit of this week. Choose this week's plan, or solve afresh."]);
}

/** Reads an old plan against a changed week. Throws an InputError if the past or the locks rule out every plan. */
export function prepareMending(week: Week, {tours, replanFrom, changePrice, locks}: Replanning): Mending {
  const fromDay = week.days.indexOf(replanFrom);
  if (fromDay < 0) {
    throw new InputError([`The week has no day "${replanFrom}" to replan from. Choose from ${week.days.join(", ")}.`]);
  }
  refuseStrangers(week, tours);
  const positions = new Positions(week);
  const visits = visitsOf(tours);
  const isPast = ({day}: Lock): boolean => week.days.slice(0, fromDay).includes(day);
  InputError.throwIfAny(pastFaults(positions, visits.filter(isPast), fromDay));

  const past = positions.planOf(visits.filter(isPast));
  const coming = visits.filter((visit) => !isPast(visit));
  const lockKeys = new Set(locks.map(keyOf));
  const candidates = new Map<NamedVisit, Candidate>();
  for (const visit of coming.filter((other) => !positions.misfit(other))) {
    const [service, slot] = [positions.services.get(visit.service)!, positions.slotOf(visit)!];
    candidates.set(visit, {service, slot, locked: lockKeys.has(keyOf(visit))});
  }
  const staying = thoseThatStay(week, past, fromDay, [...candidates.values()]);
  const kept = coming.filter((visit) => staying.has(candidates.get(visit)));

  const keptKeys = new Set(kept.map(keyOf));
  const lost = locks.filter((lock) => !isPast(lock) && !keptKeys.has(keyOf(lock)));
  InputError.throwIfAny(lost.map((lock) => lockFault(positions, coming, lock)));
  const standing = [...visits.filter(isPast), ...kept];
  return {
    fromDay,
    previous: untangled(week, positions.planOf(standing)),
    locked: [...candidates.values()]
      .filter((visit) => visit.locked && staying.has(visit))
      .map(({service, slot}) => ({service, slot})),
    changePrice,
    mostChanges: ceiling(positions, coming, visitCount(week) - standing.length, changePrice)
  };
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
  return new Set(
    [...byPairOrService].flatMap(([service, own]) =>
      visitsThatStay(week, timingFrom(week.services[service], fromDay), given[service], own)
    )
  );
}

function lockFault(positions: Positions, visits: readonly NamedVisit[], lock: Lock): string {
  const visit = visits.find((other) => keyOf(other) === keyOf(lock));
  if (!visit) return `${lock.service} is locked on ${lock.day}, but the plan has no such visit. Correct the lock.`;
  const reason = positions.misfit(visit) ?? "its frequency, its gap or its linked service leaves no room for that";
  return `${visit.service} is locked to ${visit.nurse} on ${visit.day}, but ${reason}. Unlock it.`;
}
