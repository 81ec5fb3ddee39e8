import type {Week} from "../../model/week.js";
import {IndexSet} from "../index-set.js";
import {Memory} from "./memory.js";
import {NONE, type Stops} from "./stops.js";

/** The working plan: each tour a linked list of stops, from its leaving to its return. `Times` keeps their times. */
export class Roster {
  readonly week: Week;
  /** By stop. One that is in no tour has the slot NONE. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly slot: Int32Array;
  readonly place: Int32Array;
  /** Its minutes and the drive to the next stop. */
  readonly gap: Float64Array;
  /** It starts from `release`, is late after `due`, and unsteady after `steadyBy`. The search chooses all three. */
  readonly release: Float64Array;
  readonly due: Float64Array;
  readonly steadyBy: Float64Array;
  /** The earliest that it can start, and the latest that costs nothing more. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;

  /** By slot. A break is taken at the door of the visit after it, or else of the one before. */
  readonly visits: Float64Array;
  readonly tourMinutes: Float64Array;
  readonly breakIsAhead: Int32Array;
  readonly nurseMinutes: Float64Array;
  /** By service: its days so far, their number, and the band of times within which its visits are steady. */
  readonly days: Int32Array;
  readonly given: Float64Array;
  readonly bandFrom: Float64Array;
  readonly bandTo: Float64Array;

  /** What has changed since the figures were last brought up to date. */
  readonly touchedSlots: IndexSet;
  readonly touchedServices: IndexSet;
  readonly touchedPatients: IndexSet;
  private readonly memory;

  constructor(readonly stops: Stops) {
    const {week, count} = stops;
    const [slots, services] = [week.shifts.length, week.services.length];
    this.week = week;
    this.memory = new Memory(
      {next: count, previous: count, slot: count, place: count, breakIsAhead: slots, days: services},
      {
        ...{gap: count, release: count, due: count, steadyBy: count, earliest: count, latest: count},
        ...{visits: slots, tourMinutes: slots, nurseMinutes: week.nurses.length},
        ...{given: services, bandFrom: services, bandTo: services}
      }
    );
    const {arrays} = this.memory;
    ({next: this.next, previous: this.previous, slot: this.slot, place: this.place, gap: this.gap} = arrays);
    ({release: this.release, due: this.due, steadyBy: this.steadyBy} = arrays);
    ({earliest: this.earliest, latest: this.latest, nurseMinutes: this.nurseMinutes} = arrays);
    ({visits: this.visits, tourMinutes: this.tourMinutes, breakIsAhead: this.breakIsAhead} = arrays);
    ({days: this.days, given: this.given, bandFrom: this.bandFrom, bandTo: this.bandTo} = arrays);
    this.touchedSlots = new IndexSet(slots);
    this.touchedServices = new IndexSet(services);
    this.touchedPatients = new IndexSet(week.patients.length);
    this.clear();
  }

  /** Empties every tour. */
  clear(): void {
    const {stops, week} = this;
    for (const array of [this.next, this.previous, this.slot]) array.fill(NONE);
    for (const array of [this.gap, this.visits, this.tourMinutes, this.nurseMinutes, this.days, this.given]) {
      array.fill(0);
    }
    for (const array of [this.steadyBy, this.bandTo]) array.fill(Infinity);
    this.bandFrom.fill(0);
    stops.service.forEach((service, visit) => (this.place[visit] = week.services[service].place));
    week.shifts.forEach(({nurse, start, minutes, break: owed}, slot) => {
      const [leaving, returning] = [stops.leaving(slot), stops.returning(slot)];
      [this.next[leaving], this.previous[returning]] = [returning, leaving];
      for (const end of [leaving, returning]) {
        this.slot[end] = slot;
        this.place[end] = week.nurses[nurse].home;
        this.release[end] = this.earliest[end] = start;
        this.due[end] = this.latest[end] = start + minutes;
      }
      this.due[leaving] = Infinity;
      if (owed) [this.release[stops.breakOf(slot)], this.due[stops.breakOf(slot)]] = [owed.earliest, owed.latest];
      this.touchedSlots.add(slot);
    });
    week.services.forEach((_, service) => this.touchedServices.add(service));
    week.patients.forEach((_, patient) => this.touchedPatients.add(patient));
  }

