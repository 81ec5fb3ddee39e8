import {range, sum} from "../lists.js";
import {scorePlan} from "../model/objectives.js";
import {visitCount} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import type {EngineContext} from "../search/engine.js";
import {mindsTheWorst, type Settings} from "../settings.js";
import {noiseOf, type Source} from "../simulation/noise.js";
import {levelOf, tailShares, weightedMean} from "../simulation/risk.js";
import {scenarioCosts, type Outcomes} from "../simulation/simulate.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {REHEARSAL} from "./noise-tuning.js";
import {OverrunPrice, type Overrun} from "./overrun-price.js";

/** Sums of the thesis's triangles are as good as normal, and their mean needs no scenario. Anything else does. */
export function needsRehearsal(settings: Settings): boolean {
  const {service, travel, badDay} = settings.noise ?? {};
  const triangular = service === undefined || (typeof service === "object" && service.shape === "triangular");
  return !triangular || travel !== undefined || badDay !== undefined || mindsTheWorst(settings);
}

/**
 * Now and then the working plan is played through the short scenarios. They score it for the archive, and they correct
 * the guide, whose normal forecast knows nothing of long tails, shared delays or the worst tenth.
 */
export class Rehearsal {
  /** The plan last rehearsed. */
  last!: ScoredPlan;
  private readonly overruns = new OverrunPrice();
  private readonly interval: number;
  private dueAt = 0;

  constructor(
    private readonly context: EngineContext,
    private readonly tours: LinkedTours,
    private readonly guide: Guide
  ) {
    const {week, settings} = context;
    const {timed, untimed, least} = REHEARSAL.interval;
    const work = (settings.shortScenarios / 100) * (visitCount(week) / 1000);
    this.interval = Math.max(least, work * (week.timed ? timed : untimed));
    const {service, travel, badDayChance: chance} = noiseOf(settings);
    const beyondMean = ({badDayFactor}: Source): number => badDayFactor / (1 + chance * (badDayFactor - 1)) - 1;
    if (guide.delays) guide.delays.badDay = {chance, care: beyondMean(service), drive: beyondMean(travel)};
  }

  isDue(iteration: number): boolean {
    return iteration >= this.dueAt;
  }

  /** `caution` is how far the search is after the worst scenarios, and not the mean: from 0 to 1. */
  play(iteration: number, caution: number): ScoredPlan {
    const {tours, guide} = this;
    const {week, settings, judge, mending} = this.context;
    guide.measure();
    const plan = tours.plan();
    const {span, variance} = guide.delays ?? tours;
    const slots = range(plan.length).filter((slot) => plan[slot].length > 0);
    const overruns = slots.map((slot) => ({
      mean: span[slot] - tours.shift[slot],
      deviation: Math.sqrt(Math.max(variance[slot], 0)),
      drawn: new Float64Array(settings.shortScenarios)
    }));
    const planned = {plan, objectives: scorePlan(week, plan), ...(mending && {changes: guide.changes})};
    this.last = judge(planned, {
      onScenario({overrun}, scenario) {
        for (let tour = 0; tour < slots.length; tour++) overruns[tour].drawn[scenario] = overrun[slots[tour]];
      },
      onOutcomes: (outcomes) => this.correct(overruns, outcomes, caution)
    });
    // Sooner at first, when the plan changes fast.
    this.dueAt = iteration + Math.min(this.interval, iteration / 2);
    return this.last;
  }

  private correct(overruns: Overrun[], outcomes: Outcomes, weight: number): void {
    const {settings} = this.context;
    const {weights} = settings;
    const level = levelOf(settings.risk);
    const scores = scenarioCosts(weights, outcomes);
    const valueAtRisk = scores.toSorted()[Math.floor(level * scores.length)];
    const edge = scores.map((score, at) => outcomes.w[at] + (valueAtRisk - score) / (weights.w || 1));
    this.overruns.learn(overruns, {weight, share: 1 - level, edge});
    this.guide.overruns = this.overruns;

    const {lateness} = outcomes;
    const worst = weightedMean(lateness, tailShares(scores, level));
    this.guide.delays?.match(((1 - weight) * sum(lateness)) / lateness.length + weight * worst);
  }
}
