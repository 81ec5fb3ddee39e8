import {TOLERANCE, weightedScore, type Objectives, type Weights} from "../model/objectives.js";
import {nurseDays, type Week} from "../model/week.js";
import {Pool} from "../search/pool.js";
import {minutePrice} from "./exchange.js";
import {TRADE} from "./front-tuning.js";

/** The rates of exchange between a week's objectives, in its own units of cost. */
interface Prices {
  /** A minute on every nurse's every day. */
  readonly teamMinute: number;
  /** The least and the most that one more nurse for one patient can be worth. */
  readonly leastLoyalty: number;
  readonly mostLoyalty: number;
}

function pricesOf(week: Week): Prices {
  const {weights} = week;
  const minute = minutePrice(week);
  return {
    teamMinute: minute * Math.max(nurseDays(week), 1),
    leastLoyalty: TRADE.loyaltyMinutes[0] * minute,
    mostLoyalty: Math.max(TRADE.loyaltyMinutes[1] * minute, TRADE.timesItsWeight * weights.loyalty)
  };
}

/**
 * A pool without absurd trades. Plain dominance keeps a plan that costs hours more for a hair of balance, or that splits
 * thirty patients to save a second. Here a plan's lead in one objective must be worth what it loses in the others.
 */
export class FrontPool extends Pool {
  private readonly prices: Prices;

  constructor(
    week: Week,
    private readonly weights: Weights
  ) {
    super(week);
    this.prices = pricesOf(week);
  }

  protected override covers(a: Objectives, b: Objectives): boolean {
    if (super.covers(a, b)) return true;
    const {leastLoyalty, mostLoyalty, teamMinute} = this.prices;
    const splits = a.loyalty - b.loyalty;
    const unevenness = Math.max(
      0,
      Math.sqrt(a.balance) - Math.sqrt(b.balance) * TRADE.alike.ratio - TRADE.alike.minutes
    );
    const handicap = splits * (splits > 0 ? mostLoyalty : leastLoyalty) + unevenness * TRADE.evenness * teamMinute;
    // Whatever the rates, the best plan by the run's own weights stays.
    return a.cost + handicap < b.cost - TOLERANCE && weightedScore(a, this.weights) <= weightedScore(b, this.weights);
  }
}
