import type {Random} from "../random.js";
import type {EngineContext} from "../search/engine.js";
import type {Idea} from "../settings.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {mannerOf} from "./manner.js";
import type {Neighbours} from "./neighbours.js";
import {Queue} from "./queue.js";
import {Recreate} from "./recreate.js";
import {OUT} from "./rings.js";
import {RuinMix} from "./ruin-mix.js";
import type {Ruin} from "./ruin.js";
import {scatter} from "./scatter.js";
import {reorder} from "./timing/reorder.js";
import {RECREATE} from "./tuning.js";

/** Ruin and recreate: takes out a few patients who live near each other, and puts each back whole. */
export class Perturbation {
  readonly ruin: Ruin;
  private readonly mix: RuinMix;
  private readonly queue: Queue;
  private readonly recreate: Recreate;
  private readonly random: Random;
  private readonly reorderShare: number;

  constructor(
    private readonly context: EngineContext,
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly neighbours: Neighbours,
    uses: Record<Idea, boolean>,
    private readonly typicalLeg: number
  ) {
    const {week, random, mending, removal} = context;
    const {nearbyPatients, reorderShare} = mannerOf(context);
    this.random = random;
    this.mix = new RuinMix(context, tours, guide, neighbours, uses, typicalLeg);
    this.ruin = this.mix.ruin;
    this.queue = new Queue(tours, random);
    this.recreate = new Recreate(tours, guide, neighbours, random, uses.neighbours ? nearbyPatients : undefined);
    this.reorderShare = week.timed && uses.polish && !mending && !removal ? reorderShare : 0;
  }

  /** A recreate of everybody, or of whatever a plan being mended lacks. The patients with most visits go first. */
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
    const {tours, mix, random} = this;
    this.ruin.begin();
    if (tours.visits.count === 0) return;
    if (this.reorderShare > 0 && random.next() < this.reorderShare && !mix.splitsPatients()) {
      reorder(tours, this.recreate.placer!, tours.slot[mix.seeds.next()], random);
    } else {
      this.ruinAndRecreate();
    }
    // Taking visits out, or moving them blindly, can leave links waiting on each other.
    if (!tours.settles()) tours.undo();
  }

  private ruinAndRecreate(): void {
    const {ruin, random, recreate} = this;
    this.mix.remove();
    this.queue.order(ruin.patients);
    if (random.next() < this.mix.blindShare) this.scatterSome();
    if (!this.tours.settles()) return;
    recreate.offers.noise = random.next() < RECREATE.noiseShare ? RECREATE.noiseLegs * this.typicalLeg : 0;
    for (let item = 0; item < ruin.patients.size; item++) recreate.insert(ruin.patients.items[item], ruin.nurses);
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
