import {countDays, firstDay, freeDays, listDays, roomForVisits, type DaySet} from "../../model/days.js";
import type {Random} from "../../random.js";
import {cheapestDays} from "../cheapest-days.js";
import type {Breaks} from "./breaks.js";
import type {Changes} from "./changes.js";
import type {Guide} from "./guide.js";
import type {Openings} from "./openings.js";
import {DayOpenings, type Placer} from "./placer.js";
import type {Removal} from "./removal.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import {RECREATE} from "./tuning.js";

/** Puts calls back, one by one. A call is a service, or two linked ones, with its visits of every day. */
export class Recreate {
  private readonly byDay: DayOpenings[];
  private readonly prices: Float64Array;
  private readonly keys: Float64Array;

  constructor(
    private readonly roster: Roster,
    private readonly guide: Guide,
    private readonly openings: Openings,
    private readonly placer: Placer,
    private readonly breaks: Breaks,
    private readonly removal: Removal,
    private readonly random: Random,
    private readonly changes: Changes | undefined
  ) {
    const {days, services} = roster.week;
    this.byDay = days.map(() => new DayOpenings());
    this.prices = new Float64Array(days.length);
    this.keys = new Float64Array(services.length);
  }

  /** False if the plan is left in a state that must be undone. */
  run(calls: number[]): boolean {
    const {roster, random, guide, breaks} = this;
    const {services, patients} = roster.week;
    const {mood} = this.openings;
    mood.noise = random.next() < RECREATE.noiseShare ? RECREATE.noiseLegs * guide.scale.leg * guide.minutePrice : 0;
    mood.waitingShare = Math.min(1, 2 * random.next());
    mood.loyaltyShare = Math.min(1, 0.2 + 1.6 * random.next());
    mood.longestRewardedDetour =
      random.next() < RECREATE.fullDetourShare ? Infinity : 2 * guide.scale.leg * random.next();
    const optionalPrice = guide.rates.leftOut * (0.8 + random.next());

    this.openings.follow(this.removal.model);
    if (!this.removal.breaksGoLast) breaks.restore();
    let isSound = true;
    for (const call of this.inOrder(calls)) {
      const {patient} = services[call];
      if (!patients[patient].optional) isSound = this.placeCall(call, Infinity) !== undefined && isSound;
      else isSound = this.placeOptional(patient, optionalPrice) && isSound;
    }
    breaks.restore();
    return isSound;
  }

  private inOrder(calls: number[]): number[] {
    const {random, keys, roster} = this;
    const {services, patients} = roster.week;
    const order = random.below(6);
    for (const call of calls) {
      const {link, opens, closes, minutes, frequency, patient} = services[call];
      const choice = roster.stops.slotsFor(roster.stops.firstOf[call]).length;
      const key = [0, link ? 0 : 1, opens, -Math.min(closes, 1e6), -minutes * frequency, choice][order];
      keys[call] =
        key +
        random.next() * (order < 2 ? 1 : order === 5 ? 3 : 30) +
        (patients[patient].optional && order % 2 ? 1e7 : 0);
    }
    return calls.sort((a, b) => keys[a] - keys[b]);
  }

  /** She gets all her visits, or none. */
  private placeOptional(patient: number, price: number): boolean {
    const {week, given} = this.roster;
    const {services} = week.patients[patient];
    let budget = price;
    for (const service of services) {
      if (week.services[service].link?.second === service) continue;
      const spent = this.placeCall(service, budget);
      if (spent === undefined || given[service] < week.services[service].frequency) {
        return this.removal.dismiss(patient);
      }
      budget -= spent;
    }
    return true;
  }

