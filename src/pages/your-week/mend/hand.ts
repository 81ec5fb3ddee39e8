import type {TourEntry} from "../../../io/plan-file.js";
import type {Lock, NamedTour, NamedVisit, Placement} from "../../../solver/mend/named-visits.js";
import type {Weights} from "../../../solver/model/weights.js";
import {NO_EDITS, type Absence, type VisitName, type WeekEdits} from "../../../io/week-edits.js";

/** The plan in hand, as this browser stores it: see "Browser storage" in docs/formats.md. Never changed in place. */
export interface Hand {
  /** The plan that the nurses know, against which changes are listed. */
  readonly issued: readonly TourEntry[];
  readonly tours: readonly NamedTour[];
  readonly edits: WeekEdits;
  readonly locks: readonly Lock[];
  /** The days before this one are past. Until it is chosen, none is. */
  readonly fromDay?: string;
  /** In a week of version 3, so are the visits of that day that were due before this time. */
  readonly fromMinute?: number;
  /** Those of the run that made the plan. */
  readonly weights?: Weights;
  /** Whether it holds work that a new run must not replace. */
  readonly worked: boolean;
}

export function freshHand(tours: readonly TourEntry[], weights?: Weights): Hand {
  return {issued: tours, tours, edits: NO_EDITS, locks: [], weights, worked: false};
}

export const sameVisit = (a: VisitName, b: VisitName): boolean => a.service === b.service && a.day === b.day;
export const samePlacement = (a: Placement, b: Placement): boolean => a.nurse === b.nurse && a.day === b.day;

export function isLocked({locks}: Hand, visit: VisitName): boolean {
  return locks.some((lock) => sameVisit(lock, visit));
}

export function withLocks(hand: Hand, visits: readonly Lock[], locked: boolean): Hand {
  const others = hand.locks.filter((lock) => !visits.some((visit) => sameVisit(lock, visit)));
  return {...hand, locks: locked ? [...others, ...visits.map(({service, day}) => ({service, day}))] : others};
}

export function without(tours: readonly NamedTour[], visits: readonly VisitName[]): NamedTour[] {
  return tours.map((tour) => {
    const gone = visits.filter(({day, service}) => day === tour.day && tour.services.includes(service));
    const services = tour.services.filter((id) => !gone.some(({service}) => service === id));
    if (gone.length === 0) return tour;
    // In a roster the other visits keep their appointments.
    const starts = tour.starts?.filter((_, stop) => services.includes(tour.services[stop]));
    return tour.shift ? {...tour, services, starts} : {nurse: tour.nurse, day: tour.day, services};
  });
}

/** Puts the visit before that of the service `before`, or else last. */
export function withMove(hand: Hand, visit: VisitName, {nurse, day}: Placement, before?: string): Hand {
  const tours = without(hand.tours, [visit]);
  const target = tours.find((tour) => samePlacement(tour, {nurse, day}));
  const services = target?.services ?? [];
  const position = before !== undefined && services.includes(before) ? services.indexOf(before) : services.length;
  const moved = {nurse, day, services: services.toSpliced(position, 0, visit.service)};
  return {...hand, tours: [...tours.filter((tour) => tour !== target), moved]};
}

/** Her visits stay in her tour, unlocked, until they are moved or replanned. */
export function withAway(hand: Hand, days: readonly Absence[], away: boolean, hers: readonly NamedVisit[]): Hand {
  const others = hand.edits.away.filter((absence) => !days.some((day) => samePlacement(absence, day)));
  const edits = {...hand.edits, away: away ? [...others, ...days] : others};
  return {...(away ? withLocks(hand, hers, false) : hand), edits};
}

export function withCancelled(hand: Hand, visits: readonly VisitName[]): Hand {
  return {
    ...hand,
    tours: without(hand.tours, visits),
    locks: hand.locks.filter((lock) => !visits.some((visit) => sameVisit(lock, visit))),
    edits: {...hand.edits, cancelled: [...hand.edits.cancelled, ...visits.map(({service, day}) => ({service, day}))]}
  };
}

export function withAdded(hand: Hand, added: Pick<WeekEdits, "services" | "links" | "newcomers">): Hand {
  const {edits} = hand;
  return {
    ...hand,
    edits: {
      ...edits,
      services: [...edits.services, ...added.services],
      links: [...edits.links, ...added.links],
      // The same list means the same travel times, which then need no copying.
      newcomers: added.newcomers.length > 0 ? [...edits.newcomers, ...added.newcomers] : edits.newcomers
    }
  };
}
