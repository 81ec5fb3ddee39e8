import {highest, lowest} from "../lists.js";
import {nurseDays, type Week} from "../model/week.js";
import {judged, type ScoredPlan} from "../search/archive.js";
import type {ObjectiveName} from "../search/dominance.js";
import {dutiesOffFront} from "../search/duties.js";
import type {Goal} from "./descent.js";
import {WORTH} from "./front-tuning.js";

/** What one unit of each objective is worth, in minutes of driving. */
export type Rates = Readonly<Record<ObjectiveName, number>>;

/** What one more minute of driving, somewhere in the week, adds to its cost. */
export function minutePrice(week: Week): number {
  const days = Math.max(nurseDays(week), 1);
  return (week.weights.u + week.weights.travel * days || 1) / days;
}

/** Puts any objectives into one currency, minutes of driving, so that the same itinerary suits them all. */
export class Exchange {
  /** The objectives, with one that grows with the driving first, if there is one. */
  readonly axes: readonly ObjectiveName[];
  private readonly minute: number;
  /** The rates of whatever grows with the driving. */
  private readonly driving: ReadonlyMap<ObjectiveName, number>;

  constructor(
    private readonly week: Week,
    objectives: readonly ObjectiveName[]
  ) {
    this.minute = minutePrice(week);
    const total = 1 / this.minute;
    this.driving = new Map(Object.entries({cost: total, f: total, risk: total, travel: 1, u: nurseDays(week) || 1}));
    const first = objectives.find((name) => this.driving.has(name)) ?? objectives[0];
    this.axes = [first, ...objectives.filter((name) => name !== first)];
  }

  /** An objective's rate near the knee of a front. Where we cannot know it, it is guessed from these plans. */
  usualRate(name: ObjectiveName, plans: readonly ScoredPlan[]): number {
    if (name === "loyalty") return WORTH.loyalty;
    const most = (term: string): number => highest(plans.map((plan) => Math.abs(judged(plan)[term])));
    return this.driving.get(name) ?? ((WORTH.shareOfDriving * most("travel")) / (most(name) || Infinity) || 1);
  }

  /** How many times its usual rate the second objective is worth at one end of a front, and how many times less at the other. */
  get reach(): number {
    return this.axes[1] === "loyalty" ? WORTH.reach.loyalty : WORTH.reach.others;
  }

  /** The plan that is cheapest at these rates. */
  best(plans: readonly ScoredPlan[], rates: Rates): ScoredPlan {
    return lowest(plans, (plan) => this.axes.reduce((sum, name) => sum + (rates[name] ?? 0) * judged(plan)[name], 0));
  }

  goal(rates: Rates): Goal {
    const goal: Record<string, number> = {balance: 0};
    for (const term in this.week.weights) goal[term] = 0;
    for (const term of dutiesOffFront(this.week, this.axes)) goal[term] = this.week.weights[term];
    // The heat is measured in drives, so some of the goal must be.
    if (!this.driving.has(this.axes[0])) goal.travel = WORTH.leastDriving * this.minute;
    for (const [name, rate] of Object.entries(rates)) {
      for (const [term, weight] of Object.entries(this.termsIn(name))) {
        goal[term] = (goal[term] ?? 0) + weight * rate * this.minute;
      }
    }
    return goal as Goal;
  }

  private termsIn(name: ObjectiveName): Readonly<Record<string, number>> {
    const {weights} = this.week;
    if (name === "f") return weights;
    return name === "cost" || name === "risk" ? {...weights, loyalty: 0} : {[name]: 1};
  }
}
