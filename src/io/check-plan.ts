import * as v from "valibot";
import {scorePlan, withTotals} from "../solver/model/objectives.js";
import {Positions, visitsOf, type NamedTour} from "../solver/mend/named-visits.js";
import type {Plan} from "../solver/model/plan.js";
import {brokenRules, plural} from "../solver/model/rules.js";
import type {Week} from "../solver/model/week.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {planFromUnified} from "../unified/solution.js";
import {InputError} from "./input-error.js";
import {unlistedFaults} from "./open-visits.js";
import {stated, tourEntries} from "./plan-file.js";
import {some} from "./reading.js";
import {anyNumber, hasField, list, name, object, optional, parseWith} from "./schema.js";
import {isUdineSolution, planFromUdine} from "./udine/solution.js";

/** A stated objective may be rounded to two decimals. */
const STATED_TOLERANCE = 0.01;

const OF_A_ROSTER =
  "it was made for a week of version 3, and has appointments. Read the week as then, with --planner or --open-visits";

const mean = v.optional(anyNumber);
const TOUR = {nurse: name, day: name, services: list(name), starts: optional(list(anyNumber))};
const ENTRY = {
  objectives: v.optional(v.record(v.string(), anyNumber, "must be an object in braces")),
  simulated: v.optional(object({u: mean, w: mean, balance: mean, lateness: mean, maxLateness: mean, travel: mean})),
  tours: list(object(TOUR))
};
/** Plans of older weeks may hold anything under these keys. */
const ROSTER_ENTRY = {
  ...ENTRY,
  simulated: v.optional(
    v.objectWithRest({}, v.fallback(v.optional(v.number()), undefined), "must be an object in braces")
  ),
  open: optional(list(object({service: name}))),
  tours: list(
    object({
      ...TOUR,
      shift: optional(v.strictTuple([anyNumber, anyNumber], "must be two times, such as [420, 840]")),
      breakAt: optional(anyNumber)
    })
  )
};

interface Entry {
  readonly objectives?: Readonly<Record<string, number>>;
  readonly simulated?: object;
  readonly open?: readonly {service: string}[];
  readonly tours: readonly NamedTour[];
}

export interface Verdict extends ScoredPlan {
  /** Empty if the plan keeps every rule and states its objectives truly. */
  readonly faults: string[];
  /** What is out of date in the file, and does no harm. */
  readonly notices: string[];
}

export function parseEntries(week: Week, data: unknown): Entry[] {
  if (isUdineSolution(data)) return [(week.version < 3 ? planFromUdine : planFromUnified)(week, data)];
  const isFront = hasField(data, "plans");
  const entry = (week.version < 3 ? ENTRY : ROSTER_ENTRY) as typeof ROSTER_ENTRY;
  const format = (wanted: string): v.GenericSchema => v.optional(v.literal(wanted, `must be "${wanted}"`));
  if (!isFront) return [parseWith<Entry>(object({format: format("rounds-plan/1"), ...entry}), data, "The plan")];
  const plans = v.pipe(list(object(entry)), v.minLength(1, "must hold at least one plan"));
  return parseWith<{plans: Entry[]}>(object({format: format("rounds-front/1"), plans}), data, "The front").plans;
}

/** Turns ids into positions, leaving out and reporting whatever the week does not have. */
export function resolveTours(week: Week, {tours}: {tours: readonly NamedTour[]}): {plan: Plan; faults: string[]} {
  const positions = new Positions(week);
  const taken = new Set<number | undefined>();
  const faultsOf = (tour: NamedTour): string[] => {
    const {nurse, services, starts} = tour;
    if (positions.slotOf(tour) === undefined) {
      return [`the week has no such ${positions.nurses.has(nurse) ? "day" : "nurse"}`];
    }
    const slots = new Set(visitsOf([tour]).map((visit) => positions.slotOf(visit)));
    const isSecond = [...slots].filter((slot) => taken.size === taken.add(slot).size).length > 0;
    return [
      isSecond && `two tours, where a nurse drives one a ${week.version < 3 ? "day" : "shift"}`,
      week.version >= 3 &&
        starts &&
        starts.length !== services.length &&
        `${plural(starts.length, "start")} for ${plural(services.length, "visit")}. Give one each, or none`,
      ...services.map((id) => !positions.services.has(id) && `the week has no service ${id}`)
    ].filter((fault) => typeof fault === "string");
  };
  return {
    plan: positions.planOf(visitsOf(tours), tours),
    faults: tours
      .filter(({services}) => services.length > 0)
      .flatMap((tour) => faultsOf(tour).map((fault) => `${tour.nurse} on ${tour.day}: ${fault}`))
  };
}

