import {highest, sumOf} from "../lists.js";
import {TOLERANCE, type Objectives} from "../model/objectives.js";
import {exp, log} from "../portable-math.js";
import type {LinkedTours} from "./linked-tours.js";
import {noisePremium} from "./normal.js";
import type {Outlook} from "./outlook.js";

/** What the search is after just now, and how sharply it looks. */
export interface Aim {
  readonly u: number;
  readonly loyalty: number;
  readonly w: number;
  readonly travel: number;
  readonly lateness: number;
  readonly maxLateness: number;
  readonly balance: number;
  /** Workloads within about this many minutes of the largest count almost as much as it does. */
  readonly softness: number;
  /** The part of u's weight that goes to the root mean square workload, so that no nurse's minutes are free. */
  readonly evenShare: number;
  /** Overtime is pooled by a p-norm, where p is 2 to this power. */
  readonly overtimeSquarings: number;
  /** The price of a minute past the week's hard limit. */
  readonly excess: number;
}

/**
 * A smooth stand-in for f. A maximum ignores every nurse but one, so most good moves would not show in f. Here u is
 * a log-sum-exp and w a p-norm: every tour counts, and the longest count most.
 */
export class Guide {
  aim!: Aim;
  /** The stand-in for f, as of the last `measure`. */
  score = 0;
  /** The visits that are not where the plan being mended had them. */
  changes = 0;
  private u = 0;
  private w = 0;
  private travel = 0;
  private lateness = 0;
  private maxLateness = 0;
  private softU = 0;
  private softW = 0;
  private mean = 0;
  private balance = 0;
  /** Prices are slopes at the plan before the ruin, which is much like the plan to come. */
  private readonly base = {softU: 0, softW: 0, mean: 0, rms: 1, lateness: 0, travel: 0};
  private readonly perDay: Float64Array;
  private readonly working: number[];
  private readonly minuteShare: number;

  constructor(
    private readonly tours: LinkedTours,
    private readonly noisy: boolean,
    /** Under noise, where adding up each tour's variance is not enough. */
    readonly outlook?: Outlook
  ) {
    const {nurses} = tours.week;
    this.perDay = Float64Array.from(nurses, ({dayCount}) => 1 / Math.max(dayCount, 1));
    this.working = nurses.flatMap(({dayCount}, nurse) => (dayCount > 0 ? [nurse] : []));
    this.minuteShare = 1 / nurses.reduce((days, {dayCount}) => days + dayCount, 0);
  }

  /** Brings the times and their forecast up to date, which prices need after every edit. */
  refresh(): void {
    this.tours.times?.update();
    this.outlook?.update();
  }

  measure(): void {
    const {aim, tours} = this;
    this.refresh();
    const punctuality = this.measureLateness();
    const changesPrice = this.measureChanges();
    this.measureWorkloads();
    const premium = this.measureOvertime();
    const limit = tours.week.maxOvertimeMinutes;
    this.score =
      aim.u * ((1 - aim.evenShare) * this.softU + aim.evenShare * this.rms()) +
      aim.loyalty * tours.loyalty +
      aim.w * (this.softW + premium) +
      aim.travel * this.travel +
      punctuality +
      changesPrice +
      aim.balance * this.balance +
      (this.w > limit + TOLERANCE ? aim.excess * (this.softW - limit) : 0);
  }

  /** The true objectives, as of the last `measure`. */
  objectives(): Objectives {
    const {u, w, balance, travel, lateness, maxLateness} = this;
    const {week, loyalty} = this.tours;
    // What `withTotals` gives, in the same order of sums. Its loop over any terms would cost a tenth of the search's time.
    const {weights} = week;
    const rest = weights.travel * travel + weights.lateness * lateness + weights.maxLateness * maxLateness;
    const cost = weights.u * u + weights.w * w + rest;
    const f = cost + weights.loyalty * loyalty;
    return {u, w, loyalty, balance, travel, lateness, maxLateness, rms: this.rms(), cost, f};
  }

  /** Takes the plan last measured as the base for prices. */
  rebase(): void {
    const {base} = this;
    base.softU = this.softU;
    base.softW = this.softW;
    base.mean = this.mean;
    base.lateness = this.lateness;
    base.travel = this.travel;
    base.rms = this.rms() || 1;
  }

  /** A nurse's part of the score if she worked `extra` minutes more. Only differences mean anything. */
  workloadPrice(nurse: number, extra: number): number {
    const {aim, base} = this;
    if (aim.u === 0 && aim.balance === 0) return aim.travel * extra;
    const load = (this.tours.nurseMinutes[nurse] + extra) * this.perDay[nurse];
    const above = load - base.softU;
    const peak = above > 0 ? aim.softness + above : aim.softness * exp(above / aim.softness);
    const offMean = load - base.mean;
    const even = (aim.u * aim.evenShare * load * load) / (2 * base.rms) + aim.balance * offMean * offMean;
    return aim.u * (1 - aim.evenShare) * peak + even / this.working.length + aim.travel * extra;
  }

  /** Her price for each minute, if she took about this much care. */
  minuteRate(nurse: number, care: number): number {
    const {aim} = this;
    if (aim.u === 0 && aim.balance === 0) return aim.travel;
    const span = Math.max(care, 1);
    return (this.workloadPrice(nurse, span) - this.workloadPrice(nurse, 0)) / span;
  }

