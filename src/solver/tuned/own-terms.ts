import type {Figures} from "../model/figures.js";
import type {Objectives} from "../model/objectives.js";
import type {Term} from "../model/terms/term.js";
import type {Week} from "../model/week.js";
import type {Goal} from "./descent.js";
import {Likeness} from "./likeness.js";
import type {LinkedTours} from "./linked-tours.js";

/** The terms by which a visit can be priced before it is placed, and which may stand in for a reader's. */
const STAND_INS = ["travel", "loyalty", "balance"] as const;

/**
 * A reader's terms. Hers can only be measured on a whole plan, so they decide whether an iteration is accepted. The
 * recreate, which would be blind to them, goes by the mix of our terms that has lately changed most like each of hers.
 */
export class OwnTerms {
  private readonly likenesses: Likeness[];
  private readonly figures: Figures;
  /** Her terms and the stand-ins, as last measured and as last committed. */
  private now: number[] = [];
  private base: number[] = [];
  /** For each of those, its weight in the correction to the guide's score. */
  private weights: number[] = [];

  constructor(
    week: Week,
    private readonly terms: readonly Term[],
    tours: LinkedTours
  ) {
    this.likenesses = terms.map(() => new Likeness(STAND_INS.length));
    // These are all the figures that a reader's rows are made from.
    this.figures = {week, plan: () => tours.plan(), nurseMinutes: tours.nurseMinutes} as Figures;
  }

  /** The goal for the guide, with stand-ins in place of her terms. */
  translate(goal: Goal): Goal {
    const weights = this.terms.map(({name}) => goal[name] ?? 0);
    const mixes = this.likenesses.map((likeness) => likeness.fit());
    const added = STAND_INS.map((_, at) => weights.reduce((sum, weight, term) => sum + weight * mixes[term][at], 0));
    this.weights = [...weights, ...added.map((weight) => -weight)];
    return {...goal, ...Object.fromEntries(STAND_INS.map((name, at) => [name, goal[name] + added[at]]))};
  }

  /** Measures the working plan. Returns what puts her terms in place of their stand-ins in the guide's score. */
  correction(ours: Objectives): number {
    this.now = this.terms.map((term) => term.measure(this.figures));
    for (const name of STAND_INS) this.now.push(ours[name]);
    return this.now.reduce((sum, value, at) => sum + value * this.weights[at], 0);
  }

  /** Notes how her terms and ours changed together in the trial last measured. */
  learn(): void {
    if (this.base.length === 0) return;
    const changes = this.now.map((value, at) => value - this.base[at]);
    const ours = changes.slice(this.terms.length);
    this.likenesses.forEach((likeness, term) => likeness.observe(ours, changes[term]));
  }

  rebase(): void {
    this.base = this.now;
  }

  /** Adds her terms, as last measured. */
  addTo(objectives: Record<string, number>): void {
    this.terms.forEach(({name}, at) => (objectives[name] = this.now[at]));
  }
}
