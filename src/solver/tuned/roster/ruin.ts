import {mayGive} from "../../model/week.js";
import type {Random} from "../../random.js";
import {IndexSet} from "../index-set.js";
import type {Breaks} from "./breaks.js";
import type {Changes} from "./changes.js";
import {Nearby} from "./nearby.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {RECREATE, RUIN} from "./tuning.js";

/** Takes visits out of the plan, and lists the calls that must go back. */
export class Ruin {
  readonly calls: IndexSet;
  breaksGoLast = false;
  /** A patient whose nurses those who go back should try, or NONE. */
  model = NONE;
  private takesPartners = true;
  private readonly nearby: Nearby;
  private readonly ruined: IndexSet;

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly breaks: Breaks,
    private readonly random: Random,
    /** 1 is the usual size. */
    private readonly size: number,
    private readonly changes: Changes | undefined
  ) {
    this.calls = new IndexSet(roster.week.services.length);
    this.ruined = new IndexSet(roster.week.shifts.length);
    this.nearby = new Nearby(roster.week);
  }

  /** Ruins the plan around a visit, or takes these patients. False if what is left has no timetable. */
  run(patients?: readonly number[]): boolean {
    const {roster, random} = this;
    this.calls.clear();
    this.model = NONE;
    this.takesPartners = random.next() < RUIN.partnerShare;
    this.breaksGoLast = random.next() < RECREATE.breaksLastShare;
    const seed = this.drawSeed();
    if (patients) for (const patient of patients) this.takePatient(patient);
    else if (seed !== NONE) this.ruinAround(seed);
    const {touchedSlots} = roster;
    if (this.breaksGoLast) for (let at = 0; at < touchedSlots.size; at++) this.breaks.remove(touchedSlots.items[at]);
    return this.times.retime();
  }

  /** Gives each slot the tour of another. False if that has no timetable. */
  handOver(from: Int32Array): boolean {
    const slots = [...from.keys()].filter((slot) => from[slot] !== slot);
    for (const slot of slots) this.breaks.remove(slot);
    const tours = new Map(slots.map((slot) => [slot, this.cut(slot, -Infinity, Infinity).visits]));
    this.calls.clear();
    [this.model, this.breaksGoLast] = [NONE, false];
    for (const slot of slots) this.graft(tours.get(from[slot])!, this.roster.stops.leaving(slot));
    return this.times.retime();
  }

  /** Takes out all that an optional patient has. False if that cannot be done. */
  dismiss(patient: number): boolean {
    const {week, given} = this.roster;
    const isServed = (): boolean => week.patients[patient].services.some((service) => given[service] > 0);
    if (!isServed()) return true;
    this.takePatient(patient);
    return this.times.retime();
  }

  /** Takes out a visit whose partner found no place. */
  withdraw(visit: number): boolean {
    this.take(visit);
    return this.times.retime() && !this.roster.has(visit);
  }

  private ruinAround(seed: number): void {
    const {roster, random} = this;
    const spansDays = roster.week.days.length > 1 && !this.changes;
    let draw = random.next();
    this.list(roster.stops.service[seed]);
    if ((draw -= RUIN.callShare) < 0 && spansDays) this.takeCalls(seed);
    else if (draw < 0 || !roster.has(seed)) this.takeStrings(seed);
    else if ((draw -= RUIN.pairingShare) < 0) (spansDays ? this.takePairing : this.takeStrings).call(this, seed);
    else if ((draw -= RUIN.patientShare) < 0) (spansDays ? this.takePatients : this.takeStrings).call(this, seed);
    else if ((draw -= RUIN.tradeShare) < 0 && !this.changes) this.trade(seed);
    else if (draw >= 0 && (draw -= RUIN.tourShare) < 0) this.takeString(seed, Infinity);
    else if (draw >= 0 && draw - RUIN.scatterShare < 0) this.takeScattered(seed);
    else this.takeStrings(seed);
  }

  private drawSeed(): number {
    const {roster, random, changes} = this;
    const {stops, week, given, earliest, due} = roster;
    const isLacking = (visit: number): boolean =>
      given[stops.service[visit]] < week.services[stops.service[visit]].frequency;
    const isTroubled = (visit: number): boolean => {
      if (!roster.has(visit)) return !week.patients[week.services[stops.service[visit]].patient].optional;
      const returning = stops.returning(roster.slot[visit]);
      return earliest[visit] > due[visit] || earliest[returning] > due[returning];
    };
    const seeksTrouble = random.next() < RUIN.troubleShare;
    let seed = NONE;
    for (let tries = 0; tries < 100 && stops.visits > 0; tries++) {
      const visit = changes ? changes.drawVisit(random) : random.below(stops.visits);
      if (visit === NONE || !(roster.has(visit) || isLacking(visit))) continue;
      seed = visit;
      if (!seeksTrouble || isTroubled(visit)) break;
    }
    return seed;
  }

  private upTo(most: number): number {
    return 1 + this.random.below(Math.max(1, Math.round(most * this.size)));
  }

  /** Strings of stops from a few tours that pass near the seed on its day. */
  private takeStrings(seed: number, strings = this.upTo(RUIN.mostStrings)): void {
    const {roster, ruined, random} = this;
    const {stops, week, given} = roster;
    const nearby = this.nearby.of(stops.service[seed]);
    const longest = this.upTo(2 * RUIN.longestString - 1);
    let unserved = 3;
    ruined.clear();
    for (let rank = 0; rank < nearby.length && ruined.size < strings; rank++) {
      const service = nearby[rank];
      const visit = stops.visit(service, stops.day[seed]);
      if (visit === NONE || (rank > 0 && random.next() < RUIN.skipRate)) continue;
      if (!roster.has(visit)) {
        if (given[service] < week.services[service].frequency && !this.calls.has(service) && unserved-- > 0) {
          this.list(service);
        }
      } else if (!ruined.has(roster.slot[visit])) {
        ruined.add(roster.slot[visit]);
        this.takeString(visit, 1 + random.below(Math.min(longest, roster.visits[roster.slot[visit]])));
      }
    }
  }

  private takeString(visit: number, length: number): void {
    const {next, previous, stops} = this.roster;
    this.breaksBeside(visit);
    const step = (from: number, way: Int32Array): number => (stops.isBreak(way[from]) ? way[way[from]] : way[from]);
    let at = visit;
    for (
      let back = length === Infinity ? length : this.random.below(length);
      back > 0 && step(at, previous) < stops.visits;
      back--
    ) {
      at = step(at, previous);
    }
    for (let left = length; left > 0 && at < stops.visits; left--) {
      const following = step(at, next);
      this.take(at);
      at = following;
    }
  }

  /** A few calls near the seed's, from every day. Only so does a call get another time of day. */
  private takeCalls(seed: number): void {
    const {random, roster} = this;
    const nearby = this.nearby.of(roster.stops.service[seed]);
    this.takesPartners = true;
    const count = this.upTo(RUIN.mostCalls);
    for (let rank = 0; rank < nearby.length && this.calls.size < count + Number(rank === 0); rank++) {
      if (rank === 0 || random.next() > 2 * RUIN.skipRate) this.takeService(nearby[rank]);
    }
  }

  /** All that the seed's nurse gives to its patient, and to a few neighbours: only that can end a pairing. */
  private takePairing(seed: number): void {
    const {roster} = this;
    const {stops, week} = roster;
    const nurse = roster.nurseOf(seed);
    const nearby = this.nearby.of(stops.service[seed]);
    const patients = new Set<number>();
    const count = this.upTo(2);
    for (let rank = 0; rank < nearby.length && patients.size < count; rank++) {
      patients.add(week.services[nearby[rank]].patient);
    }
    for (const patient of patients) {
      for (const service of week.patients[patient].services) {
        for (let visit = stops.firstOf[service]; visit < stops.firstOf[service + 1]; visit++) {
          if (roster.has(visit) && roster.nurseOf(visit) === nurse) this.take(visit);
        }
      }
    }
  }

  /** The seed's patient with all her calls, so that she can go over to another team. */
  private takePatients(seed: number): void {
    const {week, stops} = this.roster;
    const nearby = this.nearby.of(stops.service[seed]);
    const near = (): number => week.services[nearby[this.random.below(Math.min(nearby.length, 15))]].patient;
    this.takePatient(week.services[stops.service[seed]].patient);
    if (this.random.next() < 0.3) this.takePatient(near());
    this.model = near();
  }

  private takeScattered(seed: number): void {
    const {roster, random} = this;
    const {stops} = roster;
    this.take(seed);
    for (let left = this.upTo(2 * RUIN.longestString); left > 0; left--) {
      const service = random.below(roster.week.services.length);
      const visit = stops.visit(service, stops.day[seed]);
      if (visit !== NONE) this.take(visit);
    }
  }

  /** Two nurses trade their tours from some time on, or up to it, or whole. What the other may not give is taken out. */
  private trade(seed: number): void {
    const {roster, random} = this;
    const {stops, earliest} = roster;
    const own = roster.slot[seed];
    const other = this.drawOtherSlot(seed);
    if (other === NONE) return this.takeStrings(seed);
    const kind = random.next() < RUIN.wholeShare ? 3 : random.below(5);
    const [from, to] =
      kind < 2
        ? [earliest[seed], Infinity]
        : kind < 3
          ? [0, earliest[seed]]
          : kind < 4
            ? [0, Infinity]
            : [earliest[seed], earliest[seed] + 240 * random.next()];
    this.breaks.remove(own);
    this.breaks.remove(other);
    const cuts = [own, other].map((slot) => this.cut(slot, from, to));
    this.graft(cuts[0].visits, cuts[1].after);
    this.graft(cuts[1].visits, cuts[0].after);
    if (stops.visits > 0 && random.next() < 0.5) {
      // The times have yet to be worked out, and a string needs none.
      this.takeStrings(seed, 2);
    }
  }

  private drawOtherSlot(seed: number): number {
    const {roster, random} = this;
    const {stops, week, earliest} = roster;
    const nearby = this.nearby.of(stops.service[seed]);
    const slots = stops.slotsFor(seed);
    const {services} = week.patients[week.services[stops.service[seed]].patient];
    const seeksKnown = week.days.length > 1 && random.next() < RUIN.knownNurseShare;
    const ofKnownNurse = (): number => {
      const service = random.pick(services);
      const visit = stops.firstOf[service] + random.below(stops.firstOf[service + 1] - stops.firstOf[service]);
      if (!roster.has(visit)) return NONE;
      const own = week.nurses[roster.nurseOf(visit)].slots.filter((slot) => week.shifts[slot].day === stops.day[seed]);
      return own.length > 0 ? random.pick(own) : NONE;
    };
    for (let tries = 0; tries < 20; tries++) {
      const near = stops.visit(nearby[Math.floor(random.next() * random.next() * nearby.length)], stops.day[seed]);
      const slot =
        seeksKnown && tries < 15
          ? ofKnownNurse()
          : near !== NONE && random.next() < 0.8
            ? roster.slot[near]
            : slots[random.below(slots.length)];
      if (slot === NONE || slot === undefined || week.shifts[slot].nurse === roster.nurseOf(seed)) continue;
      const {start, minutes, nurse} = week.shifts[slot];
      const isAtWork = start <= roster.latest[seed] && earliest[seed] < start + minutes;
      if (isAtWork && mayGive(week.services[stops.service[seed]], nurse)) return slot;
    }
    return NONE;
  }

  /** Unlinks a tour's visits that start within these times. */
  private cut(slot: number, from: number, to: number): {after: number; visits: number[]} {
    const {roster} = this;
    const {next, earliest, stops} = roster;
    let after = stops.leaving(slot);
    while (next[after] < stops.visits && earliest[next[after]] < from) after = next[after];
    const visits: number[] = [];
    while (next[after] < stops.visits && earliest[next[after]] <= to) {
      visits.push(next[after]);
      this.times.loosen(next[after]);
      roster.unlink(next[after]);
    }
    return {after, visits};
  }

  private graft(visits: readonly number[], onto: number): void {
    const {roster} = this;
    const {stops, week} = roster;
    const {nurse, start, minutes} = week.shifts[roster.slot[onto]];
    let after = onto;
    for (const visit of visits) {
      const partner = stops.partner[visit];
      const isDouble = partner !== NONE && roster.has(partner) && roster.nurseOf(partner) === nurse;
      const isAtWork = start < roster.due[visit] && roster.release[visit] + stops.minutes[visit] < start + minutes;
      if (isDouble || !isAtWork || !mayGive(week.services[stops.service[visit]], nurse)) {
        this.list(stops.service[visit]);
        continue;
      }
      roster.link(visit, after);
      this.times.loosen((after = visit));
    }
  }

  private takePatient(patient: number): void {
    for (const service of this.roster.week.patients[patient].services) this.takeService(service);
  }

  private takeService(service: number): void {
    const {firstOf} = this.roster.stops;
    this.list(service);
    for (let visit = firstOf[service]; visit < firstOf[service + 1]; visit++) this.take(visit);
  }

  private take(visit: number): void {
    const {roster} = this;
    if (!roster.has(visit) || this.changes?.isFixed(visit)) return;
    this.breaksBeside(visit);
    this.times.loosen(visit);
    roster.unlink(visit);
    this.list(roster.stops.service[visit]);
    if (this.takesPartners && roster.stops.partner[visit] !== NONE) this.take(roster.stops.partner[visit]);
  }

  /** A break goes with the visit at whose door it is. */
  private breaksBeside(visit: number): void {
    const {roster} = this;
    if (roster.isJoined(visit) || roster.isJoined(roster.previous[visit])) this.breaks.remove(roster.slot[visit]);
  }

  private list(service: number): void {
    this.calls.add(this.roster.week.services[service].link?.first ?? service);
  }
}
