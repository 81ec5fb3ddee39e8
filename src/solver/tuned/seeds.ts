import {fewestNurses} from "../exact/fewest-nurses.js";
import type {Random} from "../random.js";
import type {LinkedTours} from "./linked-tours.js";
import type {Neighbours} from "./neighbours.js";
import {OUT} from "./rings.js";
import {MENDING, RUIN} from "./tuning.js";

const SPLIT_SEARCH = 250;
const STAY_RANKS = 4;
const PATIENTS_IN_CACHE = 300;

/** Chooses the visit on which a ruin is centred: mostly any, and now and then one where the score hurts. */
export class Seeds {
  private readonly fewestNurses: Uint8Array;
  private readonly stayShare: number;
  private last = -1;

  constructor(
    private readonly tours: LinkedTours,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
    private readonly longDriveShare: number
  ) {
    this.stayShare = 1 - PATIENTS_IN_CACHE / neighbours.patients.length;
    this.fewestNurses = new Uint8Array(tours.week.patients.length);
  }

  /** In a large week it is mostly near the last one, whose travel times are still in the processor's cache. */
  next(): number {
    const nearest =
      this.last >= 0 && this.random.next() < this.stayShare ? this.neighbours.nearest(this.last) : undefined;
    const visit = nearest?.length
      ? this.visitTo(nearest[this.random.below(Math.min(nearest.length, STAY_RANKS))])
      : this.anywhere();
    this.last = this.tours.visits.patient[visit];
    return visit;
  }

  anywhere(): number {
    if (this.tours.choices.mending) return this.worthMending();
    if (this.longDriveShare > 0 && this.random.next() < this.longDriveShare) return this.besideLongDrive();
    const draw = this.random.next();
    if (draw < RUIN.longestTourShare) return this.inLongestTour();
    return this.visitTo(
      draw < RUIN.longestTourShare + RUIN.splitPatientShare
        ? this.splitPatient()
        : this.random.pick(this.neighbours.patients)
    );
  }

  /** Often a visit that has been moved, or one in the longest tour. The past and the locks are no use as a centre. */
  private worthMending(): number {
    const {tours, random} = this;
    const {choices, slot, visits} = tours;
    if (random.next() < MENDING.longestTourShare) return this.inLongestTour();
    const wantsChanged = random.next() < MENDING.changedShare;
    let visit = 0;
    for (let tries = 0; tries < MENDING.mostTries; tries++) {
      visit = random.below(visits.count);
      if (choices.pinned[visit] === OUT && (!wantsChanged || choices.isChange(visit, slot[visit]))) break;
    }
    return visit;
  }

  private visitTo(patient: number): number {
    const {first} = this.tours.visits;
    return first[patient] + this.random.below(first[patient + 1] - first[patient]);
  }

  /** The visit with the most driving to and from it, of a few. */
  private besideLongDrive(): number {
    const {leg, previous, visits} = this.tours;
    let best = this.random.below(visits.count);
    for (let draw = 1; draw < RUIN.longDriveDraws; draw++) {
      const visit = this.random.below(visits.count);
      if (leg[visit] + leg[previous[visit]] > leg[best] + leg[previous[best]]) best = visit;
    }
    return best;
  }

  private inLongestTour(): number {
    const {tours, random} = this;
    let longest = tours.slot[random.below(tours.visits.count)];
    const {span, shift} = tours;
    for (let slot = 0; slot < span.length; slot++) {
      if (span[slot] - shift[slot] > span[longest] - shift[longest] && tours.size[slot] > 0) longest = slot;
    }
    return tours.nodeAt(longest, 1 + random.below(tours.size[longest]));
  }

  /** A patient with more nurses than the roster forces, if a short look finds one. */
  private splitPatient(): number {
    const {tours} = this;
    const {patients} = this.neighbours;
    const start = this.random.below(patients.length);
    for (let step = 0; step < Math.min(patients.length, SPLIT_SEARCH); step++) {
      const patient = patients[(start + step) % patients.length];
      const team = tours.teamSize[patient];
      if (team > 1 && team > (this.fewestNurses[patient] ||= fewestNurses(tours.week, patient))) return patient;
    }
    return patients[start];
  }
}
