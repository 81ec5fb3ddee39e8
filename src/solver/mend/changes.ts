import {groupBy} from "../lists.js";
import {hasDay} from "../model/days.js";
import {partnerOf, type Week} from "../model/week.js";
import {Positions, visitsOf, type NamedTour, type NamedVisit, type Placement} from "./named-visits.js";

/** A visit with a new nurse or day. One that is new has no `from`, and one that is dropped has no `to`. */
export interface Change {
  readonly service: string;
  readonly from?: Placement;
  readonly to?: Placement;
  /** What in the week rules out the old visit, or calls for the new one. Absent where the move was a choice. */
  readonly cause?: string;
  /** True of a dropped visit that the week still asks for. */
  readonly open?: true;
}

/** Most tours of a large plan are the same in both, and need no closer look. */
function unlike(tours: readonly NamedTour[], others: readonly NamedTour[]): NamedTour[] {
  const byNurse = groupBy(others, ({nurse}) => nurse);
  const same = (a: NamedTour, b: NamedTour): boolean =>
    a.day === b.day && a.services.length === b.services.length && a.services.every((id, at) => id === b.services[at]);
  return tours.filter((tour) => !byNurse.get(tour.nurse)?.some((other) => same(tour, other)));
}

/** What differs between two plans, service by service. `week` is the later plan's. */
export function listChanges(week: Week, before: readonly NamedTour[], after: readonly NamedTour[]): Change[] {
  const positions = new Positions(week);
  const [olds, news] = [unlike(before, after), unlike(after, before)].map((tours) =>
    groupBy(visitsOf(tours), ({service}) => service)
  );
  const byDay = (a: Placement, b: Placement): number => week.days.indexOf(a.day) - week.days.indexOf(b.day);

  const isAllowed = ({service, day}: NamedVisit): boolean =>
    hasDay(week.services[positions.services.get(service)!].allowedDays, week.days.indexOf(day));

  const causeOf = (service: string, from?: NamedVisit, to?: NamedVisit): string | undefined => {
    if (!from) {
      return before.some(({services}) => services.includes(service))
        ? `${service} needs more visits`
        : `${service} is new`;
    }
    if (!to) return positions.services.has(service) ? `${service} needs fewer visits` : positions.misfit(from);
    const index = positions.services.get(service);
    const partner = index === undefined || from.day === to.day ? undefined : partnerOf(week, index);
    const linked = partner === undefined ? undefined : `it goes with ${week.services[partner].id}`;
    const together = partner !== undefined && olds.get(week.services[partner].id)?.find(({day}) => day === from.day);
    return positions.misfit(from) ?? (together && positions.misfit(together) ? linked : undefined);
  };

  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((service) => {
    const [left, come] = [olds, news].map((visits) => (visits.get(service) ?? []).toSorted(byDay));
    let lacking = week.version < 3 ? 0 : (week.services[positions.services.get(service) ?? -1]?.frequency ?? 0);
    if (lacking > 0) lacking -= after.filter(({services}) => services.includes(service)).length;
    return pairUp(left, come).map(([from, to]): Change => {
      const open = !to && lacking > 0 && isAllowed(from!) && lacking-- > 0;
      const cause = open ? positions.misfit(from!) : causeOf(service, from, to);
      return {
        service,
        ...(from && {from: {nurse: from.nurse, day: from.day}}),
        ...(to && {to: {nurse: to.nurse, day: to.day}}),
        ...(cause && {cause}),
        ...(open && {open})
      };
    });
  });
}

/** A service's visits are alike, so an old one becomes the new one of its own day, or else the next that is left. */
function pairUp(olds: readonly NamedVisit[], news: readonly NamedVisit[]): [NamedVisit?, NamedVisit?][] {
  const unpaired = [...news];
  const pairs: [NamedVisit?, NamedVisit?][] = [];
  const take = (visits: readonly NamedVisit[], alike: (from: NamedVisit, to: NamedVisit) => boolean): NamedVisit[] =>
    visits.filter((from) => {
      const index = unpaired.findIndex((to) => alike(from, to));
      if (index >= 0) pairs.push([from, unpaired.splice(index, 1)[0]]);
      return index < 0;
    });
  const changed = take(olds, (from, to) => from.day === to.day && from.nurse === to.nurse);
  const unchanged = pairs.length;
  const otherDay = take(changed, (from, to) => from.day === to.day);
  for (const from of take(otherDay, () => true)) pairs.push([from, undefined]);
  for (const to of unpaired) pairs.push([undefined, to]);
  return pairs.slice(unchanged);
}

/** "12 visits move, 2 are added and 1 is dropped", with only the parts that apply. */
export function summariseChanges(changes: readonly Change[], retimed: readonly unknown[] = []): string {
  const counts: [number, string, string][] = [
    [changes.filter(({open}) => open).length, "is left open", "are left open"],
    [changes.filter(({from, to}) => from && to).length, "moves", "move"],
    [changes.filter(({from}) => !from).length, "is added", "are added"],
    [changes.filter(({to, open}) => !to && !open).length, "is dropped", "are dropped"],
    [retimed.length, "gets a new time", "get a new time"]
  ];
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, one, many], index) => {
      const noun = index > 0 ? "" : count === 1 ? " visit" : " visits";
      return `${count.toLocaleString("en")}${noun} ${count === 1 ? one : many}`;
    });
  return parts.join(", ").replace(/, (?!.*, )/, " and ") || "No visit changes its nurse or day";
}
