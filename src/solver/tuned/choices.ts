import type {Mending} from "../mend/mending.js";
import {freeDays, openDays, type DaySet} from "../model/days.js";
import {dayOf, slotOf} from "../model/plan.js";
import {mayGive, type Service, type Week} from "../model/week.js";
import {OUT, type Rings} from "./rings.js";
import {NONE} from "./visits.js";

/** Where the rules let a visit go and, when a plan is being mended, where it used to be. */
export class Choices {
  /** The days that the search may change. */
  readonly days: DaySet;
  readonly changePrice: number;
  /** By visit: the slot that it must keep, being locked or in the past, or OUT. */
  readonly pinned: Int32Array;
  /** At `service * days + day`: the slot that the old plan used, or OUT. */
  private readonly former: Int32Array;
  /** By service, on first use: its qualified nurses of each day. */
  private readonly staff: (Week["onDuty"] | undefined)[];

  constructor(
    private readonly rings: Rings,
    readonly mending?: Mending
  ) {
    const {week, visits} = rings;
    this.days = -1 << (mending?.fromDay ?? 0);
    this.changePrice = mending?.changePrice ?? 0;
    this.pinned = new Int32Array(visits.count).fill(OUT);
    this.former = new Int32Array(mending ? week.services.length * week.days.length : 0).fill(OUT);
    this.staff = week.services.map(() => undefined);
    mending?.previous.forEach((tour, slot) => {
      for (const service of tour) this.former[service * week.days.length + dayOf(week, slot)] = slot;
    });
  }

  /** To be called with the old plan loaded. */
  pinPastAndLocks({fromDay, locked}: Mending): void {
    const {slot, dayOf, visits} = this.rings;
    const locks = new Set(locked.map((lock) => `${lock.service} ${lock.slot}`));
    for (let visit = 0; visit < visits.count; visit++) {
      if (slot[visit] === OUT) continue;
      if (dayOf[slot[visit]] < fromDay || locks.has(`${visits.service[visit]} ${slot[visit]}`)) {
        this.pinned[visit] = slot[visit];
      }
    }
  }

  /** The days on which a missing visit can go, and leave room for its service's other missing visits. */
  daysFor(visit: number): DaySet {
    const {week, visits, dayOf} = this.rings;
    if (week.days.length === 1) return 1;
    const service = week.services[visits.service[visit]];
    const first = visits.firstOfService[visits.service[visit]];
    let taken = 0;
    let free = 0;
    for (let other = first; other < first + service.frequency; other++) {
      const tied = this.tiedSlot(other);
      if (tied === OUT) free++;
      else if (other === visit) return 1 << dayOf[tied];
      else taken |= 1 << dayOf[tied];
    }
    if (free === 1) return freeDays(service, taken) & this.days;
    return openDays({frequency: service.frequency, gapDays: service.gapDays, days: service.days & this.days}, taken);
  }

  /** Those on duty that day who are qualified for the visit. */
  nursesFor(visit: number, day: number): readonly number[] {
    const {week, visits} = this.rings;
    const service = visits.service[visit];
    return (this.staff[service] ??= this.findStaff(week.services[service]))[day];
  }

  /** Whether a lock or the partner keeps the visit out of a slot. */
  bars(visit: number, slot: number): boolean {
    const partner = this.rings.visits.partner[visit];
    if (this.pinned[visit] !== OUT) return slot !== this.pinned[visit];
    return partner !== NONE && this.rings.slot[partner] === slot;
  }

  /** Whether the visit may go in this slot, which is on its day. */
  permits(visit: number, slot: number): boolean {
    const {week, visits, nurseOf} = this.rings;
    return mayGive(week.services[visits.service[visit]], nurseOf[slot]) && !this.bars(visit, slot);
  }

  slotsFor(visit: number, day: number): number[] {
    const slots = this.nursesFor(visit, day).map((nurse) => slotOf(this.rings.week, nurse, day));
    return slots.filter((slot) => !this.bars(visit, slot));
  }

  /** Whether having the visit in this slot is a change to the old plan. */
  isChange(visit: number, slot: number): boolean {
    const {week, visits, dayOf} = this.rings;
    return this.former[visits.service[visit] * week.days.length + dayOf[slot]] !== slot;
  }

  countChanges(): number {
    const {visits, slot} = this.rings;
    let changes = 0;
    for (let visit = 0; visit < visits.count; visit++) {
      if (slot[visit] !== OUT && this.isChange(visit, slot[visit])) changes++;
    }
    return changes;
  }

  /** A slot on the day to which the visit is tied: by being there, by a lock, or by its partner. */
  tiedSlot(visit: number): number {
    const {slot, visits} = this.rings;
    const partner = visits.partner[visit];
    const own = Math.max(slot[visit], this.pinned[visit]);
    return own !== OUT || partner === NONE ? own : Math.max(slot[partner], this.pinned[partner]);
  }

  private findStaff(service: Service): Week["onDuty"] {
    const {onDuty} = this.rings.week;
    return service.qualified ? onDuty.map((nurses) => nurses.filter((nurse) => mayGive(service, nurse))) : onDuty;
  }
}
