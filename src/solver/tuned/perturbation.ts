import type {Random} from "../random.js";
import type {EngineContext} from "../search/engine.js";
import type {Idea} from "../settings.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {OUT} from "./rings.js";
import type {Neighbours} from "./neighbours.js";
import {Queue} from "./queue.js";
import {Recreate} from "./recreate.js";
import {Ruin} from "./ruin.js";
import {scatter} from "./scatter.js";
import {Seeds} from "./seeds.js";
import {swapTails} from "./swap-tails.js";
import {EndTrader} from "./timing/trade-ends.js";
import {LONG_TOUR, RECREATE, RUIN, TIMED, TRADE} from "./tuning.js";

/** Ruin and recreate: takes out a few patients who live near each other, and puts each back whole. */
export class Perturbation {
  readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly seeds: Seeds;
  private readonly queue: Queue;
  private readonly trader: EndTrader | undefined;
  private readonly random: Random;
  private readonly mostPatients: number;
  /** Blind moves pay only in a small week, where the greedy ones are soon used up. */
  private readonly blindShare: number;

  constructor(
    private readonly context: EngineContext,
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    private readonly uses: Record<Idea, boolean>,
    private readonly typicalLeg: number
  ) {
    const {random, settings} = context;
    this.random = random;
    this.blindShare = Math.min(0.6, 8 / tours.visits.count);
    this.ruin = new Ruin(tours, neighbours, random);
    this.recreate = new Recreate(tours, guide, neighbours, random, uses.neighbours);
    const {times, choices} = tours;
    this.trader = times && !choices.mending ? new EndTrader(tours, times, this.ruin, random, typicalLeg) : undefined;
    this.queue = new Queue(tours, random);
    this.seeds = new Seeds(tours, neighbours, random);
    this.mostPatients = Math.max(
      1,
      Math.round(settings.strength * RUIN.patientsPerStrength * (tours.week.timed ? TIMED.ruinShare : 1))
    );
  }

  /** The first plan is a recreate of everybody, or of whatever a plan being mended lacks, the patients with most visits first. */
  construct(): void {
    const {guide, tours} = this;
    const {mending} = this.context;
    if (mending) {
      tours.load(mending.previous);
      tours.choices.pinPastAndLocks(mending);
      guide.measure();
      guide.rebase();
    }
    const patients = this.random
      .shuffle([...this.neighbours.patients])
      .sort((a, b) => this.visitsOf(b) - this.visitsOf(a));
    for (const patient of patients) {
      this.recreate.insert(patient);
      guide.measure();
      guide.rebase();
    }
  }

  perturb(): void {
    const {ruin, random, recreate, mostPatients} = this;
    ruin.begin();
    if (this.tours.visits.count === 0) return;
    this.remove(Math.min(mostPatients, 2 + random.below(mostPatients - 1)));
    this.queue.order(ruin.patients);
    if (random.next() < this.blindShare) this.scatterSome();
    // Taking visits out, or moving them blindly, can leave links waiting on each other.
    if (!this.tours.settles()) return this.tours.undo();
    recreate.offers.noise = random.next() < RECREATE.noiseShare ? RECREATE.noiseLegs * this.typicalLeg : 0;
    for (let item = 0; item < ruin.patients.size; item++) recreate.insert(ruin.patients.items[item], ruin.nurses);
    if (!this.tours.settles()) this.tours.undo();
  }

  private remove(count: number): void {
    const {ruin, random, seeds, tours, uses} = this;
    const {removal, week} = this.context;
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
    // Where a second nurse costs less than a few drives, patients are not worth keeping whole.
    const worth = this.guide.aim.loyalty / (RUIN.cheapLegs * this.guide.evenRate() * this.typicalLeg);
    const byVisit = random.next() < 0.9 / (1 + worth * worth);
    if (uses.strings && byVisit && tours.week.timed) {
      this.removeByClock(seed, count * TIMED.stringFactor);
    } else if (uses.strings && (byVisit || draw < RUIN.stringShare)) {
      const long = tours.size[tours.slot[seed]] >= LONG_TOUR.visits;
      if (
        long &&
        uses.polish &&
        tours.week.rules.length === 0 &&
        !tours.times &&
        random.next() < LONG_TOUR.tailSwapShare
      ) {
        swapTails(tours, this.neighbours, seed, random);
      }
      ruin.nearbyStrings(
        seed,
        long ? count * LONG_TOUR.stringFactor : count,
        !byVisit && random.next() < RUIN.wholePatientShare ? "whole patients" : "nothing"
      );
    } else if (draw < 1 - RUIN.twoPlacesShare) {
      ruin.nearbyPatients(seed, count, 2 + random.below(RUIN.mostNurses - 1));
    } else {
      // Two places at once, so that two nurses can trade work that does not lie side by side.
      const elsewhere = seeds.anywhere();
      ruin.nearbyPatients(seed, count / 2, 1);
      ruin.nearbyPatients(elsewhere, count, 2);
    }
  }

  private removeByClock(seed: number, count: number): void {
    const {ruin, random, trader, tours} = this;
    const company = random.next() < TIMED.partnerShare ? "partners" : "nothing";
    if (!trader || !this.uses.polish || random.next() >= TRADE.share) {
      return ruin.nearbyStrings(seed, count, company, TIMED.mostStrings);
    }
    trader.trade(seed);
    if (tours.slot[seed] !== OUT) ruin.nearbyStrings(seed, Math.max(1, count * TRADE.ruinShare), company);
  }

  private scatterSome(): void {
    const {tours, random} = this;
    const {items, size} = this.ruin.patients;
    for (let left = size > 0 ? 1 + random.below(4) : 0; left > 0; left--) {
      const patient = items[random.below(size)];
      const visit = tours.visits.first[patient] + random.below(this.visitsOf(patient));
      if (tours.slot[visit] === OUT) scatter(tours, visit, random);
    }
  }

  private visitsOf(patient: number): number {
    const {first} = this.tours.visits;
    return first[patient + 1] - first[patient];
  }
}
