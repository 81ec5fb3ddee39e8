import * as v from "valibot";
import {InputError} from "../io/input-error.js";
import {listedOpen} from "../io/open-visits.js";
import type {TourEntry} from "../io/plan-file.js";
import {anyNumber, list, name, object, optional, parseWith} from "../io/schema.js";
import {refuseLongerWeek, serviceFinder, stopOf, type Stop} from "../io/udine/solution.js";
import {scorePlan} from "../solver/model/objectives.js";
import type {Plan} from "../solver/model/plan.js";
import {INSTANT, planTimetable, type TimedTour} from "../solver/model/timetable.js";
import type {Week} from "../solver/model/week.js";
import {TERM_OF} from "./costs.js";

const LUNCH = "lunch_break";

const time = optional(anyNumber);
const STOP = v.pipe(
  object({patient: name, service: name, start_service_time: time, arrival_time: time, start_time: time}),
  v.transform((stop) => ({...stop, start: stop.start_service_time ?? stop.arrival_time ?? stop.start_time ?? NaN})),
  v.check(({start}) => !Number.isNaN(start), "must have an arrival_time")
);
const SOLUTION = object({routes: list(object({caregiver_id: name, locations: optional(list(STOP))}))});

/** A solution's starts are decisions, and become appointments. Its ends are not read: no visit is stretched. */
export function planFromUnified(week: Week, data: unknown): {tours: TourEntry[]} {
  refuseLongerWeek(week);
  const idOf = serviceFinder(week);
  const tours = parseWith(SOLUTION, data, "The solution").routes.map(({caregiver_id: nurse, locations = []}) => {
    const visits = locations.filter(({service}) => service !== LUNCH).sort((a, b) => a.start - b.start);
    const lunches = locations.filter(({service}) => service === LUNCH);
    if (lunches.length > 1) throw new InputError([`${nurse} has ${lunches.length} lunches. Keep one.`]);
    return {
      nurse,
      day: week.days[0],
      services: visits.map(({patient, service}) => idOf(patient, service)),
      starts: visits.map(({start}) => start),
      breakAt: lunches[0]?.start
    };
  });
  return {tours};
}

/** A one-day plan as a solution, with a route for every caregiver. */
export function unifiedSolution(week: Week, plan: Plan): object {
  refuseLongerWeek(week);
  if (week.shifts.length > week.nurses.length) {
    throw new InputError([`The unified benchmark has no split shifts, which ${week.name} has. Use a plan as JSON.`]);
  }
  const objectives = scorePlan(week, plan);
  const priced = Object.entries(TERM_OF).filter(([, term]) => week.weights[term] > 0);
  const [unserved] = listedOpen(week, plan).leftOut ?? [];
  return {
    cost_components: Object.fromEntries(priced.map(([key, term]) => [key, week.weights[term] * objectives[term]])),
    routes: planTimetable(week, plan).tours.map((tour, nurse) => ({
      caregiver_id: week.nurses[nurse].id,
      ...(tour.visits.length > 0 && {locations: stopsOf(week, tour, nurse, unserved)})
    }))
  };
}

/** The format puts a lunch at some patient's, and at the terminal only by naming one whom nobody serves. */
function stopsOf(week: Week, {visits, break: pause}: TimedTour, slot: number, unserved?: string): Stop[] {
  const stops = visits.map((visit) => stopOf(week, visit));
  if (!pause) return stops;
  const {position, afterDrive} = pause;
  const {start: begins, break: owed} = week.shifts[slot];
  const lunch = (patient: string, start = pause.start): Stop[] =>
    stops.toSpliced(position, 0, {patient, service: LUNCH, arrival_time: start, departure_time: start + owed!.minutes});
  if (position > 0) return lunch(stops[afterDrive ? position : position - 1].patient);
  const atTheDoor = Math.max(pause.start, begins + visits[0].travel);
  if (atTheDoor <= owed!.latest + INSTANT) return lunch(stops[0].patient, atTheDoor);
  if (unserved !== undefined) return lunch(unserved);
  throw new InputError([
    `${week.nurses[slot].id} has lunch before she leaves, which the format cannot say. Use a plan as JSON.`
  ]);
}