  has(stop: number): boolean {
    return this.slot[stop] !== NONE;
  }

  nurseOf(stop: number): number {
    return this.stops.nurse[this.slot[stop]];
  }

  drive(from: number, to: number): number {
    return this.week.travel[this.place[from] * this.week.placeCount + this.place[to]];
  }

  /** Whether nothing may come between this stop and the next, since one is a break at the other's door. */
  isJoined(stop: number): boolean {
    const slot = this.slot[stop];
    const pause = this.stops.breakOf(slot);
    return this.breakIsAhead[slot] ? stop === pause : this.next[stop] === pause;
  }

  /** If she left then or later, the tour would have no wait. */
  leaveFrom(slot: number): number {
    const pause = this.stops.breakOf(slot);
    return (
      this.earliest[this.stops.returning(slot)] -
      this.tourMinutes[slot] -
      (this.has(pause) ? this.stops.minutes[pause] : 0)
    );
  }

  /** The latest that she can leave at no cost. A break that opens the tour does not hold her to its hours. */
  leaveBy(slot: number): number {
    const {next, gap, latest} = this;
    const leaving = this.stops.leaving(slot);
    if (this.week.leaveAtShiftStart) return this.earliest[leaving];
    const first = next[leaving];
    return (this.stops.isBreak(first) ? latest[next[first]] - gap[first] : latest[first]) - gap[leaving];
  }

  link(stop: number, after: number): void {
    const {next, previous, gap, stops} = this;
    const following = next[after];
    const before = gap[after];
    next[after] = previous[following] = stop;
    previous[stop] = after;
    next[stop] = following;
    this.slot[stop] = this.slot[after];
    gap[after] = stops.minutes[after] + this.drive(after, stop);
    gap[stop] = stops.minutes[stop] + this.drive(stop, following);
    this.count(stop, 1, gap[after] + gap[stop] - before);
  }

  unlink(stop: number): void {
    const {next, previous, gap} = this;
    const after = previous[stop];
    const following = next[stop];
    const before = gap[after] + gap[stop];
    next[after] = following;
    previous[following] = after;
    gap[after] = this.stops.minutes[after] + this.drive(after, following);
    this.count(stop, -1, gap[after] - before);
    this.slot[stop] = NONE;
  }

  /** Adds to `counts` each nurse's visits to the patient, and lists in `nurses` those who have any. */
  countVisits(patient: number, counts: Int32Array, nurses: IndexSet): void {
    const {firstOf} = this.stops;
    for (let at = 0; at < nurses.size; at++) counts[nurses.items[at]] = 0;
    nurses.clear();
    for (const service of this.week.patients[patient].services) {
      for (let visit = firstOf[service]; visit < firstOf[service + 1]; visit++) {
        if (!this.has(visit)) continue;
        const nurse = this.nurseOf(visit);
        if (counts[nurse]++ === 0) nurses.add(nurse);
      }
    }
  }

  commit(): void {
    this.memory.commit();
  }

  undo(): void {
    this.memory.undo();
  }

  private count(stop: number, visits: number, minutes: number): void {
    const {stops} = this;
    const slot = this.slot[stop];
    const isVisit = stop < stops.visits;
    const work = isVisit ? minutes : minutes - visits * stops.minutes[stop];
    this.tourMinutes[slot] += work;
    this.nurseMinutes[this.nurseOf(stop)] += work;
    this.touchedSlots.add(slot);
    if (!isVisit) return;
    const service = stops.service[stop];
    this.visits[slot] += visits;
    this.given[service] += visits;
    this.days[service] ^= 1 << stops.day[stop];
    this.touchedServices.add(service);
    this.touchedPatients.add(this.week.services[service].patient);
  }
}
