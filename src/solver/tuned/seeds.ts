import {fewestNurses} from "../exact/fewest-nurses.js";
import type {Random} from "../random.js";
import type {LinkedTours} from "./linked-tours.js";
import {TUNING} from "./tuning.js";

const SPLIT_SEARCH = 250;

/** Chooses the visit on which a ruin is centred: mostly any, and now and then one where the score hurts. */
export class Seeds {
  private readonly fewestNurses: Uint8Array;

  constructor(
    private readonly tours: LinkedTours,
    private readonly patients: readonly number[],
    private readonly random: Random
  ) {
    this.fewestNurses = new Uint8Array(tours.week.patients.length);
  }

  next(): number {
    const draw = this.random.next();
    if (draw < TUNING.longestTourShare) return this.inLongestTour();
    return this.visitTo(draw < TUNING.longestTourShare + TUNING.splitShare ? this.splitPatient() : this.random.pick(this.patients));
  }

  private visitTo(patient: number): number {
    const {first} = this.tours.visits;
    return first[patient] + this.random.below(first[patient + 1] - first[patient]);
  }

  private inLongestTour(): number {
    const {tours, random} = this;
    let longest = tours.slot[random.below(tours.visits.count)];
    for (let slot = 0; slot < tours.minutes.length; slot++) {
      if (tours.minutes[slot] > tours.minutes[longest] && tours.size[slot] > 0) longest = slot;
    }
    let visit = tours.next[tours.depot(longest)];
    for (let steps = random.below(tours.size[longest]); steps > 0; steps--) visit = tours.next[visit];
    return visit;
  }

  /** A patient with more nurses than the roster forces, if a short look finds one. */
  private splitPatient(): number {
    const {patients, tours} = this;
    const start = this.random.below(patients.length);
    for (let step = 0; step < Math.min(patients.length, SPLIT_SEARCH); step++) {
      const patient = patients[(start + step) % patients.length];
      const team = tours.teamSize[patient];
      if (team > 1 && team > (this.fewestNurses[patient] ||= fewestNurses(tours.week, patient))) return patient;
    }
    return patients[start];
  }
}
