import type {Random} from "../../random.js";
import {IndexSet} from "../index-set.js";
import type {Breaks} from "./breaks.js";
import type {Changes} from "./changes.js";
import {Nearby} from "./nearby.js";
import type {Removal} from "./removal.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {Trades} from "./trades.js";
import {RECREATE, RUIN, TRADE} from "./tuning.js";

type Kind = keyof typeof RUIN.shares | "strings";

/** Chooses what an iteration takes out of the plan. */
export class Ruin {
  readonly trades: Trades;
  private readonly nearby: Nearby;
  private readonly ruined: IndexSet;
  /** Each kind with its share of the draws. What does not suit the week, or a mend, gives way to strings. */
  private readonly kinds: (readonly [Kind, number])[];

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly breaks: Breaks,
    private readonly removal: Removal,
    private readonly random: Random,
    /** 1 is the usual size. */
    private readonly size: number,
    private readonly changes: Changes | undefined
  ) {
    this.ruined = new IndexSet(roster.week.shifts.length);
    this.nearby = new Nearby(roster.week);
    this.trades = new Trades(roster, times, breaks, removal, this.nearby, random);
    const ofManyDays = ["calls", "pairing", "patients"];
    const unfit = changes ? [...ofManyDays, "trade"] : roster.week.days.length > 1 ? [] : ofManyDays;
    this.kinds = Object.entries(RUIN.shares).map(([kind, share]) => [
      unfit.includes(kind) ? "strings" : (kind as Kind),
      share
    ]);
  }

  /** Ruins the plan around a visit, or takes these patients. False if what is left has no timetable. */
  run(patients?: readonly number[]): boolean {
    const {roster, random, removal} = this;
    removal.takesPartners = random.next() < RUIN.partnerShare;
    removal.begin(random.next() < RECREATE.breaksLastShare);
    const seed = this.drawSeed();
    if (patients) for (const patient of patients) removal.takePatient(patient);
    else if (seed !== NONE) this.ruinAround(seed);
    const {touchedSlots} = roster;
    if (removal.breaksGoLast) for (let at = 0; at < touchedSlots.size; at++) this.breaks.remove(touchedSlots.items[at]);
    return this.times.retime();
  }

  private ruinAround(seed: number): void {
    const {roster, random} = this;
    let draw = random.next();
    const kind = this.kinds.find(([, share]) => (draw -= share) < 0)?.[0] ?? "strings";
    this.removal.list(roster.stops.service[seed]);
    if (kind === "calls") return this.takeCalls(seed);
    switch (roster.has(seed) ? kind : "strings") {
      case "pairing":
        return this.takePairing(seed);
      case "patients":
        return this.takePatients(seed);
      case "tour":
        return this.takeString(seed, Infinity);
      case "scatter":
        return this.takeScattered(seed);
      case "trade":
        if (!this.trades.trade(seed)) return this.takeStrings(seed);
        return random.next() < TRADE.ruinShare ? this.takeStrings(seed, 2) : undefined;
      default:
        return this.takeStrings(seed);
    }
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
        if (given[service] < week.services[service].frequency && !this.removal.calls.has(service) && unserved-- > 0) {
          this.removal.list(service);
        }
      } else if (!ruined.has(roster.slot[visit])) {
        ruined.add(roster.slot[visit]);
        this.takeString(visit, 1 + random.below(Math.min(longest, roster.visits[roster.slot[visit]])));
      }
    }
  }

  private takeString(visit: number, length: number): void {
    const {next, previous, stops} = this.roster;
    this.removal.breaksBeside(visit);
    const step = (from: number, way: Int32Array): number => (stops.isBreak(way[from]) ? way[way[from]] : way[from]);
    let at = visit;
    let back = length === Infinity ? length : this.random.below(length);
    for (; back > 0 && step(at, previous) < stops.visits; back--) at = step(at, previous);
    for (let left = length; left > 0 && at < stops.visits; left--) {
      const following = step(at, next);
      this.removal.take(at);
      at = following;
    }
  }

  /** A few calls near the seed's, from every day. Only so does a call get another time of day. */
  private takeCalls(seed: number): void {
    const {random, roster} = this;
    const nearby = this.nearby.of(roster.stops.service[seed]);
    this.removal.takesPartners = true;
    const count = this.upTo(RUIN.mostCalls);
    for (let rank = 0; rank < nearby.length && this.removal.calls.size < count + Number(rank === 0); rank++) {
      if (rank === 0 || random.next() > 2 * RUIN.skipRate) this.removal.takeService(nearby[rank]);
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
          if (roster.has(visit) && roster.nurseOf(visit) === nurse) this.removal.take(visit);
        }
      }
    }
  }

  /** The seed's patient with all her calls, so that she can go over to another team. */
  private takePatients(seed: number): void {
    const {week, stops} = this.roster;
    const nearby = this.nearby.of(stops.service[seed]);
    const near = (): number => week.services[nearby[this.random.below(Math.min(nearby.length, 15))]].patient;
    this.removal.takePatient(week.services[stops.service[seed]].patient);
    if (this.random.next() < 0.3) this.removal.takePatient(near());
    this.removal.model = near();
  }

  private takeScattered(seed: number): void {
    const {roster, random} = this;
    const {stops} = roster;
    this.removal.take(seed);
    for (let left = this.upTo(2 * RUIN.longestString); left > 0; left--) {
      const service = random.below(roster.week.services.length);
      const visit = stops.visit(service, stops.day[seed]);
      if (visit !== NONE) this.removal.take(visit);
    }
  }
}
