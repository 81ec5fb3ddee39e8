import {startOf} from "../../model/start.js";
import type {Service} from "../../model/week.js";
import type {Random} from "../../random.js";
import {IndexSet} from "../index-set.js";
import type {Changes} from "./changes.js";
import {familiarity} from "./familiarity.js";
import type {Guide} from "./guide.js";
import type {Breadth, Opening, OpeningList} from "./opening-list.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {RECREATE} from "./tuning.js";

const ANY_TIME: Service["windows"] = [[0, Infinity]];

/** How one recreate sees prices. Each sees them a little differently, since none can know what the rest will add. */
export interface Mood {
  noise: number;
  waitingShare: number;
  loyaltyShare: number;
  longestRewardedDetour: number;
}

/** Finds and prices the places where a visit could go. A price is exact unless the visit would delay others too far. */
export class Openings {
  readonly mood: Mood = {noise: 0, waitingShare: 1, loyaltyShare: 1, longestRewardedDetour: Infinity};
  /** The visit whose openings are being found. */
  private readonly wanted = {
    visit: NONE,
    windows: ANY_TIME,
    steadyFrom: 0,
    steadyBy: Infinity,
    tiedFrom: -Infinity,
    tiedUntil: Infinity
  };
  private readonly counts: Int32Array;
  private readonly known: IndexSet;
  private readonly modelCounts: Int32Array;
  private readonly modelNurses: IndexSet;

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly random: Random,
    private readonly changes: Changes | undefined
  ) {
    this.counts = new Int32Array(roster.week.nurses.length);
    this.modelCounts = new Int32Array(roster.week.nurses.length);
    this.modelNurses = new IndexSet(roster.week.nurses.length);
    this.known = new IndexSet(roster.week.nurses.length);
  }

  /** Must be called before a patient's openings are found, and again after each of her visits is placed. */
  meet(patient: number): void {
    if (this.guide.rates.loyalty > 0) this.roster.countVisits(patient, this.counts, this.known);
  }

  /** Until the next call, the nurses of this patient count as all but known to everybody. NONE for nobody's. */
  follow(patient: number): void {
    if (patient !== NONE) return this.roster.countVisits(patient, this.modelCounts, this.modelNurses);
    for (let at = 0; at < this.modelNurses.size; at++) this.modelCounts[this.modelNurses.items[at]] = 0;
    this.modelNurses.clear();
  }

  /** What it costs others if the visit starts then. */
  pushPrice(opening: Opening, start: number): number {
    return start > opening.latest ? (start - opening.latest) * this.guide.rates.push : 0;
  }

  priceAt(opening: Opening, start: number, steadyBy: number): number {
    const {rates} = this.guide;
    let price = opening.fixed;
    if (start > opening.latest) price += this.pushPrice(opening, start);
    if (start > opening.due) price += rates.lateness * (start - opening.due);
    if (start > steadyBy) price += rates.drift * (start - steadyBy);
    if (rates.waiting === 0) return price;
    const startBy = Math.max(start, Math.min(opening.due, opening.latest));
    const waiting =
      Math.max(opening.leaveFrom, start - opening.offset) - Math.min(opening.leaveBy, startBy - opening.offset);
    return waiting > 0 ? price + rates.waiting * this.mood.waitingShare * waiting : price;
  }

  /**
   * Fills the list with the cheapest openings for a visit that is steady from one time to another. Those that cost
   * `reach` more than a sure one are of no use.
   */
  find(list: OpeningList, {most, reach}: Breadth, visit: number, steadyFrom: number, steadyBy: number): void {
    const {roster, times, guide, wanted, counts} = this;
    const {week, stops} = roster;
    const service = week.services[stops.service[visit]];
    const partner = stops.partner[visit];
    const partnerNurse = partner !== NONE && roster.has(partner) ? roster.nurseOf(partner) : NONE;
    wanted.visit = visit;
    wanted.windows = this.changes?.windowsOf(visit) ?? (service.windows.length > 0 ? service.windows : ANY_TIME);
    wanted.steadyFrom = steadyFrom;
    wanted.steadyBy = steadyBy;
    wanted.tiedFrom = times.tiedFrom(visit);
    wanted.tiedUntil = times.tiedUntil(visit);
    list.begin(most, reach * guide.scale.leg * guide.minutePrice, partner !== NONE && partnerNurse === NONE);

    // The patient's own nurses come first, since their prices rule out most others.
    const slots = stops.slotsFor(visit);
    const first = this.random.below(slots.length);
    for (let known = Number(this.known.size > 0); known >= 0; known--) {
      for (let turn = 0; turn < slots.length; turn++) {
        const slot = slots[first + turn < slots.length ? first + turn : first + turn - slots.length];
        const nurse = stops.nurse[slot];
        if (nurse === partnerNurse || counts[nurse] > 0 !== (known === 1)) continue;
        const price = this.nursePrice(nurse) + (service.preferred?.[nurse] === 0 ? guide.rates.unpreferred : 0);
        if (price < list.dearest || guide.canGain) this.scan(list, slot, price);
      }
    }
  }

  private scan(list: OpeningList, slot: number, nursePrice: number): void {
    const {roster, guide, mood, changes, random} = this;
    const {visit, windows, steadyFrom, steadyBy, tiedFrom, tiedUntil} = this.wanted;
    const {week, stops, next, earliest, latest, gap, place} = roster;
    const {rates, workPrices} = guide;
    const {travel, placeCount} = week;
    const {place: here, minutes, opens, closes} = week.services[stops.service[visit]];
    const nurse = stops.nurse[slot];
    const leaving = stops.leaving(slot);
    const returning = stops.returning(slot);
    const soonestEnd = Math.max(opens, steadyFrom, tiedFrom) + minutes;

    let ofTour = nursePrice + (changes ? changes.tourPrice(visit, slot) : 0);
    if (roster.visits[slot] === 0 && week.shifts[slot].break?.always) ofTour -= rates.missedBreaks;
    let leastForWork = 0;
    for (let at = 0; at < workPrices.length; at++) {
      ofTour -= workPrices[at].at(nurse, 0);
      if (!workPrices[at].rewardsWork) leastForWork += workPrices[at].at(nurse, minutes);
    }
    let leaveFrom = 0;
    let leaveBy = 0;
    if (rates.waiting > 0) {
      leaveFrom = roster.leaveFrom(slot);
      leaveBy = roster.leaveBy(slot);
      if (roster.visits[slot] > 0) ofTour -= rates.waiting * mood.waitingShare * Math.max(0, leaveFrom - leaveBy);
    }

    let offset = 0;
    let isFirst = !week.leaveAtShiftStart;
    for (let after = leaving; after !== returning; offset += gap[after], after = next[after]) {
      if (after < stops.visits) isFirst = false;
      const following = next[after];
      const room = list.dearest - ofTour - leastForWork;
      const free = earliest[after] + stops.minutes[after];
      if (room <= 0 || (free - closes) * rates.lateness > room || (free - steadyBy) * rates.drift > room) return;
      if ((soonestEnd - latest[following]) * rates.push > room) continue;
      const there = travel[place[after] * placeCount + here];
      const onward = travel[here * placeCount + place[following]];
      const detour = stops.minutes[after] + there + onward - gap[after];
      const startBy = Math.min(latest[following] - onward - minutes, tiedUntil);
      let fixed = rates.travel * detour;
      if (fixed + Math.max(0, free + there - startBy) * rates.push >= room) continue;
      if (roster.isJoined(after) || changes?.isPast(following)) continue;
      if (list.size > 0 && random.next() < RECREATE.blinkRate) continue;
      fixed += ofTour + (mood.noise > 0 ? mood.noise * random.next() : 0);
      for (let at = 0; at < workPrices.length; at++) {
        const work = workPrices[at];
        fixed += work.at(nurse, minutes + (work.rewardsWork ? Math.min(detour, mood.longestRewardedDetour) : detour));
      }

      for (let index = 0; index < windows.length; index++) {
        const opening = list.blank();
        opening.release = Math.max(windows[index][0], steadyFrom);
        opening.due = windows[index][1];
        opening.earliest = startOf(free + there, opening.release, tiedFrom);
        opening.latest = startBy;
        opening.fixed = fixed;
        if (changes && !changes.allow(opening, visit, slot, index, there)) continue;
        opening.after = after;
        opening.nurse = nurse;
        opening.offset = offset + stops.minutes[after] + there;
        opening.leaveFrom = leaveFrom - minutes - detour;
        opening.leaveBy = isFirst ? Infinity : leaveBy;
        opening.price = this.priceAt(opening, opening.earliest, steadyBy);
        list.offer(opening);
      }
    }
  }

  private nursePrice(nurse: number): number {
    const {rates} = this.guide;
    if (rates.loyalty === 0) return 0;
    const visits = this.counts[nurse];
    if (visits > 0) return rates.loyalty * (familiarity(visits + 1) - familiarity(visits));
    const newcomer = rates.loyalty * familiarity(1);
    if (this.modelNurses.size > 0) return this.modelCounts[nurse] > 0 ? newcomer / 4 : rates.loyalty;
    return this.known.size === 0 ? 0 : newcomer * this.mood.loyaltyShare;
  }
}