  /** What a minute of work adds to the score when workloads are even. */
  evenRate(): number {
    return this.aim.u * this.minuteShare + this.aim.travel;
  }

  /** Whether the base's lateness is more than this share of its driving. */
  isLateBy(share: number): boolean {
    return this.base.lateness > share * this.base.travel;
  }

  get mindsOvertime(): boolean {
    return this.aim.w > 0 || this.tours.week.maxOvertimeMinutes < Infinity;
  }

  /** What it adds to the score if a tour ends so much later, with so much more variance, on top of any `extra`. */
  stretchPrice(slot: number, stretch: number, addedVariance: number, extra = 0, extraVariance = 0): number {
    const {aim, tours, outlook} = this;
    const overtime = tours.span[slot] - tours.shift[slot] + extra;
    if (outlook?.rehearsed) {
      const before = extra > 0 ? outlook.overrunAfter(slot, extra, extraVariance) : 0;
      const after = outlook.overrunAfter(slot, extra + stretch, extraVariance + addedVariance);
      return aim.w * (after - before) + this.excessPrice(overtime + stretch) - this.excessPrice(overtime);
    }
    const variance = tours.variance[slot] + extraVariance;
    const after = this.overtimePrice(overtime + stretch, variance + addedVariance);
    return after > 0 ? after - this.overtimePrice(overtime, variance) : 0;
  }

  /** A tour's part of the score with this overtime, which is negative if it ends early, and this variance. */
  private overtimePrice(overtime: number, variance: number): number {
    const {aim, base} = this;
    const premium = this.noisy ? noisePremium(overtime, variance) : 0;
    if (overtime <= 0) return aim.w * premium;
    const reach = base.softW / (1 << aim.overtimeSquarings);
    const pooled = overtime >= base.softW ? reach + overtime - base.softW : reach * this.raise(overtime / base.softW);
    return aim.w * (pooled + premium) + this.excessPrice(overtime);
  }

  private excessPrice(overtime: number): number {
    return this.aim.excess * Math.max(0, overtime - this.tours.week.maxOvertimeMinutes - TOLERANCE);
  }

  private rms(): number {
    return Math.sqrt(this.mean * this.mean + this.balance);
  }

  private raise(ratio: number): number {
    let power = ratio;
    for (let i = 0; i < this.aim.overtimeSquarings; i++) power *= power;
    return power;
  }

  private measureWorkloads(): void {
    const {working, perDay} = this;
    const {nurseMinutes} = this.tours;
    const {softness} = this.aim;
    let u = 0;
    let total = 0;
    let minutes = 0;
    for (const nurse of working) {
      minutes += nurseMinutes[nurse];
      const load = nurseMinutes[nurse] * perDay[nurse];
      total += load;
      if (load > u) u = load;
    }
    const mean = total / Math.max(working.length, 1);
    let squares = 0;
    let shares = 0;
    for (const nurse of working) {
      const load = nurseMinutes[nurse] * perDay[nurse];
      squares += (load - mean) * (load - mean);
      shares += exp((load - u) / softness);
    }
    this.u = u;
    this.travel = Math.max(0, minutes - this.tours.week.careMinutes);
    this.mean = mean;
    this.balance = squares / Math.max(working.length, 1);
    this.softU = u + softness * log(Math.max(shares, 1));
  }

  /** Returns their price. One past the ceiling weighs as much as a minute past the limit on overtime. */
  private measureChanges(): number {
    const {choices} = this.tours;
    if (!choices.mending) return 0;
    const {changePrice, mostChanges} = choices.mending;
    this.changes = choices.countChanges();
    return changePrice * this.changes + this.aim.excess * Math.max(0, this.changes - mostChanges);
  }

  /** Returns the price of lateness. */
  private measureLateness(): number {
    const {aim, outlook} = this;
    const {times} = this.tours;
    if (!times) return 0;
    this.lateness = sumOf(times.lateness);
    this.maxLateness = highest(times.worst);
    if (!outlook) return aim.lateness * this.lateness + aim.maxLateness * this.maxLateness;
    return aim.lateness * outlook.lateness() + aim.maxLateness * outlook.maxLateness();
  }

  /** Returns what noise adds to the overtime of all tours. While overtime is rare, that is what it adds to w. */
  private measureOvertime(): number {
    const {span, shift} = this.tours;
    let w = 0;
    for (let slot = 0; slot < span.length; slot++) if (span[slot] - shift[slot] > w) w = span[slot] - shift[slot];
    this.w = this.softW = w;
    if (w > 0) {
      let norm = 0;
      for (let slot = 0; slot < span.length; slot++) {
        if (span[slot] > shift[slot]) norm += this.raise((span[slot] - shift[slot]) / w);
      }
      for (let i = 0; i < this.aim.overtimeSquarings; i++) norm = Math.sqrt(norm);
      this.softW *= norm;
    }
    if (!this.noisy) return 0;
    if (this.outlook?.rehearsed) return this.outlook.overrun() - this.softW;
    const noisy = this.outlook?.days[0] ?? this.tours;
    let premium = 0;
    for (let slot = 0; slot < span.length; slot++) {
      const overtime = noisy.span[slot] - shift[slot];
      premium += noisePremium(overtime, noisy.variance[slot]);
      if (overtime > 0) premium += overtime - Math.max(0, span[slot] - shift[slot]);
    }
    return premium;
  }
}
