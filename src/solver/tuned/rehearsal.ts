import {range, sum} from "../lists.js";
import {scorePlan} from "../model/objectives.js";
import {visitCount} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import type {EngineContext} from "../search/engine.js";
import {mindsTheWorst, type Settings} from "../settings.js";
import {levelOf, tailShares, weightedMean} from "../simulation/risk.js";
import type {Scenarios} from "../simulation/scenarios.js";
import {scenarioCosts, type Outcomes} from "../simulation/simulate.js";
import type {Guide} from "./guide.js";
import type {LinkedTours} from "./linked-tours.js";
import {REHEARSAL} from "./noise-tuning.js";
import type {Outlook} from "./outlook.js";

/** Sums of the thesis's triangles are as good as normal, and their mean needs no scenario. Anything else does. */
export function needsRehearsal(settings: Settings): boolean {
  const {service, travel, badDay} = settings.noise ?? {};
  const triangular = service === undefined || (typeof service === "object" && service.shape === "triangular");
  return !triangular || travel !== undefined || badDay !== undefined || mindsTheWorst(settings);
}

/** What the scenarios did to a plan. `drawn` has the minutes past the shift of each of the slots. */
interface Played extends Pick<Scenarios, "badDays"> {
  readonly slots: readonly number[];
  readonly drawn: readonly Float64Array[];
  readonly outcomes: Outcomes;
}

/**
 * Now and then the working plan is played through the short scenarios. They score it for the archive, and they correct
 * the guide, whose normal forecast knows nothing of long tails, of which tour ends last, or of the worst tenth.
 */
export class Rehearsal {
  /** The plan last rehearsed. */
  last!: ScoredPlan;
  private readonly interval: number;
  private dueAt = 0;

  constructor(
    private readonly context: EngineContext,
    private readonly tours: LinkedTours,
    private readonly guide: Guide,
    private readonly outlook: Outlook
  ) {
    const {week, settings} = context;
    const {timed, untimed, least} = REHEARSAL.interval;
    const work = (settings.shortScenarios / 100) * (visitCount(week) / 1000);
    this.interval = Math.max(least, work * (week.timed ? timed : untimed));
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
    const slots = range(plan.length).filter((slot) => plan[slot].length > 0);
    const drawn = slots.map(() => new Float64Array(settings.shortScenarios));
    let badDays: Scenarios["badDays"];
    const planned = {plan, objectives: scorePlan(week, plan), ...(mending && {changes: guide.changes})};
    this.last = judge(planned, {
      onScenario({overrun, scenarios}, scenario) {
        badDays = scenarios.badDays;
        for (let tour = 0; tour < slots.length; tour++) drawn[tour][scenario] = overrun[slots[tour]];
      },
      onOutcomes: (outcomes) => this.correct({slots, drawn, badDays, outcomes}, caution)
    });
    // Sooner at first, when the plan changes fast.
    this.dueAt = iteration + Math.min(this.interval, iteration / 2);
    return this.last;
  }

  private correct({slots, drawn, badDays, outcomes}: Played, weight: number): void {
    const {tours, outlook} = this;
    const {week, settings} = this.context;
    const {weights} = settings;
    const level = levelOf(settings.risk);
    const scores = scenarioCosts(weights, outcomes);
    const valueAtRisk = scores.toSorted()[Math.floor(level * scores.length)];
    const edge = scores.map((score, at) => outcomes.w[at] + (valueAtRisk - score) / (weights.w || 1));
    const shares = tailShares(scores, level).map((share) => (1 - weight) / scores.length + weight * share);

    for (const delays of outlook.days) {
      const isOfKind = (day: number, scenario: number): boolean =>
        Boolean(badDays?.[day][scenario]) === delays.kind.isBad;
      const byDay = week.days.map((_, day) => range(scores.length).filter((scenario) => isOfKind(day, scenario)));
      const overruns = slots.map((slot, tour) => ({
        mean: delays.span[slot] - tours.shift[slot],
        deviation: Math.sqrt(delays.variance[slot]),
        drawn: drawn[tour],
        scenarios: byDay[tours.dayOf[slot]]
      }));
      delays.overruns.learn(overruns, {weight, share: 1 - level, edge});
      delays.weight = sum(byDay.flat().map((scenario) => shares[scenario])) / week.days.length;
    }
    outlook.rehearsed = true;
    outlook.match(weightedMean(outcomes.lateness, shares));
  }
}
