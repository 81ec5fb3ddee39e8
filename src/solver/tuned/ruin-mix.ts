import type {Random} from "../random.js";
import type {EngineContext} from "../search/engine.js";
import type {Idea} from "../settings.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {mannerOf, type Manner} from "./manner.js";
import type {Neighbours} from "./neighbours.js";
import {OUT} from "./rings.js";
import {Ruin} from "./ruin.js";
import {Seeds} from "./seeds.js";
import {swapTails} from "./swap-tails.js";
import {EndTrader} from "./timing/trade-ends.js";
import {LONG_TOUR, RUIN, TIMED, TRADE} from "./tuning.js";

/** Chooses the kind of each ruin, its size and its place. */
export class RuinMix {
  readonly ruin: Ruin;
  readonly seeds: Seeds;
  /** Blind moves pay only in a small week, where the greedy ones are soon used up. */
  readonly blindShare: number;
  private readonly trader: EndTrader | undefined;
  private readonly random: Random;
  private readonly manner: Manner;
  private readonly mostPatients: number;

  constructor(
    private readonly context: EngineContext,
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly uses: Record<Idea, boolean>,
    private readonly typicalLeg: number
  ) {
    const {week, random, settings, mending} = context;
    const {times} = tours;
    this.random = random;
    this.manner = mannerOf(context);
    this.blindShare = Math.min(0.6, 8 / tours.visits.count);
    this.ruin = new Ruin(tours, neighbours, random);
    this.seeds = new Seeds(tours, neighbours, random, this.manner.longDriveShare);
    this.trader =
      times && uses.polish && !mending ? new EndTrader(tours, times, this.ruin, random, typicalLeg) : undefined;
    const patients = settings.strength * RUIN.patientsPerStrength * (week.timed ? TIMED.ruinShare : 1);
    this.mostPatients = Math.max(1, Math.round(patients));
  }

  /** Where a second nurse costs less than a few drives, patients are not worth keeping whole. */
  splitsPatients(): boolean {
    const worth = this.guide.aim.loyalty / (RUIN.cheapLegs * this.guide.evenRate() * this.typicalLeg);
    return this.random.next() < 0.9 / (1 + worth * worth);
  }

  remove(): void {
    const {ruin, random, seeds, tours, uses, mostPatients} = this;
    const {removal, week} = this.context;
    const count = Math.min(mostPatients, 2 + random.below(mostPatients - 1));
    if (removal) {
      return removal({week, plan: tours.plan(), count}, random).forEach((patient) => ruin.removePatient(patient));
    }
    if (!uses.patients) return ruin.removeVisit(seeds.next());

    if (random.next() < RUIN.visitShare + this.blindShare / 2) {
      for (let left = 1 + random.below(2); left > 0; left--) ruin.removeVisit(random.below(tours.visits.count));
    } else if (uses.neighbours) {
      this.removeNear(seeds.next(), count);
    } else {
      for (let left = count; left > 0; left--) ruin.removePatient(random.pick(this.neighbours.patients));
    }
  }

  private removeNear(seed: number, count: number): void {
    const {ruin, random, seeds, tours, uses} = this;
    const draw = random.next();
    const byVisit = this.splitsPatients();
    if (uses.strings && tours.week.timed && (byVisit || this.guide.aim.loyalty === 0)) {
      this.removeByClock(seed, count * TIMED.stringFactor);
    } else if (uses.strings && (byVisit || draw < RUIN.stringShare)) {
      this.removeStrings(seed, count, byVisit);
    } else if (draw < 1 - RUIN.twoPlacesShare) {
      ruin.nearbyPatients(seed, count, 2 + random.below(RUIN.mostNurses - 1));
    } else {
      // Two places at once, so that two nurses can trade work that does not lie side by side.
      const elsewhere = seeds.anywhere();
      ruin.nearbyPatients(seed, count / 2, 1);
      ruin.nearbyPatients(elsewhere, count, 2);
    }
  }

  private removeStrings(seed: number, count: number, byVisit: boolean): void {
    const {random, tours} = this;
    const long = tours.size[tours.slot[seed]] >= LONG_TOUR.visits;
    const swaps = long && this.uses.polish && !tours.times && random.next() < LONG_TOUR.tailSwapShare;
    if (swaps) swapTails(tours, this.neighbours, seed, random);
    const company = !byVisit && random.next() < this.manner.wholePatientShare ? "whole patients" : "nothing";
    this.ruin.nearbyStrings(seed, long ? count * LONG_TOUR.stringFactor : count, company);
  }

  private removeByClock(seed: number, count: number): void {
    const {ruin, random, trader, tours} = this;
    const company = random.next() < TIMED.partnerShare ? "partners" : "nothing";
    if (!trader || random.next() >= TRADE.share) {
      return ruin.nearbyStrings(seed, count, company, TIMED.mostStrings);
    }
    trader.trade(seed);
    if (tours.slot[seed] !== OUT) ruin.nearbyStrings(seed, Math.max(1, count * TRADE.ruinShare), company);
  }
}
