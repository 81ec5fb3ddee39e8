import * as v from "valibot";
import {scorePlan, withTotals} from "../solver/model/objectives.js";
import {emptyPlan, slotOf, type Plan} from "../solver/model/plan.js";
import {brokenRules} from "../solver/model/rules.js";
import type {Week} from "../solver/model/week.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {InputError} from "./input-error.js";
import {stated, tourEntries} from "./plan-file.js";
import {some} from "./reading.js";
import {list, name, object, optional, parseWith} from "./schema.js";
import {isUdineSolution, planFromUdine} from "./udine/solution.js";

/** A stated objective may be rounded to two decimals. */
const STATED_TOLERANCE = 0.01;

const mean = v.optional(v.number("must be a number"));
const ENTRY = {
  objectives: v.optional(v.record(v.string(), v.number("must be a number"), "must be an object in braces")),
  simulated: v.optional(object({u: mean, w: mean, balance: mean, lateness: mean, maxLateness: mean, travel: mean})),
  tours: list(
    object({nurse: name, day: name, services: list(name), starts: optional(list(v.number("must be a number")))})
  )
};
const PLAN = object({format: v.optional(v.literal("rounds-plan/1", 'must be "rounds-plan/1"')), ...ENTRY});
const FRONT = object({
  format: v.optional(v.literal("rounds-front/1", 'must be "rounds-front/1"')),
  plans: v.pipe(list(object(ENTRY)), v.minLength(1, "must hold at least one plan"))
});

type Entry = Omit<v.InferOutput<typeof PLAN>, "format">;

export interface Verdict extends ScoredPlan {
  /** Empty if the plan keeps every rule and states its objectives truly. */
  readonly faults: string[];
  /** What is out of date in the file, and does no harm. */
  readonly notices: string[];
}

export function parseEntries(week: Week, data: unknown): Entry[] {
  if (isUdineSolution(data)) return [planFromUdine(week, data)];
  const isFront = typeof data === "object" && data !== null && "plans" in data;
  return isFront ? parseWith(FRONT, data, "The front").plans : [parseWith(PLAN, data, "The plan")];
}

/** Turns ids into positions, leaving out and reporting whatever the week does not have. */
export function resolveTours(week: Week, {tours}: Entry): {plan: Plan; faults: string[]} {
  const plan = emptyPlan(week);
  const faults: string[] = [];
  const serviceById = new Map(week.services.map(({id}, service) => [id, service]));
  for (const tour of tours.filter(({services}) => services.length > 0)) {
    const where = `${tour.nurse} on ${tour.day}`;
    const nurse = week.nurses.findIndex(({id}) => id === tour.nurse);
    const day = week.days.indexOf(tour.day);
    if (nurse < 0 || day < 0) {
      faults.push(`${where}: the week has no such ${nurse < 0 ? "nurse" : "day"}`);
      continue;
    }
    const services = plan[slotOf(week, nurse, day)];
    if (services.length > 0) faults.push(`${where}: two tours, where a nurse drives one a day`);
    for (const id of tour.services) {
      if (serviceById.has(id)) services.push(serviceById.get(id)!);
      else faults.push(`${where}: the week has no service ${id}`);
    }
  }
  return {plan, faults};
}

/** The order of the visits fixes their times, so `starts` that an edit has left behind are no fault. */
function staleStarts(week: Week, plan: Plan, {tours}: Entry): string[] {
  if (!tours.some(({starts}) => starts)) return [];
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
    const broken = brokenRules(week, plan).map(({message}) => message);
    const expected = entry.simulated && withTotals(week, {...objectives, ...entry.simulated});
    return {
      plan,
      objectives,
      expected,
      faults: [...faults, ...broken, ...misstated],
      notices: staleStarts(week, plan, entry)
    };
  });
}

/** Why a search cannot go on from this plan. Overtime is no obstacle: the search may cure it. */
export function startFaults(week: Week, plan: Plan): string[] {
  return brokenRules(week, plan).flatMap(({rule, message}) => (rule === "overtime" ? [] : [message]));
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
