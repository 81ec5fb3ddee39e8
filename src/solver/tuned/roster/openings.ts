import type {Random} from "../../random.js";
import {IndexSet} from "../index-set.js";
import type {Changes} from "./changes.js";
import type {Guide} from "./guide.js";
import {rarity} from "./ledger.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";
import {RECREATE} from "./tuning.js";

const ANY_TIME = [[0, Infinity]] as const;

/** A place in a tour for a visit, within one of its windows. */
export class Opening {
  after = NONE;
  nurse = NONE;
  release = 0;
  due = 0;
  /** The earliest start there, and the latest that delays nobody to any cost. */
  earliest = 0;
  latest = 0;
  /** The part of the price that does not depend on when it starts, and the whole price at the earliest start. */
  fixed = 0;
  price = 0;
  /** The minutes of work before it. The tour has no wait if it leaves from `leaveFrom`, and must leave by `leaveBy`. */
  offset = 0;
  leaveFrom = 0;
  leaveBy = 0;
}

/** The cheapest few, in order. */
export class OpeningList {
  readonly items = Array.from({length: Math.max(...Object.values(RECREATE.openings)) + 1}, () => new Opening());
  size = 0;
}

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
  private readonly counts: Int32Array;
  private readonly known: IndexSet;

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly guide: Guide,
    private readonly random: Random,
    private readonly changes: Changes | undefined
  ) {
    this.counts = new Int32Array(roster.week.nurses.length);
    this.known = new IndexSet(roster.week.nurses.length);
  }

  /** Must be called before a patient's openings are found, and again after each of her visits is placed. */
  meet(patient: number): void {
    if (this.guide.rates.loyalty > 0) this.roster.countVisits(patient, this.counts, this.known);
  }

  /** What it costs others if the visit starts then. */
  pushPrice(opening: Opening, start: number): number {
    const {lateness, overtime} = this.guide.rates;
    return start > opening.latest
      ? (start - opening.latest) * (Math.min(lateness, overtime) || lateness + overtime)
      : 0;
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

  /** Fills the list with the `most` cheapest openings for a visit that is steady from one time to another. */
  find(list: OpeningList, most: number, visit: number, steadyFrom: number, steadyBy: number): void {
    const {roster, times, guide, mood, changes, random} = this;
    const {week, stops, next, earliest, latest, gap, place, tourMinutes} = roster;
    const {rates, workPrices} = guide;
    const {travel, placeCount} = week;
    const service = week.services[stops.service[visit]];
    const here = service.place;
    const minutes = stops.minutes[visit];
    const windows = changes?.windowsOf(visit) ?? (service.windows.length > 0 ? service.windows : ANY_TIME);
    const tiedFrom = times.tiedFrom(visit);
    const tiedUntil = times.tiedUntil(visit);
    const partner = stops.partner[visit];
    const partnerNurse = partner !== NONE && roster.has(partner) ? roster.nurseOf(partner) : NONE;
    const pushRate = Math.min(rates.lateness, rates.overtime) || rates.lateness + rates.overtime;
    const waitingRate = rates.waiting * mood.waitingShare;
    const opens = Math.max(service.opens, steadyFrom, tiedFrom);
    const slots = stops.slotsFor(visit);
    const {items} = list;
    let size = 0;
    let dearest = Infinity;

    for (let turn = 0, first = random.below(slots.length); turn < slots.length; turn++) {
      const slot = slots[(first + turn) % slots.length];
      const {nurse} = week.shifts[slot];
      if (nurse === partnerNurse) continue;
      const leaving = stops.leaving(slot);
      const returning = stops.returning(slot);
      let ofTour = this.nursePrice(nurse) + (service.preferred?.[nurse] === 0 ? rates.unpreferred : 0);
      if (changes) ofTour += changes.tourPrice(visit, slot);
      if (roster.visits[slot] === 0 && week.shifts[slot].break?.always) ofTour -= rates.missedBreaks;
      // The most that this tour can gain, by work that it lacks and by a wait that the visit fills.
      let least = 0;
      for (const work of workPrices) {
        const now = work.at(nurse, 0);
        ofTour -= now;
        least += work.rewardsWork ? 0 : work.at(nurse, minutes);
      }
      const pause = stops.breakOf(slot);
      const leaveFrom = earliest[returning] - tourMinutes[slot] - (roster.has(pause) ? stops.minutes[pause] : 0);
      const opener = next[leaving] === pause ? pause : leaving;
      const leaveBy = week.leaveAtShiftStart
        ? earliest[leaving]
        : latest[next[opener]] - gap[leaving] - (opener === pause ? gap[pause] : 0);
      if (waitingRate > 0 && roster.visits[slot] > 0) ofTour -= waitingRate * Math.max(0, leaveFrom - leaveBy);
      const room = dearest - ofTour - least;
      if (room <= 0 || (opens + minutes - latest[returning]) * pushRate > room) continue;

      let offset = 0;
      let isFirst = !week.leaveAtShiftStart;
      for (let after = leaving; after !== returning; offset += gap[after], after = next[after]) {
        if (after < stops.visits) isFirst = false;
        const following = next[after];
        const slack = dearest - ofTour - least;
        if ((earliest[after] + stops.minutes[after] - service.closes) * rates.lateness > slack) break;
        if ((opens + minutes - latest[following]) * pushRate > slack) continue;
        const there = travel[place[after] * placeCount + here];
        const onward = travel[here * placeCount + place[following]];
        const detour = stops.minutes[after] + there + onward - gap[after];
        let fixed = rates.travel * detour;
        if (fixed >= slack || roster.isJoined(after) || changes?.isPast(following)) continue;
        if (random.next() < RECREATE.blinkRate && size > 0) continue;
        fixed += ofTour + (mood.noise > 0 ? mood.noise * random.next() : 0);
        for (const work of workPrices) {
          fixed += work.at(nurse, minutes + (work.rewardsWork ? Math.min(detour, mood.longestRewardedDetour) : detour));
        }
        const arrival = earliest[after] + stops.minutes[after] + there;

        for (let index = 0; index < windows.length; index++) {
          const opening = items[size];
          opening.release = Math.max(windows[index][0], steadyFrom);
          opening.due = windows[index][1];
          opening.earliest = Math.max(arrival, opening.release, tiedFrom);
          opening.latest = Math.min(latest[following] - onward - minutes, tiedUntil);
          opening.fixed = fixed;
          if (changes && !changes.allow(opening, visit, slot, index, there)) continue;
          opening.offset = offset + stops.minutes[after] + there;
          opening.leaveFrom = leaveFrom - minutes - detour;
          opening.leaveBy = isFirst ? Infinity : leaveBy;
          opening.price = this.priceAt(opening, opening.earliest, steadyBy);
          if (!(opening.price < dearest)) continue;
          opening.after = after;
          opening.nurse = nurse;
          let rank = size;
          for (; rank > 0 && items[rank - 1].price > opening.price; rank--) items[rank] = items[rank - 1];
          items[rank] = opening;
          if (size < most) size++;
          if (size === most) dearest = items[most - 1].price;
        }
      }
    }
    list.size = size;
  }

  private nursePrice(nurse: number): number {
    const {rates} = this.guide;
    if (rates.loyalty === 0) return 0;
    const visits = this.counts[nurse];
    const share = this.guide.rarity;
    if (visits > 0) return rates.loyalty * share * (rarity(visits) - rarity(visits + 1));
    return this.known.size === 0 ? 0 : rates.loyalty * (1 - share) * this.mood.loyaltyShare;
  }
}
