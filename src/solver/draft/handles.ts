// What a reader holds of a draft. A handle stays valid through every edit, and always tells how things stand now.
// The lists that it gives are fresh, so they may be sorted or shuffled.
import {range} from "../lists.js";
import {workloadOf} from "../model/figures.js";
import {dayOf, nurseOf} from "../model/plan.js";
import type {Service} from "../model/week.js";
import {NOWHERE, type Ledger} from "./ledger.js";

/** One of the week's visits. */
export class Visit {
  readonly #all: Handles;
  /** Its position in `draft.visits`, in every copy of the draft. */
  readonly index: number;
  /** What is to be done: its `id`, `minutes` and `frequency`, and when its window `opens` and `closes`. */
  readonly service: Service;
  readonly patient: Patient;

  constructor(all: Handles, index: number) {
    this.#all = all;
    this.index = index;
    this.service = all.ledger.week.services[all.ledger.serviceOf[index]];
    this.patient = all.patients[this.service.patient];
  }

  /** Its tour, or undefined while it is out of the plan. */
  get tour(): Tour | undefined {
    const slot = this.#all.ledger.slotOf[this.index];
    return slot === NOWHERE ? undefined : this.#all.bySlot[slot];
  }

  /** Its position in its tour from 0, or −1 while it is out of the plan. */
  get position(): number {
    return this.#all.ledger.positionOf(this.index);
  }
}

/** One shift of one nurse, with visits or without. */
export class Tour {
  readonly #all: Handles;
  /** Its position in the `plan` of a snapshot. */
  readonly slot: number;
  readonly nurse: Nurse;
  /** A position in `week.days`. */
  readonly day: number;
  /** The length of the shift. */
  readonly shiftMinutes: number;

  constructor(all: Handles, slot: number) {
    const {week} = all.ledger;
    this.#all = all;
    this.slot = slot;
    this.nurse = all.nurses[nurseOf(week, slot)];
    this.day = dayOf(week, slot);
    this.shiftMinutes = week.shifts[slot].minutes;
  }

  /** Its visits, in order. */
  get visits(): Visit[] {
    return this.#all.ledger.order[this.slot].map((visit) => this.#all.visits[visit]);
  }

  /** Care and driving. Waiting is no part of it. */
  get minutes(): number {
    return this.#all.ledger.minutes[this.slot];
  }
}

/** A nurse and her week. */
export class Nurse {
  readonly #all: Handles;
  /** Her position in `draft.nurses` and `week.nurses`. */
  readonly index: number;
  readonly id: string;

  constructor(all: Handles, index: number) {
    this.#all = all;
    this.index = index;
    this.id = all.ledger.week.nurses[index].id;
  }

  /** The shifts that she is on duty for. */
  get tours(): Tour[] {
    return this.#all.toursByNurse[this.index].slice();
  }

  /** Her visits of the week, tour by tour. */
  get visits(): Visit[] {
    const {toursByNurse, ledger, visits: all} = this.#all;
    const visits: Visit[] = [];
    for (const {slot} of toursByNurse[this.index]) for (const visit of ledger.order[slot]) visits.push(all[visit]);
    return visits;
  }

  /** Her minutes of care and driving, per day on duty. */
  get workload(): number {
    return workloadOf(this.#all.ledger, this.index);
  }
}

/** A patient and her or his week. */
export class Patient {
  readonly #all: Handles;
  /** The position in `draft.patients` and `week.patients`. */
  readonly index: number;
  readonly id: string;

  constructor(all: Handles, index: number) {
    this.#all = all;
    this.index = index;
    this.id = all.ledger.week.patients[index].id;
  }

  /** Every visit, in the plan or not: service by service, and then by day. */
  get visits(): Visit[] {
    const {visitsByService, ledger} = this.#all;
    const visits: Visit[] = [];
    // Sorted by insertion, which for so few is many times quicker than `sort`.
    for (const service of ledger.week.patients[this.index].services) {
      const first = visits.length;
      for (const visit of visitsByService[service]) {
        let at = visits.length;
        for (; at > first && dayOfVisit(visits[at - 1]) > dayOfVisit(visit); at--) visits[at] = visits[at - 1];
        visits[at] = visit;
      }
    }
    return visits;
  }

  /** The nurses who visit, in the order of `draft.nurses`. */
  get nurses(): Nurse[] {
    return this.#all.nurses.filter((nurse) => this.visitsBy(nurse) > 0);
  }

  /** `nurses.length`, without making the list. */
  get nurseCount(): number {
    return this.#all.ledger.teamSizes[this.index];
  }

  /** How many of the visits this nurse makes. */
  visitsBy(nurse: Nurse): number {
    const {ledger, nurses} = this.#all;
    return ledger.visitsBy[this.index * nurses.length + nurse.index];
  }
}

function dayOfVisit({tour}: Visit): number {
  return tour ? tour.day : -1;
}

/** All the handles of one draft. */
export class Handles {
  readonly nurses: readonly Nurse[];
  readonly patients: readonly Patient[];
  readonly visits: readonly Visit[];
  readonly bySlot: readonly Tour[];
  /** Those that are on duty. */
  readonly tours: readonly Tour[];
  readonly toursByNurse: readonly Tour[][];
  readonly visitsByService: readonly Visit[][];

  constructor(readonly ledger: Ledger) {
    const {week, serviceOf, plan} = ledger;
    this.nurses = range(week.nurses.length).map((nurse) => new Nurse(this, nurse));
    this.patients = range(week.patients.length).map((patient) => new Patient(this, patient));
    this.visits = range(serviceOf.length).map((visit) => new Visit(this, visit));
    this.bySlot = range(plan.length).map((slot) => new Tour(this, slot));
    this.toursByNurse = week.nurses.map(({slots}) => slots.map((slot) => this.bySlot[slot]));
    this.tours = this.toursByNurse.flat();
    this.visitsByService = week.services.map(() => []);
    for (const visit of this.visits) this.visitsByService[serviceOf[visit.index]].push(visit);
  }
}
