import {range} from "../solver/lists.js";
import type {Change} from "../solver/mend/changes.js";
import {hoursOf, type Hours, type Lock} from "../solver/mend/named-visits.js";
import type {PhoneCall, Retimed} from "../solver/mend/retimed.js";
import {scorePlan, weightedScore, type Objectives, type StatedObjectives} from "../solver/model/objectives.js";
import {dayOf, nurseOf, type Plan} from "../solver/model/plan.js";
import {brokenRules} from "../solver/model/rules.js";
import {planTimetable} from "../solver/model/timetable.js";
import type {Week} from "../solver/model/week.js";
import type {Result} from "../solver/result.js";
import {revisionOf} from "../solver/revisions.js";
import {judged, type ScoredPlan} from "../solver/search/archive.js";
import {keepsPool, type Settings} from "../solver/settings.js";
import {listedOpen, type Uncovered} from "./open-visits.js";
import type {PlanHistory} from "./plan-history.js";
import {recordedNoise} from "./noise-schema.js";

export type {StatedObjectives};

export interface TourEntry {
  nurse: string;
  day: string;
  /** From version 3, the hours of the shift that this tour fills. */
  shift?: Hours;
  services: string[];
  /** When each visit starts, in minutes after midnight. From version 3 these are its appointments. */
  starts?: number[];
  /** When her break begins, if she has one. */
  breakAt?: number;
}

export interface PlanEntry extends Uncovered {
  objectives: StatedObjectives;
  simulated?: StatedObjectives & {spread: number; scenarios: number; risk?: number};
  /** Present only if the plan breaks a rule, which for a solver's plan can only be a hard limit. */
  faults?: string[];
  tours: TourEntry[];
}

/** Every setting needed to repeat the run. */
export interface RunEntry extends Settings {
  /** Of the engine. A record without it is from revision 1. */
  revision?: number;
  iterations: number;
  seconds: number;
  /** The week's, which a flag or an edit may have changed from what its file says. */
  shiftMinutes: number;
  maxOvertimeMinutes?: number;
  /** The lowest f under the run's own weights. */
  score: number;
  /** The tours that the run went on from, if it did not build its own. */
  start?: TourEntry[];
  /** Where `start` was mended for a changed week. */
  replanFrom?: string;
  changePrice?: number;
  locks?: readonly Lock[];
}

/** `rounds-plan/1` in docs/formats.md. */
export interface PlanFile extends PlanEntry {
  format: "rounds-plan/1";
  week: string;
  /** Where the plan was mended, how it differs from `run.start`. */
  changes?: Change[];
  /** Where the week has times of day, the visits that keep their day and not their start, and whom to tell. */
  retimed?: Retimed[];
  phone?: PhoneCall[];
  history?: PlanHistory;
  run: RunEntry;
}

/** `rounds-front/1` in docs/formats.md. */
export interface FrontFile {
  format: "rounds-front/1";
  week: string;
  run: RunEntry;
  plans: PlanEntry[];
}

/** What a file records of a run. */
export type Recorded = Result & {readonly seconds: number; readonly start?: Plan};

export function stated(objectives: Objectives): StatedObjectives {
  // The thesis's come first, as they always have in a file.
  const {u, w, loyalty, balance, cost, f} = objectives;
  const rest = Object.entries(objectives).filter(([name]) => name !== "rms");
  return {u, w, loyalty, balance, cost, f, ...Object.fromEntries(rest)} as StatedObjectives;
}

export function tourEntries(week: Week, plan: Plan): TourEntry[] {
  const {tours} = planTimetable(week, plan);
  const tidy = (minute: number): number => Number(minute.toFixed(6));
  return range(plan.length)
    .filter((slot) => plan[slot].length > 0)
    .sort((a, b) => nurseOf(week, a) - nurseOf(week, b) || dayOf(week, a) - dayOf(week, b))
    .map((slot) => ({
      nurse: week.nurses[nurseOf(week, slot)].id,
      day: week.days[dayOf(week, slot)],
      ...(week.version >= 3 && {shift: hoursOf(week, slot)}),
      services: plan[slot].map((service) => week.services[service].id),
      starts: tours[slot].visits.map(({start}) => tidy(start)),
      ...(tours[slot].break && {breakAt: tidy(tours[slot].break.start)})
    }));
}

/** A plan as a file that records no run. */
export function barePlanFile(week: Week, plan: Plan, objectives = scorePlan(week, plan)): Omit<PlanFile, "run"> {
  const tours = tourEntries(week, plan);
  return {format: "rounds-plan/1", week: week.name, ...listedOpen(week, plan), objectives: stated(objectives), tours};
}

function simulatedEntry(expected: Objectives, {spread, longScenarios}: Settings): PlanEntry["simulated"] {
  return {
    spread,
    scenarios: longScenarios,
    ...stated(expected),
    ...(expected.risk !== undefined && {risk: expected.risk})
  };
}

function planEntry(week: Week, {plan, objectives, expected}: ScoredPlan, settings: Settings): PlanEntry {
  const faults = brokenRules(week, plan).map(({message}) => message);
  return {
    ...listedOpen(week, plan),
    objectives: stated(objectives),
    ...(expected && {simulated: simulatedEntry(expected, settings)}),
    ...(faults.length > 0 && {faults}),
    tours: tourEntries(week, plan)
  };
}

function runEntry(week: Week, {settings, iterations, seconds, plans, start}: Recorded): RunEntry {
  return {
    ...settings,
    ...(settings.noise && {noise: recordedNoise(settings.noise)}),
    revision: revisionOf(settings.engine),
    iterations,
    seconds: Number(seconds.toFixed(3)),
    shiftMinutes: week.shiftMinutes,
    ...(week.maxOvertimeMinutes < Infinity && {maxOvertimeMinutes: week.maxOvertimeMinutes}),
    score: Math.min(...plans.map((plan) => weightedScore(judged(plan), settings.weights))),
    ...(start && {start: tourEntries(week, start)})
  };
}

export function planFile(week: Week, result: Recorded, plan: ScoredPlan = result.plans[0]): PlanFile {
  const run = runEntry(week, {...result, plans: [plan]});
  return {format: "rounds-plan/1", week: week.name, ...planEntry(week, plan, result.settings), run};
}

export function frontFile(week: Week, result: Recorded): FrontFile {
  const plans = result.plans.map((plan) => planEntry(week, plan, result.settings));
  return {format: "rounds-front/1", week: week.name, run: runEntry(week, result), plans};
}

export function resultFile(week: Week, result: Recorded): PlanFile | FrontFile {
  return keepsPool(result.settings.method) ? frontFile(week, result) : planFile(week, result);
}
