import type {Random} from "../random.js";
import {IndexSet} from "./index-set.js";
import type {LinkedTours} from "./linked-tours.js";
import {OUT} from "./rings.js";
import type {Neighbours} from "./neighbours.js";
import {LONG_TOUR, RUIN, TIMED} from "./tuning.js";
import {NONE} from "./visits.js";

/** What a string takes besides its stops' visits. */
export type Company = "nothing" | "partners" | "whole patients";

/** The ways of taking visits out of the plan. Each notes whose visits it took, and which nurses it relieved. */
export class Ruin {
  readonly patients: IndexSet;
  readonly nurses: IndexSet;
  private readonly cutTours: IndexSet;

  constructor(
    private readonly tours: LinkedTours,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.patients = new IndexSet(tours.week.patients.length);
    this.nurses = new IndexSet(tours.week.nurses.length);
    this.cutTours = new IndexSet(tours.minutes.length);
  }

  begin(): void {
    this.patients.clear();
    this.nurses.clear();
  }

  removeVisit(visit: number): void {
    const {tours} = this;
    if (tours.slot[visit] === OUT || tours.choices.pinned[visit] !== OUT) return;
    this.patients.add(tours.visits.patient[visit]);
    this.nurses.add(tours.nurseOf[tours.slot[visit]]);
    tours.remove(visit);
  }

  removePatient(patient: number): void {
    const {first} = this.tours.visits;
    for (let visit = first[patient]; visit < first[patient + 1]; visit++) this.removeVisit(visit);
  }

  /** Whole patients near the seed, from no more than a few nurses, who can then trade them. */
  nearbyPatients(seed: number, count: number, mostNurses: number): void {
    const {visits, slot, nurseOf} = this.tours;
    const nearest = this.neighbours.nearest(visits.patient[seed]);
    this.removePatient(visits.patient[seed]);
    for (let rank = 0; rank < nearest.length && this.patients.size < count; rank++) {
      const nurse = nurseOf[slot[visits.first[nearest[rank]]]];
      if (this.nurses.size >= mostNurses && !this.nurses.has(nurse)) continue;
      if (this.random.next() >= RUIN.skipRate) this.removePatient(nearest[rank]);
    }
  }

  /**
   * Strings of consecutive stops from tours that pass near the seed on its day, after Christiaens and Vanden Berghe's
   * slack induction by string removals. A string frees a whole stretch of road, which scattered removals seldom do.
   */
  nearbyStrings(seed: number, count: number, company: Company, mostStrings = RUIN.mostStrings): void {
    const {visits, slot, dayOf, choices} = this.tours;
    const seedSlot = slot[seed];
    const day = dayOf[seedSlot];
    const strings = 1 + this.random.below(Math.min(count, mostStrings));
    const length = count / strings;
    const nearest = this.neighbours.nearest(visits.patient[seed]);
    this.cutTours.clear();
    this.removeString(seed, length, company);
    let cut = 1;
    for (let rank = 0; rank < nearest.length && cut < strings; rank++) {
      const patient = nearest[rank];
      for (let visit = visits.first[patient]; visit < visits.first[patient + 1]; visit++) {
        if (slot[visit] === OUT || dayOf[slot[visit]] !== day) continue;
        const strangers = !choices.permits(seed, slot[visit]) && !choices.permits(visit, seedSlot);
        if (strangers && this.random.next() < TIMED.strangerSkipRate) continue;
        // A long tour can pass the same spot twice, and so may be cut twice.
        if (this.cutTours.has(slot[visit]) && this.tours.size[slot[visit]] < LONG_TOUR.scanNearbyFrom) continue;
        this.removeString(visit, length, company);
        cut++;
        break;
      }
    }
  }

  private removeString(through: number, meanLength: number, company: Company): void {
    const {tours, random} = this;
    const {next, previous, place} = tours;
    const stops = 1 + random.below(2 * meanLength - 1);
    this.cutTours.add(tours.slot[through]);
    let anchor = previous[through];
    for (let back = random.below(stops); tours.isVisit(anchor); anchor = previous[anchor]) {
      if (place[anchor] !== place[next[anchor]] && back-- === 0) break;
    }
    for (let left = stops; left > 0 && tours.isVisit(next[anchor]); left--) {
      const stop = place[next[anchor]];
      while (tours.isVisit(next[anchor]) && place[next[anchor]] === stop) {
        const visit = next[anchor];
        const partner = tours.visits.partner[visit];
        if (tours.choices.pinned[visit] !== OUT) anchor = visit;
        this.removeVisit(visit);
        if (company === "partners" && partner !== NONE) this.removeVisit(partner);
      }
      if (company === "whole patients") this.removePatient(stop - 1);
      if (tours.slot[anchor] === OUT) return;
    }
  }
}