  /** Returns what it cost, or undefined if one of a pair was left alone and could not be taken out. */
  private placeCall(call: number, budget: number): number | undefined {
    const {roster, openings, placer} = this;
    const {week, stops, days} = roster;
    const service = week.services[call];
    const partner = service.link?.second ?? NONE;
    const perVisit = budget < Infinity ? budget : this.guide.rates.open;
    let spent = 0;

    for (let alone = partner === NONE ? 0 : days[call] ^ days[partner]; alone; alone &= alone - 1) {
      const first = stops.visit(call, firstDay(alone));
      const visit = roster.has(first) ? stops.partner[first] : first;
      openings.meet(service.patient);
      const price = placer.place(visit, NONE, budget < Infinity ? budget : 2 * perVisit);
      if (price < Infinity) spent += price;
      else if (!this.removal.withdraw(stops.partner[visit])) return undefined;
    }

    const missing = service.frequency - countDays(days[call]);
    if (missing === 0) return spent;
    for (const day of this.random.shuffle(listDays(this.chooseDays(call, missing, perVisit)))) {
      const visit = stops.visit(call, day);
      openings.meet(service.patient);
      const price = placer.place(
        visit,
        stops.partner[visit],
        budget < Infinity ? budget - spent : perVisit * (partner === NONE ? 1 : 2)
      );
      if (price < Infinity) spent += price;
    }
    return spent;
  }

  /** The days for a call's missing visits. If it has none yet, this also chooses its time of day. */
  private chooseDays(call: number, missing: number, openPrice: number): DaySet {
    const {roster, openings, byDay, prices, random} = this;
    const {week, stops, days, bandFrom, bandTo} = roster;
    const service = week.services[call];
    const timing = this.changes ? {...service, days: service.days & this.changes.comingDays} : service;
    const free = freeDays(timing, days[call]);
    const count = Math.min(missing, roomForVisits(timing, days[call]));
    if (count === 0) return 0;
    const isFresh = days[call] === 0 && !this.changes;
    const needsBand = isFresh && service.frequency > 1 && this.guide.rates.drift > 0;
    if (isFresh) this.setBand(call, 0, Infinity);
    if (!needsBand && count === countDays(free)) return free;

    const candidates = listDays(free);
    openings.meet(service.patient);
    for (const day of candidates) {
      const visit = stops.visit(call, day);
      openings.find(byDay[day].one, RECREATE.openings.day, visit, bandFrom[call], bandTo[call]);
      if (service.link) openings.find(byDay[day].other, RECREATE.openings.day, stops.partner[visit], 0, Infinity);
    }
    const width = this.bandWidth();
    let [best, bestFrom, lowest] = [0, 0, Infinity];
    for (let trial = 0; trial < (needsBand ? RECREATE.bands : 1); trial++) {
      const from = needsBand ? this.drawBand(call, byDay[random.pick(candidates)], width) : bandFrom[call];
      for (const day of candidates) {
        const visit = stops.visit(call, day);
        const to = needsBand ? from + width : bandTo[call];
        prices[day] = Math.min(2 * openPrice, this.placer.quote(byDay[day], visit, stops.partner[visit], from, to));
      }
      const chosen = count === candidates.length ? free : cheapestDays(prices, free, count, service.gapDays);
      let total = 0;
      for (let rest = chosen; rest; rest &= rest - 1) total += prices[firstDay(rest)];
      if (total < lowest) [best, bestFrom, lowest] = [chosen, from, total];
    }
    if (needsBand) this.setBand(call, bestFrom, bestFrom + width);
    return best;
  }

  /** The week's own, and wider by as much as costs less than a drive. */
  private bandWidth(): number {
    const {rates, minutePrice, scale} = this.guide;
    const cheap = (minutePrice * scale.leg) / rates.drift;
    return (
      this.roster.week.steadyMinutes + (cheap > scale.leg ? Math.floor((cheap - scale.leg) * this.random.next()) : 0)
    );
  }

  /** The beginning of a band that suits one of a day's better openings. */
  private drawBand(call: number, {one}: DayOpenings, width: number): number {
    const {random} = this;
    const {opens} = this.roster.week.services[call];
    if (one.size === 0) return opens;
    const {earliest, latest, due} = one.items[Math.floor(random.next() * random.next() * one.size)];
    const last = Math.max(earliest, Math.min(latest, due));
    const from = Math.min(last, earliest - width + random.next() * (last - earliest + 1.1 * width));
    return Math.max(opens, Math.floor(Math.min(from, Math.max(earliest, due) - width)));
  }

  private setBand(call: number, from: number, to: number): void {
    const {week, bandFrom, bandTo} = this.roster;
    const {link} = week.services[call];
    [bandFrom[call], bandTo[call]] = [from, to];
    if (link) [bandFrom[link.second], bandTo[link.second]] = [from + link.minMinutes, to + link.minMinutes];
  }
}
