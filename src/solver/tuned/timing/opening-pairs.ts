import type {Rings} from "../rings.js";
import {TIMED} from "../tuning.js";
import {Opening, type Openings} from "./openings.js";
import type {Times} from "./times.js";

/** Every opening of one linked visit with every opening of its partner, handed out from the lowest floor up. */
export class OpeningPairs {
  /** The pair last taken. */
  mine = new Opening();
  theirs = new Opening();
  /** A row for each of the visit's openings. The first `count` are in use. */
  private readonly floors = new Float64Array(TIMED.congested.pair ** 2);
  private count = 0;

  constructor(
    private readonly rings: Rings,
    private readonly times: Times,
    private readonly openings: Openings,
    private readonly partnerOpenings: Openings
  ) {}

  /** Each of the two may have to wait for the other, and the floor prices what that does in their own tours. */
  fill(visit: number, partner: number, perMinuteLate: number): void {
    const {floors, openings, partnerOpenings} = this;
    const {slot, next} = this.rings;
    const {atStake} = this.times;
    const {lag, closes} = this.rings.visits;
    let count = 0;
    for (let rank = 0; rank < openings.size; rank++) {
      const mine = openings.found[rank];
      for (let partnerRank = 0; partnerRank < partnerOpenings.size; partnerRank++) {
        const theirs = partnerOpenings.found[partnerRank];
        const start = Math.max(mine.start, theirs.start + lag[visit]);
        const partnerStart = Math.max(theirs.start, mine.start + lag[partner]);
        const late =
          Math.max(0, start - closes[visit]) +
          Math.max(0, start - mine.due) * atStake[next[mine.anchor]] +
          Math.max(0, partnerStart - closes[partner]) +
          Math.max(0, partnerStart - theirs.due) * atStake[next[theirs.anchor]];
        const floor = Math.max(mine.price + theirs.price, mine.fixed + theirs.fixed + perMinuteLate * late);
        floors[count++] = slot[mine.anchor] === slot[theirs.anchor] ? Infinity : floor;
      }
    }
    this.count = count;
  }

  /** False if no floor below the bound is left. */
  takeLowest(bound: number): boolean {
    const {floors, count} = this;
    let lowest = 0;
    for (let index = 1; index < count; index++) if (floors[index] < floors[lowest]) lowest = index;
    if (count === 0 || floors[lowest] >= bound) return false;
    floors[lowest] = Infinity;
    const width = this.partnerOpenings.size;
    this.mine = this.openings.found[Math.floor(lowest / width)];
    this.theirs = this.partnerOpenings.found[lowest % width];
    return true;
  }
}