/** The order of the visits fixes their times, so `starts` that an edit has left behind are no fault. */
function staleStarts(week: Week, plan: Plan, {tours}: Entry): string[] {
  if (week.version >= 3 || !tours.some(({starts}) => starts)) return [];
  const actual = new Map(tourEntries(week, plan).map((tour) => [JSON.stringify([tour.nurse, tour.day]), tour.starts]));
  const stale = tours.flatMap(({nurse, day, starts}) => {
    const truth = actual.get(JSON.stringify([nurse, day])) ?? [];
    const differs = (start: number, index: number): boolean => Math.abs(start - truth[index]) > STATED_TOLERANCE;
    return starts && (starts.length !== truth.length || starts.some(differs)) ? [`${nurse} on ${day}`] : [];
  });
  return stale.length > 0
    ? [
        `The "starts" of ${some(stale)} are out of date, and are not used: the times follow from the order of the visits.`
      ]
    : [];
}

/** Verifies and scores a plan, or each plan of a front. */
export function checkPlans(week: Week, data: unknown): Verdict[] {
  const shift = (data as {run?: {shiftMinutes?: unknown}} | null)?.run?.shiftMinutes;
  const hint =
    typeof shift === "number" && shift !== week.shiftMinutes
      ? ` (it was planned for a shift of ${shift}, not ${week.shiftMinutes})`
      : "";
  return parseEntries(week, data).map((entry) => {
    const {plan, faults} = resolveTours(week, entry);
    const objectives = scorePlan(week, plan);
    const misstated = Object.entries(stated(objectives)).flatMap(([key, value]) => {
      const claim = entry.objectives?.[key] ?? value;
      return Math.abs(claim - value) <= STATED_TOLERANCE
        ? []
        : [`${key} is stated as ${claim}, but is ${value}${hint}`];
    });
    if (week.version < 3 && entry.objectives?.missedBreaks !== undefined) faults.unshift(OF_A_ROSTER);
    const broken = brokenRules(week, plan).map(({message}) => message);
    const expected = entry.simulated && withTotals(week, {...objectives, ...entry.simulated});
    return {
      plan,
      objectives,
      expected,
      faults: [...faults, ...unlistedFaults(week, plan, entry), ...broken, ...misstated],
      notices: staleStarts(week, plan, entry)
    };
  });
}

/** Why a search cannot go on from this plan. A limit that it passes is no obstacle: the search may cure that. */
export function startFaults(week: Week, plan: Plan): string[] {
  return brokenRules(week, plan).flatMap(({rule, message}) =>
    rule === "overtime" || rule === "limit" ? [] : [message]
  );
}

/** A saved plan to go on from. Of a front, its plan with the lowest f. */
export function parseStart(week: Week, data: unknown): Plan {
  const plans = parseEntries(week, data).map((entry) => {
    const {plan, faults} = resolveTours(week, entry);
    const all = [...faults, ...startFaults(week, plan)];
    const remedy =
      "The saved plan does not fit this week. Open the week that it was made for, solve afresh, or mend it by replanning from a day (--replan-from).";
    if (all.length > 0) throw new InputError([remedy, ...all.slice(0, 5)]);
    return {plan, f: scorePlan(week, plan).f};
  });
  return plans.reduce((best, other) => (other.f < best.f ? other : best)).plan;
}
