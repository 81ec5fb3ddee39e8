import type {AuditOptions, Risk, VisitRisk} from "../analysis/risk-audit.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import type {Simulator} from "../analysis/simulations.js";
import {InputError} from "../io/input-error.js";
import {stated, type PlanEntry} from "../io/plan-file.js";
import {parseSettings} from "../io/settings.js";
import {parseWeek} from "../io/week.js";
import type {LowerBound} from "../solver/exact/lower-bound.js";
import {dayOf, nurseOf} from "../solver/model/plan.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {resolvePlans, type Plans} from "./plans.js";

export interface RiskAudit {
  readonly spread: number;
  readonly plannedCost: number;
  /** The week's cost over the scenarios. Its `overtimeChance` is that of any overtime in the week. */
  readonly cost: Risk;
  /** The minutes of each tour. */
  readonly tours: readonly (Risk & {readonly nurse: string; readonly day: string})[];
  /** Each visit that has a window, the likeliest to be late first. */
  readonly visits: readonly (Omit<VisitRisk, "service" | "slot"> & Record<"service" | "nurse" | "day", string>)[];
  /** The cost in each scenario. */
  readonly costs: readonly number[];
  /** The tour with the most care and driving on paper: those minutes, its shift's, and its minutes in each scenario. */
  readonly fullest: Record<"nurse" | "day", string> & Record<"planned" | "shift", number> & {minutes: number[]};
}

export type AuditRisk = (
  week: WeekFile,
  plan: Pick<PlanEntry, "tours">,
  options?: Partial<AuditOptions>
) => Promise<RiskAudit>;

const MOST_SCENARIOS = 100_000;

function checked({scenarios, ...given}: AuditOptions): AuditOptions & {spread: number} {
  if (scenarios !== undefined && !(Number.isInteger(scenarios) && scenarios >= 1 && scenarios <= MOST_SCENARIOS)) {
    throw new InputError([`scenarios must be a whole number from 1 to ${MOST_SCENARIOS}, not ${scenarios}.`]);
  }
  const {spread, noise, risk, seed} = parseSettings(given).settings;
  return {spread, noise, risk, seed, scenarios};
}

export function auditRiskWith(simulate: Simulator): AuditRisk {
  return async function auditRisk(file, plan, given = {}) {
    warnOfUnknown(
      "auditRisk",
      given,
      optionsOf<typeof given>()(["spread", "noise", "risk", "seed", "scenarios", "onProgress"])
    );
    const {week, plans} = resolvePlans(file, plan);
    if (plans.length !== 1) throw new InputError(["An audit is of one plan. Choose one of the front's plans."]);
    const options = checked(given);
    const {spread, plannedCost, cost, tours, visits, costs, fullest} = await simulate("audit", week, plans, options);
    const named = <T>({slot, ...rest}: T & {slot: number}): Omit<T, "slot"> & {nurse: string; day: string} => ({
      nurse: week.nurses[nurseOf(week, slot)].id,
      day: week.days[dayOf(week, slot)],
      ...rest
    });
    return {
      spread,
      plannedCost,
      cost,
      tours: tours.map(named),
      visits: visits.map((visit) => ({...named(visit), service: week.services[visit.service].id})),
      costs: Array.from(costs),
      fullest: {...named(fullest), shift: week.shifts[fullest.slot].minutes, minutes: Array.from(fullest.minutes)}
    };
  };
}

/** A plan's means over the scenarios, with `risk`, the CVaR of its cost. `plan` is its position among those given. */
export type SimulatedRow = Readonly<Record<"plan" | "cost" | "f" | "loyalty", number>> & {
  readonly costs: readonly number[];
  readonly [term: string]: number | readonly number[];
};

export type SimulatePlans = (
  week: WeekFile,
  plans: Plans<Pick<PlanEntry, "tours">>,
  options?: AuditOptions
) => Promise<SimulatedRow[]>;

export function simulatePlansWith(simulate: Simulator): SimulatePlans {
  return async function simulatePlans(file, given, options = {}) {
    warnOfUnknown(
      "simulatePlans",
      options,
      optionsOf<typeof options>()(["spread", "noise", "risk", "seed", "scenarios", "onProgress"])
    );
    const {week, plans} = resolvePlans(file, given);
    const rescored = await simulate("rescore", week, plans, checked(options));
    return rescored.map(({expected, costs}, plan) => ({plan, ...stated(expected), costs: Array.from(costs)}));
  };
}

type Bounder = (week: Week) => Promise<LowerBound>;

export function lowerBoundWith(bound: Bounder): (week: WeekFile) => Promise<LowerBound> {
  return async (file) => bound(indexWeek(parseWeek(file)));
}
