import {countDays, firstDay, freeDays, type DaySet} from "../model/days.js";
import {mayGive} from "../model/week.js";
import {cheapestDays} from "./cheapest-days.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {OUT} from "./rings.js";
import {RECREATE} from "./tuning.js";
import {NONE} from "./visits.js";

/** The price of a visit on a day when none of the team works, shared among the nurses who could take it. */
const UNCOVERED = 1e9;

/** What a tour would charge for one of a patient's visits. `ask` leaves its answer in the fields, and allocates nothing. */
export interface Offers {
  readonly detour: number;
  /** Minutes by which the nurse would get home later. */
  readonly stretch: number;
  /** The price of the lateness that it would cause. */
  readonly penalty: number;
  /** Up to this many minutes are added to each detour at random, to vary the choice of nurse and day. */
  noise: number;
  turnTo(patient: number): void;
  /** `joinsStop` if the quote in hand already sends this tour to the patient. */
  ask(visit: number, slot: number, rate: number, joinsStop: boolean): void;
}

/** Where a team would put a patient's missing visits, and what that would add to the guide's score. */
export class Quote {
  price = Infinity;
  /** Days on which a visit is left without a nurse. */
  uncovered: DaySet = 0;
  /** One such visit, with its day. */
  unserved = 0;
  unservedDay = 0;
  /** One slot for each missing visit, in order. */
  readonly slots: Int32Array;

  constructor(mostVisits: number) {
    this.slots = new Int32Array(mostVisits);
  }
}

/** Prices one patient's missing visits, but for linked ones, for any team, choosing days and nurses together. */
export class Quoter {
  /** The missing visits, and their minutes of care. */
  readonly missing: Int32Array;
  missingCount = 0;
  care = 0;
  /** The days on which one of them is sure to fall. */
  private pinned: DaySet = 0;
  /** At the first missing visit of each service: how many it lacks, and on which days they may fall. */
  private readonly lacking: Int32Array;
  private readonly free: Int32Array;

  /** By slot: what the quote in hand has added so far. `opened` is `stamp` where it has added anything. */
  private readonly extra: Float64Array;
  private readonly extraVariance: Float64Array;
  private readonly opened: Float64Array;
  private stamp = 0;
  /** By nurse. `ratedAt` is `turn` where the first two are up to date. */
  private readonly priceNow: Float64Array;
  private readonly rate: Float64Array;
  private readonly nurseExtra: Float64Array;
  private readonly ratedAt: Float64Array;
  private turn = 0;
  /** By day: the best offer for the service in hand. */
  private readonly dayPrice: Float64Array;
  private readonly dayPenalty: Float64Array;
  private readonly dayDetour: Float64Array;
  private readonly dayStretch: Float64Array;
  private readonly daySlot: Int32Array;

  constructor(
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly offers: Offers,
    mostVisits: number
  ) {
    const {nurses, days} = tours.week;
    [this.missing, this.lacking, this.free] = [0, 1, 2].map(() => new Int32Array(mostVisits));
    [this.extra, this.extraVariance, this.opened] = [0, 1, 2].map(() => new Float64Array(tours.minutes.length));
    [this.priceNow, this.rate, this.nurseExtra, this.ratedAt] = [0, 1, 2, 3].map(() => new Float64Array(nurses.length));
    [this.dayPrice, this.dayPenalty, this.dayDetour, this.dayStretch] = [0, 1, 2, 3].map(
      () => new Float64Array(days.length)
    );
    this.daySlot = new Int32Array(days.length);
  }

  turnTo(patient: number): void {
    const {visits, slot, dayOf, week} = this.tours;
    this.guide.refresh();
    this.offers.turnTo(patient);
    this.turn++;
    this.missingCount = this.care = this.pinned = 0;
    for (let visit = visits.first[patient]; visit < visits.first[patient + 1];) {
      const service = week.services[visits.service[visit]];
      const index = this.missingCount;
      let placed = 0;
      for (const end = visit + service.frequency; visit < end; visit++) {
        if (visits.partner[visit] !== NONE) continue;
        if (slot[visit] === OUT) this.missing[this.missingCount++] = visit;
        else placed |= 1 << dayOf[slot[visit]];
      }
      if (this.missingCount === index) continue;
      this.lacking[index] = this.missingCount - index;
      this.free[index] = freeDays(service, placed);
      if (countDays(this.free[index]) === this.lacking[index]) this.pinned |= this.free[index];
      this.care += this.lacking[index] * service.minutes;
    }
  }

