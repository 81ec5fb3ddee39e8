import {IndexSet} from "./index-set.js";
import type {KindOfDay} from "./kinds-of-day.js";
import type {LinkedTours} from "./linked-tours.js";
import {noisePremium, NormalTime} from "./normal.js";
import {OverrunPrice} from "./overrun-price.js";
import {OUT} from "./rings.js";
import {NEVER, NONE} from "./visits.js";

/** A visit on trial after an anchor: its two drives, and its window as a partner may have narrowed it. */
export interface Insertion {
  visit: number;
  anchor: number;
  there: number;
  onward: number;
  opens: number;
  closes: number;
}

/** A delay of fewer minutes is not followed. */
const NEGLIGIBLE = 0.05;

/**
 * What noise does to the tours on one kind of day, without drawing a scenario. Each start is taken as normal: a visit or
 * a drive adds its variance, and a wait or a partner makes it the later of two times. A delay crosses one link, no more.
 */
export class Delays {
  /** By slot: the expected lateness of all its visits, and of the worst; the mean and variance of its span. */
  readonly lateness: Float64Array;
  readonly worst: Float64Array;
  readonly span: Float64Array;
  readonly variance: Float64Array;
  /** What a tour adds to the week's overtime on such days, and that by slot. Both are 0 until scenarios have taught it. */
  readonly overruns = new OverrunPrice();
  readonly overrun: Float64Array;
  /** How much this kind of day counts. It is its chance, unless the worst weeks count for more. */
  weight: number;
  /** A factor on the variance of every start, which stands for tails that are longer than the normal. */
  inflation = 1;
  /** What the visit last tried would add. */
  addedLateness = 0;
  addedOverrun = 0;

  /** By node: when it is done, and its expected lateness. */
  private readonly done: Float64Array;
  private readonly doneVariance: Float64Array;
  private readonly late: Float64Array;
  /** By visit: until when its window or its partner holds it up. */
  private readonly held: Float64Array;
  private readonly heldVariance: Float64Array;
  /** By linked visit: its nurse's arrival, had all her partners been on time. */
  private readonly arrival: Float64Array;
  private readonly arrivalVariance: Float64Array;
  private readonly care: Float64Array;
  private readonly careVariance: Float64Array;
  private readonly linked: IndexSet;
  private readonly clock = new NormalTime();
  private readonly hold = new NormalTime();

  constructor(
    private readonly tours: LinkedTours,
    readonly kind: KindOfDay
  ) {
    const {visits, week, nurseOf} = tours;
    const tables = (count: number, size: number): Float64Array[] =>
      Array.from({length: count}, () => new Float64Array(size));
    [this.lateness, this.worst, this.span, this.variance, this.overrun] = tables(5, nurseOf.length);
    [this.done, this.doneVariance, this.late] = tables(3, tours.slot.length);
    [this.heldVariance, this.arrival, this.arrivalVariance] = tables(3, visits.count);
    nurseOf.forEach((nurse, slot) => (this.done[tours.depot(slot)] = week.nurses[nurse].startMinute));
    this.held = visits.opens.slice();
    this.care = visits.care.map((minutes) => minutes * kind.carePace);
    this.careVariance = Float64Array.from(visits.service, (service) => kind.careVariance[service]);
    this.linked = new IndexSet(nurseOf.length);
    this.weight = kind.chance;
  }

  update(changed: IndexSet): void {
    const {linked} = this;
    for (let item = 0; item < changed.size; item++) this.follow(changed.items[item], false);
    for (let item = 0; item < linked.size; item++) this.follow(linked.items[item], true);
    linked.clear();
  }

  /** Follows the delay down the anchor's own tour, until waits have absorbed it or it has added `mostLateness`. */
  tryOut({visit, anchor, there, onward, opens, closes}: Insertion, mostLateness: number): void {
    const {clock, tours, done, late, held, heldVariance} = this;
    const {next, leg, visits} = tours;
    clock.set(done[anchor], this.doneVariance[anchor]);
    this.addedLateness = this.call(there, visit, opens, 0, closes);
    this.addedOverrun = 0;
    let drive = onward;
    for (let node = next[anchor]; node < visits.count; drive = leg[node], node = next[node]) {
      if (this.addedLateness >= mostLateness) return;
      this.addedLateness += this.call(drive, node, held[node], heldVariance[node], visits.closes[node]) - late[node];
      if (clock.mean - done[node] < NEGLIGIBLE) return;
    }
    this.drive(drive);
    const slot = tours.slot[anchor];
    const overtime = clock.mean - done[tours.depot(slot)] - tours.shift[slot];
    this.addedOverrun = this.overruns.price(overtime, clock.variance) - this.overrun[slot];
  }

  private follow(slot: number, acrossLinks: boolean): void {
    const {clock, tours, done, held, heldVariance} = this;
    const {next, leg, visits} = tours;
    const depot = tours.depot(slot);
    let lateness = 0;
    let worst = 0;
    let drive = leg[depot];
    clock.set(done[depot], 0);
    for (let visit = next[depot]; visit !== depot; drive = leg[visit], visit = next[visit]) {
      if (visits.partner[visit] !== NONE) {
        this.drive(drive);
        this.meetPartner(visit, acrossLinks);
        drive = 0;
      }
      const late = (this.late[visit] = this.call(drive, visit, held[visit], heldVariance[visit], visits.closes[visit]));
      lateness += late;
      if (late > worst) worst = late;
      done[visit] = clock.mean;
      this.doneVariance[visit] = clock.variance;
    }
    this.drive(drive);
    this.lateness[slot] = lateness;
    this.worst[slot] = worst;
    this.span[slot] = clock.mean - done[depot];
    this.variance[slot] = clock.variance;
    this.overrun[slot] = this.overruns.price(this.span[slot] - tours.shift[slot], clock.variance);
  }

  /** The first pass notes when each nurse arrives, and the second has each wait for the other. */
  private meetPartner(visit: number, acrossLinks: boolean): void {
    const {hold, clock, tours} = this;
    const {opens, lag} = tours.visits;
    const partner = tours.visits.partner[visit];
    const {starts} = tours.times!;
    hold.set(opens[visit], 0);
    if (tours.slot[partner] !== OUT && acrossLinks) {
      hold.waitFor(opens[partner] + lag[visit], 0);
      hold.waitFor(this.arrival[partner] + lag[visit], this.arrivalVariance[partner]);
    } else if (tours.slot[partner] !== OUT) {
      this.arrival[visit] = clock.mean;
      this.arrivalVariance[visit] = clock.variance;
      this.linked.add(tours.slot[visit]);
      this.linked.add(tours.slot[partner]);
      if (starts.at[visit] > starts.arrivalFrom(tours.previous[visit])) hold.set(starts.at[visit], 0);
    }
    this.held[visit] = hold.mean;
    this.heldVariance[visit] = hold.variance;
  }

  private drive(minutes: number): void {
    const {drivePace, driveVariance} = this.kind;
    this.clock.add(minutes * drivePace, driveVariance[Math.min(driveVariance.length - 1, (minutes + 0.5) | 0)]);
  }

  /** Drives to a visit, waits for it and gives it. Returns its expected lateness. */
  private call(drive: number, visit: number, held: number, heldVariance: number, closes: number): number {
    const {clock} = this;
    this.drive(drive);
    if (held > 0) clock.waitFor(held, heldVariance);
    const margin = clock.mean - closes;
    const late = closes < NEVER ? Math.max(0, margin) + noisePremium(margin, this.inflation * clock.variance) : 0;
    clock.add(this.care[visit], this.careVariance[visit]);
    return late;
  }
}
