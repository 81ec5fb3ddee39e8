import {groupBy, range} from "../../lists.js";
import {listDays} from "../../model/days.js";
import {lagAfterPartner, partnerOf, type Week} from "../../model/week.js";
import {RECREATE} from "./tuning.js";

export const NONE = -1;

/** For each stop, the stops that it is tied to, from `begin[stop]` up to `begin[stop + 1]`. */
export interface Ties {
  readonly begin: Int32Array;
  readonly other: Int32Array;
  /** The later one starts at least this long after the earlier one starts. */
  readonly lag: Float64Array;
}

interface Tie {
  readonly earlier: number;
  readonly later: number;
  readonly lag: number;
}

/**
 * Everything that can be in a tour, numbered: a visit for each service and day that it may have, and then for each
 * shift its break, its leaving and its return. None of this changes during a search.
 */
export class Stops {
  readonly visits: number;
  readonly count: number;
  /** By visit. */
  readonly service: Int32Array;
  readonly day: Int32Array;
  readonly partner: Int32Array;
  /** By slot. */
  readonly nurse: Int32Array;
  /** By stop. */
  readonly minutes: Float64Array;
  readonly after: Ties;
  readonly before: Ties;
  /** The visits of a service are numbered from `firstOf[service]` up to `firstOf[service + 1]`. */
  readonly firstOf: Int32Array;
  /** By visit: the slots whose nurse may give it. */
  private readonly slotLists: (Int32Array | undefined)[] = [];
  private readonly byServiceAndDay: Int32Array;
  readonly slotsByDay: readonly (readonly number[])[];
  private readonly slots: number;

  constructor(readonly week: Week) {
    const {services, shifts, days, nurses} = week;
    const pairs = services.flatMap((own, service) => listDays(own.allowedDays).map((day) => ({service, day})));
    this.visits = pairs.length;
    this.slots = shifts.length;
    this.count = this.visits + 3 * this.slots;
    this.service = Int32Array.from(pairs, ({service}) => service);
    this.day = Int32Array.from(pairs, ({day}) => day);
    this.firstOf = new Int32Array(services.length + 1);
    services.forEach((own, at) => (this.firstOf[at + 1] = this.firstOf[at] + listDays(own.allowedDays).length));
    this.byServiceAndDay = new Int32Array(services.length * days.length).fill(NONE);
    pairs.forEach(({service, day}, visit) => (this.byServiceAndDay[service * days.length + day] = visit));
    this.partner = Int32Array.from(pairs, ({service, day}) => {
      const partner = partnerOf(week, service);
      return partner === undefined ? NONE : this.visit(partner, day);
    });
    this.nurse = Int32Array.from(shifts, ({nurse}) => nurse);
    this.minutes = new Float64Array(this.count);
    pairs.forEach(({service}, visit) => (this.minutes[visit] = services[service].minutes));
    shifts.forEach((shift, slot) => (this.minutes[this.breakOf(slot)] = shift.break?.minutes ?? 0));
    const onDuty = nurses.flatMap(({slots}) => slots);
    this.slotsByDay = days.map((_, day) => onDuty.filter((slot) => shifts[slot].day === day));

    const ties = this.listTies();
    this.after = this.index(ties, "earlier", "later");
    this.before = this.index(ties, "later", "earlier");
  }

  visit(service: number, day: number): number {
    return this.byServiceAndDay[service * this.week.days.length + day];
  }

  breakOf(slot: number): number {
    return this.visits + slot;
  }

  leaving(slot: number): number {
    return this.visits + this.slots + slot;
  }

  returning(slot: number): number {
    return this.visits + 2 * this.slots + slot;
  }

  isBreak(stop: number): boolean {
    return stop >= this.visits && stop < this.visits + this.slots;
  }

  /** The shifts whose nurse may make this visit, without those that are hours away from its windows if any are not. */
  slotsFor(visit: number): Int32Array {
    return (this.slotLists[visit] ??= Int32Array.from(this.listSlots(visit)));
  }

  private listSlots(visit: number): number[] {
    const {shifts, services} = this.week;
    const {qualified, opens, closes, minutes} = services[this.service[visit]];
    const all = this.slotsByDay[this.day[visit]].filter((slot) => qualified?.[shifts[slot].nurse] !== 0);
    const within = (spare: number): number[] =>
      all.filter(
        (slot) =>
          shifts[slot].start <= closes + spare && opens + minutes <= shifts[slot].start + shifts[slot].minutes + spare
      );
    return within(0).length > 2 ? within(RECREATE.spareMinutes) : all;
  }

  private listTies(): Tie[] {
    const {week} = this;
    const ofVisits = range(this.visits).flatMap((later) => {
      const {earlierCalls, restMinutes} = week.services[this.service[later]];
      const calls = earlierCalls.map((service) => ({
        earlier: this.visit(service, this.day[later]),
        later,
        lag: week.services[service].minutes + restMinutes
      }));
      return [{earlier: this.partner[later], later, lag: lagAfterPartner(week, this.service[later])}, ...calls];
    });
    const ofShifts = week.shifts.flatMap(({follows}, slot) =>
      follows === undefined ? [] : [{earlier: this.returning(follows), later: this.leaving(slot), lag: 0}]
    );
    return [...ofVisits.filter(({earlier}) => earlier !== NONE), ...ofShifts];
  }

  private index(ties: readonly Tie[], own: "earlier" | "later", other: "earlier" | "later"): Ties {
    const byStop = groupBy(ties, (tie) => tie[own]);
    const begin = new Int32Array(this.count + 1);
    for (let stop = 0; stop < this.count; stop++) begin[stop + 1] = begin[stop] + (byStop.get(stop)?.length ?? 0);
    const sorted = range(this.count).flatMap((stop) => byStop.get(stop) ?? []);
    return {begin, other: Int32Array.from(sorted, (tie) => tie[other]), lag: Float64Array.from(sorted, ({lag}) => lag)};
  }
}
