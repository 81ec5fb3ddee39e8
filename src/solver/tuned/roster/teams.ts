import {groupBy, range} from "../../lists.js";
import {mayGive} from "../../model/week.js";
import {log} from "../../portable-math.js";
import type {Random} from "../../random.js";
import {geometricBlend} from "../../search/cooling.js";
import {familiarity} from "./familiarity.js";
import type {Guide} from "./guide.js";
import type {Roster} from "./roster.js";
import {TEAMS} from "./tuning.js";

/** A tour as a whole, with what it asks of the shift that takes it. */
interface Round {
  readonly patients: Int32Array;
  readonly visits: Int32Array;
  readonly minutes: number;
  /** By the position of a shift among those of its day. Infinity if its nurse may not make it. */
  readonly misfit: Float64Array;
}

/**
 * Deals whole tours out to nurses afresh, by annealing. A patient sees few nurses only if their days off fit together,
 * and moving visits finds that far too slowly. A swap of two tours is priced here without a timetable, in nanoseconds.
 */
export class Teams {
  private rounds: Round[] = [];
  /** By slot: the slot whose tour it now has. */
  private held = new Int32Array(0);
  private minutes = new Float64Array(0);
  private readonly counts: Int16Array;
  private readonly position: Int32Array;
  /** By slot: those of other nurses that share most of its hours. */
  private readonly rivals: number[][];
  private readonly slots: number[];
  private potential = new Float64Array(0);
  private contractRate = 0;

  constructor(
    private readonly roster: Roster,
    private readonly guide: Guide,
    private readonly random: Random
  ) {
    const {week, stops} = roster;
    const {shifts} = week;
    this.counts = new Int16Array(week.patients.length * week.nurses.length);
    this.position = Int32Array.from(shifts, ({day}, slot) => stops.slotsByDay[day].indexOf(slot));
    this.rivals = shifts.map((own, slot) =>
      stops.slotsByDay[own.day].filter((other) => {
        const {start, minutes, nurse} = shifts[other];
        const shared = Math.min(own.start + own.minutes, start + minutes) - Math.max(own.start, start);
        return this.position[slot] >= 0 && nurse !== own.nurse && shared > Math.min(own.minutes, minutes) / 2;
      })
    );
    this.slots = range(shifts.length).filter((slot) => this.rivals[slot].length > 0);
  }

  /** For each slot, the slot whose tour it should take, or nothing if no better deal was found in so many swaps. */
  deal(swaps: number): Int32Array | undefined {
    const {random, slots, rivals} = this;
    const {stops, week} = this.roster;
    if (slots.length === 0) return undefined;
    this.begin();
    const hot = geometricBlend(TEAMS.temperature[0], TEAMS.temperature[1], random.next() / 2);
    const made: number[] = [];
    let [score, heat] = [0, 0];
    for (let step = 0; step < swaps; step++) {
      if (step % 64 === 0) heat = this.guide.rates.loyalty * geometricBlend(hot, TEAMS.temperature[1], step / swaps);
      const one = random.pick(slots);
      const other = random.pick(rivals[one]);
      let delta = this.swap(one, other);
      made.length = 0;
      // Two nurses may also trade places on every day that they share.
      if (random.next() < TEAMS.allDaysShare) {
        for (const own of week.nurses[stops.nurse[one]].slots) {
          const hers =
            own === one ? undefined : week.nurses[stops.nurse[other]].slots.find((slot) => rivals[own].includes(slot));
          if (hers === undefined || delta === Infinity) continue;
          delta += this.swap(own, hers);
          made.push(own, hers);
        }
      }
      if (delta <= 0 || (delta < 20 * heat && delta < -heat * log(1 - random.next()))) score += delta;
      else {
        while (made.length > 0) this.swap(made.pop()!, made.pop()!);
        this.swap(one, other);
      }
    }
    return score < -1e-6 ? this.held : undefined;
  }

