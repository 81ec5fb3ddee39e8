import type {Plan} from "../model/plan.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import {bestOf} from "../search/best-plan.js";
import {geometricBlend} from "../search/cooling.js";
import type {EngineContext} from "../search/engine.js";
import {pickFromPool} from "../search/pool-rules.js";
import {holesOf, stepsOf} from "../search/staircase.js";
import type {Descent, Goal, Position} from "./descent.js";
import {pricesOf, type Prices} from "./front-pool.js";
import {ROUND, type Leg, type Levelling} from "./front-tuning.js";

/**
 * The descents that turn one good plan into a front. Territories form best where patients may be split, and a cold
 * search never redraws them. So the cheap end is made first, and the middle by climbing from there, with a reheat at
 * each rise in the price of loyalty. The widest hole is bridged after every leg.
 */
export class FrontItinerary {
  private readonly prices: Prices;

  constructor(
    private readonly context: EngineContext,
    private readonly position: Position
  ) {
    this.prices = pricesOf(context.week);
  }

  /** What follows a full descent of this length under the run's own weights. */
  *round(length: number): Generator<Descent> {
    const {week, settings, archive} = this.context;
    const best = (): ScoredPlan => bestOf(week, settings.weights, archive.plans);
    yield this.loyalEnd(length);
    yield this.levelling(best(), ROUND.level.best, length);
    yield this.leg(ROUND.loosen, length, best().plan);
    let reached = this.position.plan();
    yield* this.bridges(length);
    for (const leg of ROUND.climb) {
      yield this.leg(leg, length, reached);
      reached = this.position.plan();
      yield* this.bridges(length);
    }
    yield* this.thirdSide(length);
    yield* this.bridges(length);
  }

  private leg({minutes, share, from, warmth}: Leg, length: number, start: Plan): Descent {
    return {iterations: length * share, from, warmth, start, goal: () => this.goal(minutes * this.prices.minute)};
  }

  private loyalEnd(length: number): Descent {
    const {share, from} = ROUND.loyalEnd;
    const {mostLoyalty} = this.prices;
    const goal = (done: number): Goal => this.goal(geometricBlend(mostLoyalty, mostLoyalty / 4, done));
    return {iterations: length * share, from, goal, start: stepsOf(this.context.archive.plans)[0].plan};
  }

  private *bridges(length: number): Generator<Descent> {
    for (const {side, reach, widest, share, from, warmth} of ROUND.bridges) {
      const [hole] = holesOf(this.context.archive.plans);
      if (!hole || hole.width <= 2 || hole.share <= widest) return;
      const [origin, far] = side === "cheap" ? [hole.cheap, hole.loyal] : [hole.loyal, hole.cheap];
      const price = this.steering(origin, far, (judged(hole.loyal).cost - judged(hole.cheap).cost) / hole.width);
      const goal = (done: number): Goal => this.goal(price(Math.min(done, reach)));
      yield {iterations: length * share, from, warmth, start: origin.plan, goal};
    }
  }

  /** Levelling picks from the pool passes along the trade with balance. */
  private *thirdSide(length: number): Generator<Descent> {
    const {settings, archive, random} = this.context;
    // The pool's own pick favours its ends, so each is followed by one from anywhere on the staircase.
    for (let pick = 0; pick < ROUND.picks; pick++) {
      const picked =
        pick % 2
          ? random.pick(stepsOf(archive.plans))
          : pickFromPool({pool: archive.plans, poolP: settings.poolP, random}).picked;
      const isUneven = Math.sqrt(picked.objectives.balance) > ROUND.unevenFrom;
      yield this.levelling(picked, isUneven ? ROUND.level.uneven : ROUND.level.even, length);
    }
  }

  /** Evens out a plan at its own loyalty. */
  private levelling(picked: ScoredPlan, {share, from, warmth, price}: Levelling, length: number): Descent {
    const {minute, teamMinute} = this.prices;
    const deviation = Math.max(Math.sqrt(picked.objectives.balance), 1);
    const loyalty = this.steering(picked, picked, 10 * minute);
    const goal = (done: number): Goal =>
      this.goal(loyalty(done), teamMinute * geometricBlend(price[0] / deviation, price[1], done));
    return {iterations: length * share, from, warmth, start: picked.plan, goal};
  }

  /** A price that rises while the working plan has more splits than it should on its way, and falls while it has fewer. */
  private steering(origin: ScoredPlan, end: ScoredPlan, firstPrice: number): (done: number) => number {
    const {leastLoyalty, mostLoyalty} = this.prices;
    const [first, last] = [origin.objectives.loyalty, end.objectives.loyalty];
    let price = firstPrice;
    return (done) => {
      price *= this.position.loyalty > first + (last - first) * done ? ROUND.nudge : 1 / ROUND.nudge;
      return (price = Math.min(Math.max(price, leastLoyalty), mostLoyalty));
    };
  }

  private goal(loyalty: number, balance = 0): Goal {
    return {...this.context.week.weights, loyalty, balance};
  }
}
