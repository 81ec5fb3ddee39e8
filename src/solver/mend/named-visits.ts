import {hasDay} from "../model/days.js";
import {clockTime} from "../model/clock.js";
import {emptyPlan, slotOf, slotsOf, withAppointments, type Appointments, type Plan} from "../model/plan.js";
import {mayGive, type Week} from "../model/week.js";

// An old plan is held by its ids, because positions shift when a week changes, and some ids are gone from it.

export interface Placement {
  readonly nurse: string;
  readonly day: string;
}

/** The hours of a shift, from and to. */
export type Hours = readonly [number, number];

export interface TourName extends Placement {
  /** Which of her shifts of the day it is. Without it, each visit belongs to the last shift that has begun. */
  readonly shift?: Hours;
}

export interface NamedTour extends TourName {
  readonly services: readonly string[];
  readonly starts?: readonly number[];
  readonly breakAt?: number;
}

export interface NamedVisit extends TourName {
  readonly service: string;
  readonly start?: number;
}

/** A service has at most one visit a day, so these two name it. */
export type Lock = Pick<NamedVisit, "service" | "day">;

export const keyOf = ({service, day}: Lock): string => JSON.stringify([service, day]);

export function visitsOf(tours: readonly NamedTour[]): NamedVisit[] {
  return tours.flatMap(({nurse, day, shift, services, starts}) =>
    services.map((service, stop) => ({
      service,
      nurse,
      day,
      ...(shift && {shift}),
      ...(starts?.length === services.length && {start: starts[stop]})
    }))
  );
}

export function hoursOf(week: Week, slot: number): Hours {
  const {start, minutes} = week.shifts[slot];
  return [start, start + minutes];
}

/** Finds ids in one week. */
export class Positions {
  readonly services: ReadonlyMap<string, number>;
  readonly nurses: ReadonlyMap<string, number>;

  constructor(readonly week: Week) {
    this.services = new Map(week.services.map(({id}, service) => [id, service]));
    this.nurses = new Map(week.nurses.map(({id}, nurse) => [id, nurse]));
  }

  slotOf({nurse, day, shift, start = 0}: Omit<NamedVisit, "service">): number | undefined {
    const {week} = this;
    const [row, column] = [this.nurses.get(nurse), week.days.indexOf(day)];
    if (row === undefined || column < 0) return undefined;
    const slots = week.version < 3 ? [] : slotsOf(week, row, column);
    if (slots.length < 2) return slotOf(week, row, column);
    const same = shift && slots.find((slot) => week.shifts[slot].start === shift[0]);
    return same ?? slots.findLast((slot) => week.shifts[slot].start <= (start || (shift?.[0] ?? 0))) ?? slots[0];
  }

  /**
   * Leaves out whatever the week has no position for. From version 3, a tour whose visits all have a start gets them
   * as its appointments, and its break from `tours`.
   */
  planOf(visits: readonly NamedVisit[], tours: readonly NamedTour[] = []): Plan {
    const plan = emptyPlan(this.week);
    const starts = plan.map((): (number | undefined)[] => []);
    for (const visit of visits) {
      const [slot, service] = [this.slotOf(visit), this.services.get(visit.service)];
      if (slot === undefined || service === undefined) continue;
      plan[slot].push(service);
      starts[slot].push(visit.start);
    }
    if (this.week.version < 3) return plan;
    const breaks = new Map(
      tours.flatMap((tour) =>
        tour.breakAt === undefined ? [] : [[this.slotOf({...tour, start: tour.breakAt}), tour.breakAt]]
      )
    );
    const appointmentsOf = (times: (number | undefined)[], slot: number): Appointments | undefined =>
      times.every((start) => start !== undefined)
        ? {starts: times, ...(times.length > 0 && breaks.has(slot) && {breakAt: breaks.get(slot)})}
        : undefined;
    return withAppointments(plan, starts.map(appointmentsOf));
  }

  /** Why the week has no room for this visit with this nurse on this day, wherever the other visits are. */
  misfit(visit: NamedVisit): string | undefined {
    const {services, nurses, days} = this.week;
    const [service, nurse] = [services[this.services.get(visit.service) ?? -1], this.nurses.get(visit.nurse)];
    const day = days.indexOf(visit.day);
    if (!service) return `${visit.service} is cancelled`;
    if (day < 0) return `the week has no day ${visit.day}`;
    if (!hasDay(service.allowedDays, day)) return `${visit.service} is not allowed on ${visit.day}`;
    if (nurse === undefined) return `${visit.nurse} is no longer in the team`;
    if (!hasDay(nurses[nurse].days, day)) return `${visit.nurse} is not on duty on ${visit.day}`;
    if (mayGive(service, nurse)) return this.outOfHours(visit, service.minutes);
    return service.skill !== undefined && !nurses[nurse].skills.includes(service.skill)
      ? `${visit.nurse} lacks the skill ${service.skill}`
      : `${visit.nurse} ${this.week.version < 3 ? "is not among the named nurses of" : "may not give"} ${visit.service}`;
  }

  /** A visit that ran past its shift all along is no misfit: only one whose shift has changed under it. */
  private outOfHours(visit: NamedVisit, minutes: number): string | undefined {
    const {shift, start} = visit;
    if (!shift || start === undefined) return undefined;
    const [from, to] = hoursOf(this.week, this.slotOf(visit)!);
    const isOut = (from > shift[0] && start < from) || (to < shift[1] && start + minutes > to);
    return isOut ? `${visit.nurse} is not at work at ${clockTime(start)} on ${visit.day}` : undefined;
  }
}
