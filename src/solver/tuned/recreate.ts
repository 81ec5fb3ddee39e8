import {firstDay} from "../model/days.js";
import type {Random} from "../random.js";
import {Detours} from "./detours.js";
import type {Guide} from "./guide.js";
import {IndexSet} from "./index-set.js";
import type {LinkedTours} from "./linked-tours.js";
import {OUT} from "./rings.js";
import type {Neighbours} from "./neighbours.js";
import {Quote, Quoter} from "./quote.js";
import {TimedOffers} from "./timing/offers.js";
import {Placer} from "./timing/placer.js";
import {RECREATE} from "./tuning.js";
import {NONE} from "./visits.js";

/** Puts a patient's missing visits back, all at once, with the smallest team that is worth its price in loyalty. */
export class Recreate {
  readonly offers: Detours | TimedOffers;
  readonly placer: Placer | undefined;
  private readonly quoter: Quoter;
  private readonly team: IndexSet;
  private readonly candidates: IndexSet;
  private best: Quote;
  private spare: Quote;

  constructor(
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
    /** How many neighbours' nurses are asked for a price. Without it, every nurse is. */
    private readonly nearbyPatients?: number
  ) {
    const {first} = tours.visits;
    const mostVisits = neighbours.patients.reduce((most, p) => Math.max(most, first[p + 1] - first[p]), 0);
    const {times} = tours;
    this.offers = times
      ? new TimedOffers(tours, times, guide, neighbours, random)
      : new Detours(tours, neighbours, random);
    this.placer = times && new Placer(tours, times, guide, neighbours, random);
    this.quoter = new Quoter(tours, guide, this.offers, mostVisits);
    this.team = new IndexSet(tours.week.nurses.length);
    this.candidates = new IndexSet(tours.week.nurses.length);
    this.best = new Quote(mostVisits);
    this.spare = new Quote(mostVisits);
  }

  /** `relieved` are the nurses who lost visits in the ruin. Without them, every nurse is asked. */
  insert(patient: number, relieved?: IndexSet): void {
    const {placer, tours} = this;
    if (!placer) return this.insertWithTeam(patient, relieved);
    // A team is worth choosing only where loyalty has a price, and changes have none.
    if (this.guide.aim.loyalty === 0 || tours.choices.mending) return this.placeEach(placer, patient, false);
    if (this.random.next() < RECREATE.pairsFirstShare) this.placeEach(placer, patient, true);
    this.insertWithTeam(patient, relieved);
    this.placeEach(placer, patient, true);
  }

  private placeEach(placer: Placer, patient: number, onlyLinked: boolean): void {
    const {slot, visits} = this.tours;
    for (let visit = visits.first[patient]; visit < visits.first[patient + 1]; visit++) {
      if (slot[visit] === OUT && !(onlyLinked && visits.partner[visit] === NONE)) placer.place(visit);
    }
  }

  private insertWithTeam(patient: number, relieved?: IndexSet): void {
    const {team, quoter} = this;
    quoter.turnTo(patient);
    if (quoter.missingCount === 0) return;
    team.clear();
    this.tours.addNursesOf(patient, team);
    this.best.price = Infinity;
    if (team.size > 0) quoter.quote(team.items, team.size, Infinity, this.best);

    this.candidates.clear();
    while (this.mayGainFromAnother()) {
      if (this.candidates.size === 0) this.listCandidates(patient, relieved);
      if (!this.recruit()) break;
    }

    for (let index = 0; index < quoter.missingCount; index++) {
      const visit = quoter.missing[index];
      const slot = this.best.slots[index];
      if (this.offers instanceof Detours) this.tours.insertAfter(this.offers.anchor[slot], visit);
      else this.placer!.placeIn(visit, slot);
    }
  }

  /** Someone has to give the care, so another nurse can save only what the price holds beyond that. */
  private mayGainFromAnother(): boolean {
    const {best, team} = this;
    if (team.size === 0 || best.uncovered) return true;
    return best.price - this.guide.evenRate() * this.quoter.care > this.guide.aim.loyalty;
  }

  /** Adds the candidate who lowers the price most. She must pay for herself, unless a visit has no nurse yet. */
  private recruit(): boolean {
    const {team, candidates} = this;
    const {nurses} = this.tours.week;
    const gaps = team.size > 0 ? this.best.uncovered : 0;
    if (gaps) {
      const able = this.tours.choices.nursesFor(this.best.unserved, this.best.unservedDay);
      for (let i = 0; i < RECREATE.gapNurses; i++) candidates.add(this.random.pick(able));
    }

    let bound = team.size === 0 || gaps ? Infinity : this.best.price - this.guide.aim.loyalty;
    let recruit = OUT;
    for (let index = 0; index < candidates.size; index++) {
      const nurse = candidates.items[index];
      if (team.has(nurse) || (gaps && !(nurses[nurse].days & gaps))) continue;
      team.items[team.size] = nurse;
      const quote = this.spare;
      this.quoter.quote(team.items, team.size + 1, bound, quote);
      if (quote.price >= bound || (quote.uncovered && !gaps && team.size > 0)) continue;
      this.spare = this.best;
      this.best = quote;
      bound = quote.price;
      recruit = nurse;
    }
    if (recruit !== OUT) team.add(recruit);
    return recruit !== OUT;
  }

  /** Those who have just been given room, those who already drive nearby, and one at random. */
  private listCandidates(patient: number, relieved?: IndexSet): void {
    const {candidates, random} = this;
    const {nurses, services} = this.tours.week;
    if (!relieved || this.nearbyPatients === undefined) {
      for (let nurse = 0; nurse < nurses.length; nurse++) candidates.add(nurse);
      return;
    }
    for (let index = 0; index < relieved.size; index++) {
      if (random.next() >= RECREATE.nurseBlinkRate) candidates.add(relieved.items[index]);
    }
    const nearest = this.neighbours.nearest(patient);
    const ranks = Math.min(nearest.length, this.nearbyPatients);
    for (let rank = 0; rank < ranks; rank++) this.tours.addNursesOf(nearest[rank], candidates);
    const visit = this.quoter.missing[0];
    const {days} = services[this.tours.visits.service[visit]];
    candidates.add(random.pick(this.tours.choices.nursesFor(visit, firstDay(days))));
  }
}
