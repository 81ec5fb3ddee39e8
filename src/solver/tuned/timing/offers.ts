import type {Random} from "../../random.js";
import type {Guide} from "../guide.js";
import type {LinkedTours} from "../linked-tours.js";
import type {Neighbours} from "../neighbours.js";
import type {Offers} from "../quote.js";
import {NEVER} from "../visits.js";
import {Openings} from "./openings.js";
import type {Times} from "./times.js";

/** Offers are remembered for this many of a patient's visits at once. */
const ROWS = 16;

/** What each tour would charge for a visit where the clock matters, so that two services need not share one stop. */
export class TimedOffers implements Offers {
  detour = 0;
  stretch = 0;
  penalty = 0;
  noise = 0;
  private readonly openings: Openings;
  /** At `(visit % ROWS) * slots + slot`. `foundFor` tells the turn and the visit. */
  private readonly foundFor: Float64Array;
  private readonly detours: Float64Array;
  private readonly stretches: Float64Array;
  private readonly penalties: Float64Array;
  private turn = 0;

  constructor(
    private readonly tours: LinkedTours,
    private readonly times: Times,
    guide: Guide,
    neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.openings = new Openings(tours, times, guide, neighbours, random);
    const table = (): Float64Array => new Float64Array(ROWS * times.span.length);
    [this.foundFor, this.detours, this.stretches, this.penalties] = [table(), table(), table(), table()];
  }

  turnTo(): void {
    this.turn += this.tours.visits.count;
  }

  ask(visit: number, slot: number, rate: number, joinsStop: boolean): void {
    const {visits} = this.tours;
    if (joinsStop && visits.closes[visit] === NEVER) {
      this.detour = this.penalty = 0;
      this.stretch = visits.care[visit];
      return;
    }
    const cell = (visit % ROWS) * this.times.span.length + slot;
    if (this.foundFor[cell] !== this.turn + visit) this.find(visit, slot, rate, cell);
    this.detour = this.detours[cell];
    this.stretch = this.stretches[cell];
    this.penalty = this.penalties[cell];
  }

  private find(visit: number, slot: number, rate: number, cell: number): void {
    const {openings} = this;
    openings.begin(visit, 1);
    openings.scan(slot, 0, rate);
    const {price, overtime, detour, stretch} = openings.found[0];
    this.foundFor[cell] = this.turn + visit;
    this.detours[cell] = detour + (this.noise > 0 ? this.noise * this.random.next() : 0);
    this.stretches[cell] = stretch;
    this.penalties[cell] = Math.max(0, price - rate * detour - overtime);
  }
}
