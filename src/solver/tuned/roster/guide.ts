import {TOLERANCE} from "../../model/objectives.js";
import {termsOf} from "../../model/terms/index.js";
import type {Term} from "../../model/terms/term.js";
import {nurseDays, type Week} from "../../model/week.js";
import {geometricBlend} from "../../search/cooling.js";
import type {Goal} from "../descent.js";
import type {Ledger} from "./ledger.js";
import {COOLING} from "./tuning.js";
import {WorkPrice} from "./work-price.js";

/** Terms that a good plan has none of. Tours that must keep to them from the start can hardly be changed. */
const PENALTIES = ["lateness", "maxLateness", "overtime", "w", "overContract", "missedBreaks"];

/** What one more of each costs, as far as placing a visit can tell. */
export type Rates = Record<
  | "travel"
  | "lateness"
  | "overtime"
  /** A minute's delay to later stops, beyond what they can take. It is a guess. */
  | "push"
  | "overContract"
  | "drift"
  | "waiting"
  | "loyalty"
  | "unpreferred"
  | "missedBreaks"
  | "open"
  | "leftOut",
  number
>;

interface Priced {
  readonly term: Term;
  readonly work: WorkPrice | undefined;
  readonly limit: number;
  weight: number;
  /** For each unit past the limit. */
  penalty: number;
}

/** The sizes of things in this week, in minutes: the usual drive, and a visit with its drive. */
export interface Scale {
  readonly leg: number;
  readonly visit: number;
}

/** The score that steers the search: the week's own terms, made smooth and lenient while it is hot. */
export class Guide {
  rates!: Rates;
  /** Those that have a weight just now. */
  workPrices: WorkPrice[] = [];
  /** Whether a visit can lower the score of the tour that takes it. */
  canGain = false;
  /** What a minute of driving costs, all told. */
  minutePrice = 1;
  private readonly all: Priced[];
  private counted: Priced[] = [];

  constructor(
    private readonly week: Week,
    private readonly ledger: Ledger,
    readonly scale: Scale
  ) {
    const limits = new Map([["w", week.maxOvertimeMinutes], ...week.limits]);
    this.all = termsOf(week).map((term) => ({
      term,
      work: term.byNurse && new WorkPrice(term.byNurse, ledger),
      limit: limits.get(term.name) ?? Infinity,
      weight: 0,
      penalty: 0
    }));
  }

  /** Sets the prices for some point of a descent, from 0 to 1. */
  aim(goal: Goal, progress: number): void {
    const {leg, visit} = this.scale;
    const blend = ([hot, cold]: readonly number[]): number => geometricBlend(hot, cold, progress);
    const strictness = Math.min(1, progress / COOLING.strictFrom);
    this.minutePrice = this.priceOfAMinute(goal);
    for (const priced of this.all) {
      const {name, unit} = priced.term;
      // One of anything that is counted weighs as much as a few visits' minutes.
      const unitPrice = this.minutePrice * (unit === "" ? visit : 1);
      const lenient = (price: number): number =>
        price > COOLING.firstPenalty * unitPrice
          ? geometricBlend(COOLING.firstPenalty * unitPrice, price, strictness)
          : price;
      priced.weight = PENALTIES.includes(name) ? lenient(goal[name] ?? 0) : (goal[name] ?? 0);
      // Teams form first, as if times were free.
      if (name === "drift" && goal.drift > 0) {
        priced.weight = geometricBlend(Math.min(goal.drift, COOLING.firstDrift * unitPrice), goal.drift, strictness);
      }
      const strict = COOLING.limitPenalty * unitPrice;
      priced.penalty = priced.limit === Infinity ? 0 : name === "open" ? 100 * strict : lenient(strict);
      if (!priced.work) continue;
      priced.work.weight = priced.weight + (priced.limit === 0 ? priced.penalty : 0);
      priced.work.softness = visit * blend(COOLING.softness);
    }
    this.counted = this.all.filter(({weight, penalty}) => weight + penalty > 0);
    this.workPrices = this.counted.flatMap(({work}) => (work?.weight ? [work] : []));

    const rate = (name: string): number => {
      const {weight, penalty, limit} = this.all.find(({term}) => term.name === name)!;
      // Placing a visit cannot tell how near a limit is, so one above 0 only tilts the price.
      return weight + (limit === 0 ? penalty : Math.min(penalty, (this.minutePrice * leg) / (1 + limit)));
    };
    const lateness = rate("lateness") + rate("maxLateness") / 2;
    const overtime = rate("overtime") + rate("w") / 2;
    this.canGain =
      rate("waiting") > 0 ||
      this.workPrices.some((work) => work.rewardsWork) ||
      this.week.shifts.some((shift) => shift.break?.always);
    this.rates = {
      travel: rate("travel"),
      lateness,
      overtime,
      push: Math.min(lateness, overtime) || lateness + overtime,
      overContract: rate("overContract"),
      drift: rate("drift"),
      waiting: rate("waiting"),
      loyalty: rate("loyalty"),
      unpreferred: rate("unpreferred"),
      missedBreaks: rate("missedBreaks"),
      open: rate("open"),
      leftOut: rate("leftOut")
    };
  }

  temperature(point: number): number {
    const blend = ([hot, cold]: readonly number[]): number => geometricBlend(hot, cold, point);
    const ofDriving = this.minutePrice * this.scale.leg * blend(COOLING.temperature);
    return this.week.days.length > 1
      ? Math.max(ofDriving, this.rates.loyalty * blend(COOLING.loyaltyTemperature))
      : ofDriving;
  }

  /** The ledger must be up to date. */
  measure(): number {
    const {ledger} = this;
    let score = 0;
    for (const {term, work, weight, limit, penalty} of this.counted) {
      const smooth = work?.weight ? work.measure() : term.name === "loyalty" ? ledger.familiarity : undefined;
      const value = smooth === undefined || penalty > 0 ? term.measure(ledger) : smooth;
      score += weight * (smooth ?? value) + (value > limit + TOLERANCE ? penalty * (value - limit) : 0);
    }
    return score;
  }

  rebase(): void {
    for (const work of this.workPrices) work.rebase();
  }

  private priceOfAMinute(goal: Goal): number {
    const {week} = this;
    let price = goal.travel + goal.u / Math.max(nurseDays(week), 1);
    for (const {term} of this.all) {
      if (term.byNurse?.total === "deviation") price += goal[term.name] ?? 0;
    }
    // Even a search that is told to ignore driving needs some sense of scale.
    return price || goal.waiting || Math.max(goal.drift, goal.loyalty / this.scale.visit) || 1;
  }
}
