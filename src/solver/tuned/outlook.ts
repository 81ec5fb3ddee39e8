import {highest, sumOf} from "../lists.js";
import {Delays, type Insertion} from "./delays.js";
import {IndexSet} from "./index-set.js";
import type {KindOfDay} from "./kinds-of-day.js";
import type {LinkedTours} from "./linked-tours.js";
import {REHEARSAL} from "./noise-tuning.js";

/**
 * The forecast of the working plan. A bad day's delays do not cancel out, as a sum of variances would have it, so each
 * kind of day is followed by itself, and counts by its chance.
 */
export class Outlook {
  readonly days: readonly Delays[];
  /** Whether scenarios have taught it the price of overtime. */
  rehearsed = false;
  /** What the visit last tried would add to the expected lateness, and to the week's overtime. */
  addedLateness = 0;
  addedOverrun = 0;
  private readonly changed: IndexSet;

  constructor(
    private readonly tours: LinkedTours,
    kinds: readonly KindOfDay[]
  ) {
    this.days = kinds.map((kind) => new Delays(tours, kind));
    this.changed = tours.times?.news ?? (tours.news = new IndexSet(tours.span.length));
  }

  /** Any timetable must be up to date. */
  update(): void {
    if (this.changed.size === 0) return;
    for (const day of this.days) day.update(this.changed);
    this.changed.clear();
  }

  lateness(): number {
    let total = 0;
    for (const {weight, lateness} of this.days) total += weight * sumOf(lateness);
    return total;
  }

  maxLateness(): number {
    let total = 0;
    for (const {weight, worst} of this.days) total += weight * highest(worst);
    return total;
  }

  /** What all tours add to the week's overtime. */
  overrun(): number {
    let total = 0;
    for (const {overrun} of this.days) total += sumOf(overrun);
    return total;
  }

  /** What one tour adds to it if it is so much longer. It is rough, since it does not ask where in the tour. */
  overrunAfter(slot: number, stretch: number, addedVariance: number): number {
    const shift = this.tours.shift[slot];
    let total = 0;
    for (const {overruns, span, variance, kind, overrun} of this.days) {
      const added = variance[slot] > 0 ? addedVariance : 0;
      total += overruns.price(span[slot] + kind.carePace * stretch - shift, variance[slot] + added) - overrun[slot];
    }
    return total;
  }

  /** Gives up once the added lateness reaches `mostLateness`. */
  tryOut(insertion: Insertion, mostLateness: number): void {
    this.addedLateness = this.addedOverrun = 0;
    for (const day of this.days) {
      day.tryOut(insertion, (mostLateness - this.addedLateness) / day.weight);
      this.addedLateness += day.weight * day.addedLateness;
      this.addedOverrun += day.addedOverrun;
    }
  }

  /** Finds, by bisection, the inflation at which the forecast of lateness is what scenarios have shown. */
  match(lateness: number): void {
    const before = this.days[0].inflation;
    let [low, high] = [1, REHEARSAL.mostInflation];
    for (let halving = 0; halving < 6 && lateness > 0; halving++) {
      const middle = Math.sqrt(low * high);
      this.inflate(middle);
      if (this.lateness() < lateness) low = middle;
      else high = middle;
    }
    // Half way, since one plan's scenarios are themselves a sample.
    this.inflate(Math.sqrt(before * low));
  }

  private inflate(inflation: number): void {
    for (const day of this.days) day.inflation = inflation;
    for (let slot = 0; slot < this.tours.span.length; slot++) this.changed.add(slot);
    this.update();
  }
}
