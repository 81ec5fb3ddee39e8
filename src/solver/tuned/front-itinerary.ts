import {judged, type ScoredPlan} from "../search/archive.js";
import {bestOf} from "../search/best-plan.js";
import {geometricBlend} from "../search/cooling.js";
import type {EngineContext} from "../search/engine.js";
import {holesOf} from "../search/staircase.js";
import type {Descent} from "./descent.js";
import {Exchange, type Rates} from "./exchange.js";
import {ROUND, SKETCH, type Leg} from "./front-tuning.js";

/** From 1/2 down to 0, up to 1 and back to 1/2, once in each turn. */
function zigzag(turns: number): number {
  return Math.abs(2 * ((turns + 0.25) % 1) - 1);
}

/**
 * The descents that make a front. How good a front is depends on its longest descent, since territories form in the
 * heat and a cooler search never redraws them. So a round spends most of its time on one trunk, which sweeps the
 * middle of the front, and short branches carry its plans to the ends and into the holes.
 */
export class FrontItinerary {
  private readonly exchange: Exchange;

  constructor(private readonly context: EngineContext) {
    this.exchange = new Exchange(context.week, context.settings.objectives);
  }

  /** To guess what a term is worth, we must see how bad it gets when nobody minds it. */
  *scout(length: number): Generator<Descent> {
    const {exchange, context} = this;
    const [first, second] = exchange.axes;
    const rate = exchange.usualRate(first, context.archive.plans);
    if (second !== "loyalty") yield this.descent(SKETCH.scout, length, {[first]: rate});
  }

  /**
   * A rough front, at once. It begins at the cheap end, since a better plan from the middle would dominate both
   * ends of the last sketch, and leave no range.
   */
  *sketch(length: number, hot: number): Generator<Descent> {
    const {cheapEnd, sweep, farEnd, ownWeights} = SKETCH;
    yield this.descent({...cheapEnd, from: hot}, length, this.ratesAt(cheapEnd.lean));
    yield this.descent(sweep, length, this.ratesAt(cheapEnd.lean), this.ratesAt(1));
    // Loyalty comes back as fast as its rate rises. Other terms need time at their end.
    if (this.exchange.axes[1] !== "loyalty") yield this.descent(farEnd, length, this.ratesAt(1));
    yield this.byOwnWeights(ownWeights, length);
    yield* this.levellings(length);
  }

  /** `hot` is the point of the schedule at which the trunk begins. */
  *round(length: number, hot: number): Generator<Descent> {
    yield this.trunk(length, hot);
    for (const end of [ROUND.loyalEnd, ROUND.cheapEnd]) yield this.descent(end, length, this.ratesAt(end.lean));
    yield this.byOwnWeights(ROUND.ownWeights, length);
    for (let count = 0; count < ROUND.bridges; count++) yield* this.bridge(length, count % 2 === 0);
    yield* this.levellings(length);
  }

  private byOwnWeights({share, from}: Leg, length: number): Descent {
    const {week, settings, archive} = this.context;
    const start = bestOf(week, settings.weights, archive.plans).plan;
    return {iterations: length * share, from, start, goal: () => ({...settings.weights, balance: 0})};
  }

  /**
   * The second objective's rate swings as the trunk cools. While loyalty is cheap, single visits find better roads, and
   * while it is dear, their patients follow them. A steady rate would have to move both at once.
   */
  private trunk(length: number, hot: number): Descent {
    const {exchange} = this;
    const {lean, share} = ROUND.trunk;
    const {count, times} = ROUND.swings;
    const rates = this.ratesAt(lean);
    const second = exchange.axes[1];
    const factorAt = (done: number): number => geometricBlend(1 / times, times, zigzag(count * done));
    return {
      ...this.descent({share, from: hot}, length, rates),
      goal: (done) => exchange.goal({...rates, [second]: rates[second] * factorAt(done)})
    };
  }

  /** From -1, where the second objective counts least, to 1. Each thread has a stretch of the front to itself. */
  private ratesAt(lean: number): Rates {
    const {exchange} = this;
    const {archive, settings, thread = 0} = this.context;
    const [first, second] = exchange.axes;
    const factor = geometricBlend(exchange.reach, 1 / exchange.reach, (thread + (1 - lean) / 2) / settings.threads);
    return {
      [first]: exchange.usualRate(first, archive.plans),
      [second]: exchange.usualRate(second, archive.plans) * factor
    };
  }

  /** Goes into a wide hole from one side, as the second objective's rate moves away from the hole's own slope. */
  private *bridge(length: number, climbs: boolean): Generator<Descent> {
    const {archive, thread = 0} = this.context;
    const {axes} = this.exchange;
    const hole = holesOf(archive.plans, axes)[thread];
    if (!hole) return;
    const [first, second] = axes;
    const rate = this.exchange.usualRate(first, archive.plans);
    const slope = (rate * (judged(hole.upper)[first] - judged(hole.lower)[first])) / hole.width;
    const {slopes} = ROUND.bridge;
    const at = (factor: number): Rates => ({[first]: rate, [second]: slope * factor});
    yield this.descent(ROUND.bridge, length, at(1), at(climbs ? slopes : 1 / slopes), climbs ? hole.lower : hole.upper);
  }

  /** Each takes a pick from the pool along the third objective, whose rate rises all the way. */
  private *levellings(length: number): Generator<Descent> {
    const {archive, random} = this.context;
    const third = this.exchange.axes[2];
    for (let left = third ? ROUND.levellings : 0; left > 0; left--) {
      const base = this.ratesAt(random.next());
      const start = this.exchange.best(archive.plans, base);
      const rate = this.exchange.usualRate(third, [start]);
      const [first, last] = ROUND.levelling.rates.map((factor) => ({...base, [third]: rate * factor}));
      yield this.descent(ROUND.levelling, length, first, last, start);
    }
  }

  private descent({share, from}: Leg, length: number, first: Rates, last = first, start?: ScoredPlan): Descent {
    const {exchange, context} = this;
    const ratesAt = (done: number): Rates =>
      Object.fromEntries(Object.keys(first).map((name) => [name, geometricBlend(first[name], last[name], done)]));
    return {
      iterations: length * share,
      from,
      start: (start ?? exchange.best(context.archive.plans, first)).plan,
      goal: (done) => exchange.goal(ratesAt(done)),
      ...(last.risk && {caution: last.risk / (last.risk + (last.cost ?? last.f ?? 0))})
    };
  }
}