  /** Fills in the quote for the first `size` nurses of the team, or gives up once it is sure to reach `bound`. */
  quote(team: Int32Array, size: number, bound: number, quote: Quote): void {
    const {nurses} = this.tours.week;
    this.stamp++;
    quote.price = Infinity;
    quote.uncovered = 0;

    // Once some team covers every day, one that is off on a pinned day needs no closer look.
    let teamDays = 0;
    for (let member = 0; member < size; member++) teamDays |= nurses[team[member]].days;
    if (this.pinned & ~teamDays && bound < UNCOVERED / (2 * nurses.length)) return;

    let workload = 0;
    let rate = Infinity;
    for (let member = 0; member < size; member++) {
      const nurse = team[member];
      if (this.ratedAt[nurse] !== this.turn) this.rateNurse(nurse);
      this.nurseExtra[nurse] = 0;
      workload -= this.priceNow[nurse];
      rate = Math.min(rate, this.rate[nurse]);
    }
    const penalties = this.placeVisits(team, size, size > 1 ? rate * RECREATE.teamDiscount : rate, bound, quote);
    if (penalties === Infinity) return;
    for (let member = 0; member < size; member++) {
      workload += this.guide.workloadPrice(team[member], this.nurseExtra[team[member]]);
    }
    quote.price = workload + penalties;
  }

  /**
   * Gives each service its cheapest days in turn. Returns the price of overtime, lateness and uncovered visits, or Infinity
   * once that and the minutes at `rate` reach the bound: a nurse's price is convex, so her minutes cost no less.
   */
  private placeVisits(team: Int32Array, size: number, rate: number, bound: number, quote: Quote): number {
    const {visits, nurseOf, week} = this.tours;
    let floor = rate * this.care;
    let penalties = 0;
    for (let index = 0; index < this.missingCount;) {
      if (floor + penalties >= bound) return Infinity;
      const visit = this.missing[index];
      const free = this.free[index];
      const count = this.lacking[index];
      for (let rest = free; rest; rest &= rest - 1) this.priceDay(visit, firstDay(rest), team, size);
      const {gapDays} = week.services[visits.service[visit]];
      const days = countDays(free) === count ? free : cheapestDays(this.dayPrice, free, count, gapDays);

      for (let rest = days; rest; rest &= rest - 1) {
        const day = firstDay(rest);
        const slot = (quote.slots[index++] = this.daySlot[day]);
        penalties += this.dayPenalty[day];
        if (slot === OUT) {
          quote.uncovered |= 1 << day;
          quote.unserved = visit;
          quote.unservedDay = day;
          continue;
        }
        const detour = this.dayDetour[day];
        this.open(slot);
        floor += rate * detour;
        this.extra[slot] += this.dayStretch[day];
        this.extraVariance[slot] += visits.variance[visit];
        this.nurseExtra[nurseOf[slot]] += detour + visits.care[visit];
      }
    }
    return penalties;
  }

  /** Her price now, and per minute if she took all the missing care. */
  private rateNurse(nurse: number): void {
    const span = Math.max(this.care, 1);
    this.ratedAt[nurse] = this.turn;
    this.priceNow[nurse] = this.guide.workloadPrice(nurse, 0);
    this.rate[nurse] = (this.guide.workloadPrice(nurse, span) - this.priceNow[nurse]) / span;
  }

  private open(slot: number): void {
    if (this.opened[slot] === this.stamp) return;
    this.opened[slot] = this.stamp;
    this.extra[slot] = this.extraVariance[slot] = 0;
  }

  private priceDay(visit: number, day: number, team: Int32Array, size: number): void {
    const {guide, tours, offers} = this;
    const {week, visits} = tours;
    const service = week.services[visits.service[visit]];
    this.daySlot[day] = OUT;
    this.dayPrice[day] = this.dayPenalty[day] = UNCOVERED / week.onDuty[day].length;
    for (let member = 0; member < size; member++) {
      const nurse = team[member];
      if (!(week.nurses[nurse].days & (1 << day)) || !mayGive(service, nurse)) continue;
      const slot = nurse * week.days.length + day;
      const isOpen = this.opened[slot] === this.stamp;
      offers.ask(visit, slot, this.rate[nurse], isOpen);
      const extra = isOpen ? this.extra[slot] : 0;
      const extraVariance = isOpen ? this.extraVariance[slot] : 0;
      const overtime = guide.stretchPrice(slot, offers.stretch, visits.variance[visit], extra, extraVariance);
      const penalty = offers.penalty + overtime;
      const price = this.rate[nurse] * (visits.care[visit] + offers.detour) + penalty;
      if (this.daySlot[day] !== OUT && price >= this.dayPrice[day]) continue;
      this.daySlot[day] = slot;
      this.dayPrice[day] = price;
      this.dayPenalty[day] = penalty;
      this.dayDetour[day] = offers.detour;
      this.dayStretch[day] = offers.stretch;
    }
  }
}
