import {sumOf} from "../../lists.js";
import {IndexSet} from "../index-set.js";
import {REHEARSAL} from "../noise-tuning.js";
import {noisePremium, NormalTime} from "../normal.js";
import {OUT, type Rings} from "../rings.js";
import {NONE} from "../visits.js";
import type {Times} from "./times.js";

function meanExcess(margin: number, variance: number): number {
  return Math.max(0, margin) + noisePremium(margin, variance);
}

/**
 * What noisy service times do to the timetable, without drawing a scenario. Each start is taken as normal: a visit adds
 * its variance, and a wait or a partner makes it the later of two times. A delay is followed across one link, no further.
 */
export class Delays {
  /** By slot: the expected lateness of all its visits, and of the worst; the mean and variance of its span. */
  readonly lateness: Float64Array;
  readonly worst: Float64Array;
  readonly span: Float64Array;
  readonly variance: Float64Array;
  /** By slot: how much later than in the timetable it ends, on average. */
  readonly drift: Float64Array;
  /** A factor on the variance of every start, which stands for tails that are longer than the normal. */
  inflation = 1;
  /** The chance of a bad day, and the shares by which it stretches care and drives beyond their means. */
  badDay = {chance: 0, care: 0, drive: 0};
  /** By linked visit: its nurse's arrival, had all her partners been on time. */
  private readonly arrival: Float64Array;
  private readonly arrivalVariance: Float64Array;
  private readonly linked: IndexSet;
  private readonly clock = new NormalTime();

  constructor(
    private readonly rings: Rings,
    private readonly times: Times
  ) {
    const slots = times.span.length;
    [this.lateness, this.worst, this.span, this.variance] = [0, 1, 2, 3].map(() => new Float64Array(slots));
    this.drift = new Float64Array(slots);
    [this.arrival, this.arrivalVariance] = [0, 1].map(() => new Float64Array(rings.visits.count));
    this.linked = new IndexSet(slots);
  }

  update(): void {
    const {linked} = this;
    const {news} = this.times;
    for (let item = 0; item < news.size; item++) this.follow(news.items[item], false);
    for (let item = 0; item < linked.size; item++) this.follow(linked.items[item], true);
    news.clear();
    linked.clear();
  }

  /** Finds, by bisection, the inflation at which the forecast of lateness is what scenarios have shown. */
  match(lateness: number): void {
    const before = this.inflation;
    let [low, high] = [1, REHEARSAL.mostInflation];
    for (let halving = 0; halving < 6; halving++) {
      this.inflate(Math.sqrt(low * high));
      if (sumOf(this.lateness) < lateness) low = this.inflation;
      else high = this.inflation;
    }
    // Half way, since one plan's scenarios are themselves a sample.
    this.inflate(Math.sqrt(before * low));
  }

  private inflate(inflation: number): void {
    this.inflation = inflation;
    for (let slot = 0; slot < this.span.length; slot++) this.times.news.add(slot);
    this.update();
  }

  private follow(slot: number, acrossLinks: boolean): void {
    const {clock, rings} = this;
    const {next, leg, visits} = rings;
    const {at} = this.times.starts;
    const depot = rings.depot(slot);
    this.lateness[slot] = this.worst[slot] = 0;
    const {badDay, inflation} = this;
    const badChance = Math.min(1, badDay.chance * Math.sqrt(inflation));
    // A bad day's delays do not cancel out. They add up, until a wait absorbs them.
    let behind = badDay.drive * leg[depot];
    clock.set(at[depot] + leg[depot]);
    for (let visit = next[depot]; visit !== depot; visit = next[visit]) {
      const partner = visits.partner[visit];
      const arrives = clock.mean;
      if (partner === NONE || rings.slot[partner] === OUT) {
        clock.waitFor(visits.opens[visit], 0);
      } else if (acrossLinks) {
        clock.waitFor(this.arrival[partner] + visits.lag[visit], this.arrivalVariance[partner]);
        clock.waitFor(Math.max(visits.opens[visit], visits.opens[partner] + visits.lag[visit]), 0);
      } else {
        this.arrival[visit] = clock.mean;
        this.arrivalVariance[visit] = clock.variance;
        this.linked.add(slot);
        this.linked.add(rings.slot[partner]);
        const waits = at[visit] > this.times.starts.arrivalFrom(rings.previous[visit]);
        clock.waitFor(waits ? at[visit] : visits.opens[visit], 0);
      }
      const margin = clock.mean - visits.closes[visit];
      let late = meanExcess(margin, inflation * clock.variance);
      if (badChance > 0) {
        behind = Math.max(0, behind - (clock.mean - arrives));
        late += badChance * (meanExcess(margin + behind, inflation * clock.variance) - late);
        behind += badDay.care * visits.care[visit] + badDay.drive * leg[visit];
      }
      this.lateness[slot] += late;
      if (late > this.worst[slot]) this.worst[slot] = late;
      clock.add(visits.care[visit] + leg[visit], visits.variance[visit]);
    }
    this.span[slot] = clock.mean - at[depot];
    this.drift[slot] = this.span[slot] - this.times.span[slot];
    this.variance[slot] = clock.variance + badDay.chance * (1 - badDay.chance) * behind * behind;
  }
}
