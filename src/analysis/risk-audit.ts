import {lowest, range} from "../solver/lists.js";
import {minutesBySlot, scorePlan, TOLERANCE} from "../solver/model/objectives.js";
import type {Plan} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import {noiseOf, type NoiseSettings} from "../solver/simulation/noise.js";
import type {Playback} from "../solver/simulation/playback.js";
import {cvar, levelOf, type Risk as RiskMeasure} from "../solver/simulation/risk.js";
import {drawScenarios} from "../solver/simulation/scenarios.js";
import {scenarioCosts, simulatePlan} from "../solver/simulation/simulate.js";
import {estimate, type Estimate} from "./statistics.js";

const AUDIT_SCENARIOS = 10_000;
/** Few enough to stay in the processor's cache. */
const BATCH = 100;

export interface Risk extends Estimate {
  readonly p95: number;
  /** The mean of the worst tenth of scenarios, or of the share that `risk` names. */
  readonly cvar: number;
  readonly overtimeChance: number;
}

/** A visit that has a window, and how it fares. */
export interface VisitRisk {
  readonly service: number;
  readonly slot: number;
  readonly lateChance: number;
  readonly meanLateness: number;
}

export interface Audit {
  readonly spread: number;
  /** The week's cost with no noise, and with it. */
  readonly plannedCost: number;
  readonly cost: Risk;
  readonly loyalty: number;
  /** The minutes of each tour that has a visit. */
  readonly tours: readonly (Risk & {readonly slot: number})[];
  /** Every visit that has a window, the likeliest to be late first. */
  readonly visits: readonly VisitRisk[];
  /** The cost in each scenario, in the order drawn. */
  readonly costs: Float64Array;
  /** The tour that is longest on paper, with its minutes in each scenario. */
  readonly fullest: {readonly slot: number; readonly planned: number; readonly minutes: Float64Array};
}

export interface AuditOptions extends NoiseSettings {
  readonly risk?: RiskMeasure;
  readonly seed?: string;
  readonly scenarios?: number;
  /** Told the share of the scenarios that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Plays a plan through scenarios that no search has seen. */
export function auditPlan(
  week: Week,
  plan: Plan,
  {spread = 0, noise, risk, seed = "1", scenarios = AUDIT_SCENARIOS, onProgress}: AuditOptions
): Audit {
  const random = new Random(seed, "audit");
  const drawing = noiseOf({spread, noise});
  const costs = new Float64Array(scenarios);
  const planned = scorePlan(week, plan);
  const minutes = plan.map((tour) => new Float64Array(tour.length > 0 ? scenarios : 0));
  const clock = new ClockTally(plan.length);
  let withOvertime = 0;
  for (let done = 0; done < scenarios; done += BATCH) {
    const batch = drawScenarios(week, drawing, Math.min(BATCH, scenarios - done), random);
    const outcomes = simulatePlan(week, plan, batch, {
      onScenario(played, scenario) {
        if (scenario === 0) played.minutes.forEach((drawn, slot) => drawn.length > 0 && minutes[slot].set(drawn, done));
        clock.add(played);
      }
    });
    costs.set(scenarioCosts(week.weights, outcomes), done);
    withOvertime += countAbove(outcomes.w, 0);
    onProgress?.(Math.min(1, (done + BATCH) / scenarios));
  }

  const tours = minutes.flatMap((drawn, slot) =>
    drawn.length > 0 ? [{slot, ...riskOf(drawn, clock.overruns[slot], risk)}] : []
  );
  const onPaper = minutesBySlot(week, plan);
  const slot = lowest(range(plan.length), (other) => -onPaper[other]);
  return {
    spread,
    plannedCost: planned.cost,
    cost: riskOf(costs, withOvertime, risk),
    loyalty: planned.loyalty,
    tours,
    visits: clock.risks(scenarios),
    costs,
    fullest: {slot, planned: onPaper[slot], minutes: minutes[slot]}
  };
}

/** Counts the scenarios in which each visit is late, and in which each tour ends after its shift. */
class ClockTally {
  readonly overruns: Int32Array;
  private readonly visits: Record<number, {service: number; slot: number; times: number; minutes: number}> = {};

  constructor(slots: number) {
    this.overruns = new Int32Array(slots);
  }

  add({overrun, times}: Playback): void {
    overrun.forEach((minutes, slot) => (this.overruns[slot] += Number(minutes > TOLERANCE)));
    times?.legs.forEach(({visit, slot, closes}, leg) => {
      if (!visit || closes === Infinity) return;
      const tally = (this.visits[leg] ??= {service: visit.service, slot, times: 0, minutes: 0});
      const late = times.lateness(leg);
      tally.times += Number(late > TOLERANCE);
      tally.minutes += late;
    });
  }

  risks(scenarios: number): VisitRisk[] {
    return Object.values(this.visits)
      .map(({times, minutes, ...visit}) => ({
        ...visit,
        lateChance: times / scenarios,
        meanLateness: minutes / scenarios
      }))
      .sort((a, b) => b.lateChance - a.lateChance);
  }
}

function countAbove(values: Float64Array, limit: number): number {
  return values.reduce((count, value) => count + Number(value > limit + TOLERANCE), 0);
}

function riskOf(values: Float64Array, withOvertime: number, risk?: RiskMeasure): Risk {
  const p95 = values.toSorted()[Math.ceil(0.95 * values.length) - 1];
  return {...estimate(values), p95, cvar: cvar(values, levelOf(risk)), overtimeChance: withOvertime / values.length};
}
