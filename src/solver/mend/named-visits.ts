import {hasDay} from "../model/days.js";
import {emptyPlan, slotOf} from "../model/plan.js";
import {mayGive, type Week} from "../model/week.js";

// An old plan is held by its ids, because positions shift when a week changes, and some ids are gone from it.

export interface Placement {
  readonly nurse: string;
  readonly day: string;
}

export interface NamedTour extends Placement {
  readonly services: readonly string[];
}

export interface NamedVisit extends Placement {
  readonly service: string;
}

/** A service has at most one visit a day, so these two name it. */
export type Lock = Pick<NamedVisit, "service" | "day">;

export function visitsOf(tours: readonly NamedTour[]): NamedVisit[] {
  return tours.flatMap(({nurse, day, services}) => services.map((service) => ({service, nurse, day})));
}

/** Finds ids in one week. */
export class Positions {
  readonly services: ReadonlyMap<string, number>;
  readonly nurses: ReadonlyMap<string, number>;

  constructor(readonly week: Week) {
    this.services = new Map(week.services.map(({id}, service) => [id, service]));
    this.nurses = new Map(week.nurses.map(({id}, nurse) => [id, nurse]));
  }

  slotOf({nurse, day}: Placement): number | undefined {
    const [row, column] = [this.nurses.get(nurse), this.week.days.indexOf(day)];
    return row === undefined || column < 0 ? undefined : slotOf(this.week, row, column);
  }

  /** Leaves out whatever the week has no position for. */
  planOf(visits: readonly NamedVisit[]): number[][] {
    const plan = emptyPlan(this.week);
    for (const visit of visits) {
      const [slot, service] = [this.slotOf(visit), this.services.get(visit.service)];
      if (slot !== undefined && service !== undefined) plan[slot].push(service);
    }
    return plan;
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
    if (mayGive(service, nurse)) return undefined;
    return service.skill !== undefined && !nurses[nurse].skills.includes(service.skill)
      ? `${visit.nurse} lacks the skill ${service.skill}`
      : `${visit.nurse} is not among the named nurses of ${visit.service}`;
  }
}
