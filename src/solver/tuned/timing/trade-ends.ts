import type {Random} from "../../random.js";
import type {LinkedTours} from "../linked-tours.js";
import type {Ruin} from "../ruin.js";
import {TRADE} from "../tuning.js";
import {NONE} from "../visits.js";
import type {Times} from "./times.js";

/**
 * 2-opt* by the clock: two nurses of one day trade all that they do after some point, or before it. No ruin of a few
 * visits can hand a whole stretch of work to a nurse with other skills. What she may not give is left to the recreate.
 */
export class EndTrader {
  private readonly mine: number[] = [];
  private readonly theirs: number[] = [];

  constructor(
    private readonly tours: LinkedTours,
    private readonly times: Times,
    private readonly ruin: Ruin,
    private readonly random: Random,
    private readonly typicalLeg: number
  ) {}

  /** Cuts the visit's tour just before it or at its very beginning, and another tour where that suits best. */
  trade(visit: number): void {
    const {tours, random} = this;
    const draw = random.next();
    const cut = draw < TRADE.wholeShare ? tours.depot(tours.slot[visit]) : tours.previous[visit];
    const tails = draw < 1 - TRADE.headShare;
    const otherCut = this.findMatch(cut, tails);
    if (otherCut === NONE) return;
    const myJoint = this.lift(cut, tails, this.mine);
    const theirJoint = this.lift(otherCut, tails, this.theirs);
    this.lay(this.theirs, myJoint);
    this.lay(this.mine, theirJoint);
  }

  /** The node after which a cut adds least, by a blurred count of drives, delays and visits that cannot move. */
  private findMatch(cut: number, tails: boolean): number {
    const {tours, random, typicalLeg} = this;
    const {next, leg, care, slot, week} = tours;
    const {latest, starts} = this.times;
    const day = tours.dayOf[slot[cut]];
    const ready = starts.at[cut] + care[cut];
    let best = NONE;
    let least = Infinity;
    for (const nurse of week.onDuty[day]) {
      const other = nurse * week.days.length + day;
      if (other === slot[cut] || random.next() < TRADE.skipRate) continue;
      const depot = tours.depot(other);
      const myStranded = this.stranded(cut, other, tails);
      let node = depot;
      do {
        const there = tours.travel(cut, next[node]);
        const back = tours.travel(node, next[cut]);
        const myDelay = Math.max(0, starts.at[node] + care[node] + back - latest[next[cut]]);
        const theirDelay = Math.max(0, ready + there - latest[next[node]]);
        let added = there + back - leg[cut] - leg[node] + TRADE.delayShare * (myDelay + theirDelay);
        added += typicalLeg * TRADE.strandedLegs * myStranded;
        const tradesNothing = !tails && node === depot && !tours.isVisit(cut);
        if (added < least && !tradesNothing) {
          const stranded = this.stranded(node, slot[cut], tails);
          added += typicalLeg * (TRADE.strandedLegs * stranded + TRADE.noiseLegs * random.next());
          if (added < least) {
            best = node;
            least = added;
          }
        }
        node = next[node];
      } while (node !== depot);
    }
    return best;
  }

  /** How many visits on one side of a cut may not go to the target. */
  private stranded(cut: number, target: number, tails: boolean): number {
    const {tours} = this;
    const way = tails ? tours.next : tours.previous;
    let count = 0;
    for (let visit = tails ? way[cut] : cut; tours.isVisit(visit); visit = way[visit]) {
      if (!tours.choices.permits(visit, target)) count++;
    }
    return count;
  }

  /** Takes out the visits on one side of a cut, and returns the node that they followed. */
  private lift(cut: number, tails: boolean, lifted: number[]): number {
    const {tours} = this;
    const depot = tours.depot(tours.slot[cut]);
    const joint = tails ? cut : depot;
    const until = tails ? depot : tours.next[cut];
    lifted.length = 0;
    while (tours.next[joint] !== until) {
      lifted.push(tours.next[joint]);
      tours.remove(tours.next[joint]);
    }
    return joint;
  }

  private lay(visits: readonly number[], joint: number): void {
    const {tours} = this;
    let anchor = joint;
    for (const visit of visits) {
      if (tours.choices.permits(visit, tours.slot[joint])) {
        tours.insertAfter(anchor, visit);
        anchor = visit;
      } else {
        this.ruin.patients.add(tours.visits.patient[visit]);
      }
    }
  }
}