  private begin(): void {
    const {roster, guide} = this;
    const {week, stops} = roster;
    const {loyalty, overContract} = guide.rates;
    this.contractRate = Math.min(overContract, TEAMS.penalty * guide.minutePrice);
    this.rounds = week.shifts.map((_, slot) => this.roundOf(slot));
    this.held = Int32Array.from(range(week.shifts.length));
    this.minutes = roster.nurseMinutes.slice();
    this.counts.fill(0);
    let most = 0;
    this.rounds.forEach(({patients, visits}, slot) =>
      patients.forEach((patient, at) => {
        this.counts[patient * week.nurses.length + stops.nurse[slot]] += visits[at];
        most = Math.max(most, week.patients[patient].services.length * week.days.length);
      })
    );
    this.potential = Float64Array.from(range(most + 1), (visits) => loyalty * familiarity(visits));
  }

  private roundOf(slot: number): Round {
    const {roster, guide} = this;
    const {week, stops, next, earliest} = roster;
    const tour: number[] = [];
    for (let stop = next[stops.leaving(slot)]; stop !== stops.returning(slot); stop = next[stop]) {
      if (stop < stops.visits) tour.push(stop);
    }
    const services = tour.map((visit) => week.services[stops.service[visit]]);
    const byPatient = groupBy(services, ({patient}) => patient);
    const restricted = services.filter(({qualified}) => qualified);
    const [leaveBy, returns] = [roster.leaveBy(slot), earliest[stops.returning(slot)]];
    const rate = Math.min(guide.rates.push, TEAMS.penalty * guide.minutePrice);
    const misfit = Float64Array.from(stops.slotsByDay[week.shifts[slot].day], (other) => {
      if (tour.length === 0) return 0;
      const {nurse, start, minutes} = week.shifts[other];
      if (!restricted.every((service) => mayGive(service, nurse))) return Infinity;
      const home = stops.leaving(other);
      const over = Math.max(returns, start + roster.tourMinutes[slot]) - start - minutes;
      const drives = roster.drive(home, tour[0]) + roster.drive(tour.at(-1)!, home);
      return guide.rates.travel * drives + rate * (Math.max(0, start - leaveBy) + Math.max(0, over));
    });
    const visits = Int32Array.from(byPatient.values(), ({length}) => length);
    return {patients: Int32Array.from(byPatient.keys()), visits, minutes: roster.tourMinutes[slot], misfit};
  }

  /** Returns what it adds to the score. */
  private swap(one: number, other: number): number {
    const {held, position} = this;
    const first = this.rounds[held[one]];
    const second = this.rounds[held[other]];
    const a = this.roster.stops.nurse[one];
    const b = this.roster.stops.nurse[other];
    const was = held[one];
    held[one] = held[other];
    held[other] = was;
    const fit =
      first.misfit[position[other]] +
      second.misfit[position[one]] -
      first.misfit[position[one]] -
      second.misfit[position[other]];
    const extra = second.minutes - first.minutes;
    return (
      fit + this.handOver(first, a, b) + this.handOver(second, b, a) + this.addWork(a, extra) + this.addWork(b, -extra)
    );
  }

  private handOver({patients, visits}: Round, from: number, to: number): number {
    const {counts, potential} = this;
    const nurses = this.minutes.length;
    let delta = 0;
    for (let at = 0; at < patients.length; at++) {
      const row = patients[at] * nurses;
      delta -= potential[counts[row + from]] + potential[counts[row + to]];
      delta += potential[(counts[row + from] -= visits[at])] + potential[(counts[row + to] += visits[at])];
    }
    return delta;
  }

  private addWork(nurse: number, extra: number): number {
    const over = this.minutes[nurse] - this.roster.week.nurses[nurse].weeklyMinutes;
    this.minutes[nurse] += extra;
    return this.contractRate * (Math.max(0, over + extra) - Math.max(0, over));
  }
}
