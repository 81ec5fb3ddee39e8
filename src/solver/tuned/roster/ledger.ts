import {sumOf} from "../../lists.js";
import type {Figures} from "../../model/figures.js";
import {withAppointments, type Appointments, type Plan} from "../../model/plan.js";
import {lateBy, type Week} from "../../model/week.js";
import {IndexSet} from "../index-set.js";
import {familiarity} from "./familiarity.js";
import {Memory} from "./memory.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";

/** The figures of the working plan, kept up to date where it has changed. */
export class Ledger implements Figures {
  readonly nurseMinutes: Float64Array;
  readonly visits: Float64Array;
  readonly given: Float64Array;
  readonly overtime: Float64Array;
  readonly waiting: Float64Array;
  readonly breakMinutes: Float64Array;
  readonly worstLateness: Float64Array;
  readonly startRange: Float64Array;
  travel = 0;
  lateness = 0;
  extraNurses = 0;
  unpreferredVisits = 0;
  /** The familiarity of every nurse with every patient, summed. */
  familiarity = 0;
  /** By stop: its appointment. That is its earliest start, unless a later one saves waiting that has a price. */
  readonly start: Float64Array;

  private readonly memory;
  private readonly counts: Int32Array;
  private readonly nurses: IndexSet;

  constructor(
    readonly week: Week,
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly startsLate: boolean
  ) {
    const [slots, patients] = [week.shifts.length, week.patients.length];
    this.memory = new Memory(
      {},
      {
        ...{overtime: slots, waiting: slots, breakMinutes: slots, worstLateness: slots},
        ...{travel: slots, lateness: slots, unpreferred: slots, extraNurses: patients, familiarity: patients},
        ...{startRange: week.services.length, start: startsLate ? roster.stops.count : 0}
      }
    );
    const {arrays} = this.memory;
    ({nurseMinutes: this.nurseMinutes, visits: this.visits, given: this.given} = roster);
    ({overtime: this.overtime, waiting: this.waiting, breakMinutes: this.breakMinutes} = arrays);
    ({worstLateness: this.worstLateness, startRange: this.startRange} = arrays);
    this.start = startsLate ? arrays.start : roster.earliest;
    this.counts = new Int32Array(week.nurses.length);
    this.nurses = new IndexSet(week.nurses.length);
  }

  update(): void {
    const {touchedSlots, touchedServices, touchedPatients} = this.roster;
    if (this.startsLate) this.putOffStarts();
    for (let at = 0; at < touchedSlots.size; at++) this.measureTour(touchedSlots.items[at]);
    for (let at = 0; at < touchedServices.size; at++) this.measureService(touchedServices.items[at]);
    for (let at = 0; at < touchedPatients.size; at++) this.measurePatient(touchedPatients.items[at]);
    this.forget();
    const {arrays} = this.memory;
    this.travel = sumOf(arrays.travel);
    this.lateness = sumOf(arrays.lateness);
    this.unpreferredVisits = sumOf(arrays.unpreferred);
    this.extraNurses = sumOf(arrays.extraNurses);
    this.familiarity = sumOf(arrays.familiarity);
  }

  plan(): Plan {
    const {next, stops} = this.roster;
    const appointments: Appointments[] = [];
    const tours = this.week.shifts.map((_, slot) => {
      const [tour, starts]: number[][] = [[], []];
      for (let stop = next[stops.leaving(slot)]; next[stop] !== NONE; stop = next[stop]) {
        if (stop >= stops.visits) continue;
        tour.push(stops.service[stop]);
        starts.push(this.start[stop]);
      }
      const pause = stops.breakOf(slot);
      appointments.push(this.roster.has(pause) ? {starts, breakAt: this.start[pause]} : {starts});
      return tour;
    });
    return withAppointments(tours, appointments);
  }

  commit(): void {
    this.memory.commit();
  }

  undo(): void {
    this.memory.undo();
    this.forget();
  }

  private forget(): void {
    this.roster.touchedSlots.clear();
    this.roster.touchedServices.clear();
    this.roster.touchedPatients.clear();
  }

  private putOffStarts(): void {
    const {touchedSlots, stops} = this.roster;
    let days = 0;
    for (let at = 0; at < touchedSlots.size; at++) days |= 1 << this.week.shifts[touchedSlots.items[at]].day;
    stops.slotsByDay.forEach((slots, day) => {
      if (!(days & (1 << day))) return;
      this.times.startLate(slots, this.start);
      for (const slot of slots) touchedSlots.add(slot);
    });
  }

  private measureTour(slot: number): void {
    const {week, roster, start} = this;
    const {next, gap, stops} = roster;
    const {arrays} = this.memory;
    const shift = week.shifts[slot];
    const leaving = stops.leaving(slot);
    let [travel, lateness, worst, unpreferred, waiting] = [gap[leaving], 0, 0, 0, 0];
    // Waiting counts from her first visit, unless she must leave when her shift begins.
    let isOut = week.leaveAtShiftStart;
    let clock = roster.earliest[leaving] + gap[leaving];
    for (let stop = next[leaving]; next[stop] !== NONE; stop = next[stop]) {
      if (isOut) waiting += start[stop] - clock;
      clock = start[stop] + gap[stop];
      travel += gap[stop] - stops.minutes[stop];
      if (stop >= stops.visits) continue;
      isOut = true;
      const service = week.services[stops.service[stop]];
      const late = lateBy(service, start[stop]);
      lateness += late;
      if (late > worst) worst = late;
      if (service.preferred?.[shift.nurse] === 0) unpreferred++;
      if (service.frequency > 1) roster.touchedServices.add(stops.service[stop]);
    }
    arrays.travel[slot] = travel;
    arrays.lateness[slot] = lateness;
    arrays.unpreferred[slot] = unpreferred;
    this.worstLateness[slot] = worst;
    this.waiting[slot] = waiting;
    this.overtime[slot] = this.visits[slot] > 0 ? Math.max(0, clock - shift.start - shift.minutes) : 0;
    this.breakMinutes[slot] = roster.has(stops.breakOf(slot)) ? shift.break!.minutes : 0;
  }

  private measureService(service: number): void {
    const {firstOf} = this.roster.stops;
    let [first, last] = [Infinity, 0];
    for (let visit = firstOf[service]; visit < firstOf[service + 1]; visit++) {
      if (!this.roster.has(visit)) continue;
      first = Math.min(first, this.start[visit]);
      last = Math.max(last, this.start[visit]);
    }
    this.startRange[service] = Math.max(0, last - first);
  }

  private measurePatient(patient: number): void {
    const {counts, nurses} = this;
    const {arrays} = this.memory;
    this.roster.countVisits(patient, counts, nurses);
    arrays.extraNurses[patient] = Math.max(0, nurses.size - 1);
    arrays.familiarity[patient] = 0;
    for (let at = 0; at < nurses.size; at++) arrays.familiarity[patient] += familiarity(counts[nurses.items[at]]);
  }
}
