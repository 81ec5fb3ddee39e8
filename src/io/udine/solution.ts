import * as v from "valibot";
import {plural} from "../../solver/model/rules.js";
import type {Plan} from "../../solver/model/plan.js";
import {planTimetable, type TimedVisit} from "../../solver/model/timetable.js";
import type {Week} from "../../solver/model/week.js";
import {InputError} from "../input-error.js";
import {hasField, list, name, object, optional, parseWith} from "../schema.js";
import {udineServiceId} from "./shared.js";

// The repository's manual writes patient_id and service_id, and its published solutions patient and service.
const STOP = v.pipe(
  object({patient: optional(name), patient_id: optional(name), service: optional(name), service_id: optional(name)}),
  v.transform((stop) => ({patient: stop.patient ?? stop.patient_id, service: stop.service ?? stop.service_id})),
  v.check(({patient, service}) => patient !== undefined && service !== undefined, "must name a patient and a service")
);
const SOLUTION = object({routes: list(object({caregiver_id: name, locations: optional(list(STOP))}))});

export function isUdineSolution(data: unknown): boolean {
  return hasField(data, "routes") && !hasField(data, "tours");
}

/** Gives the id of a patient's next service of a kind, since she may need one kind twice. */
export function serviceFinder(week: Week): (patient: string, kind: string) => string {
  const unused = new Set(week.services.keys());
  const patients = new Map(week.patients.map((patient) => [patient.id, patient]));
  return (patient, kind) => {
    const match = patients.get(patient)?.services.find((s) => unused.has(s) && kindOf(week, s) === kind);
    if (match === undefined) return udineServiceId(patient, kind);
    unused.delete(match);
    return week.services[match].id;
  };
}

/** Takes a solution's order alone. Its times are worked out afresh, since some published ones are a minute off. */
export function planFromUdine(week: Week, data: unknown): {tours: {nurse: string; day: string; services: string[]}[]} {
  refuseLongerWeek(week);
  const {routes} = parseWith(SOLUTION, data, "The Udine solution");
  const idOf = serviceFinder(week);
  const tours = routes.map(({caregiver_id: nurse, locations = []}) => ({
    nurse,
    day: week.days[0],
    services: locations.map(({patient, service}) => idOf(patient!, service!))
  }));
  return {tours};
}

/** A one-day plan as a Udine solution, with a route for every caregiver. */
export function udineSolution(week: Week, plan: Plan): object {
  refuseLongerWeek(week);
  if (week.shifts.length > week.nurses.length) {
    throw new InputError([`A Udine solution has no split shifts, which ${week.name} has. Use a plan as JSON.`]);
  }
  const {tours} = planTimetable(week, plan);
  const byStart = tours.flatMap(({visits}) => visits).sort((a, b) => a.start - b.start);
  return {
    routes: tours.map(({visits}, nurse) => ({
      caregiver_id: week.nurses[nurse].id,
      locations: visits.map((visit) => stopOf(week, visit))
    })),
    global_ordering: [...new Set(byStart.map((visit) => stopOf(week, visit).patient))]
  };
}

export interface Stop {
  readonly patient: string;
  readonly service: string;
  readonly arrival_time: number;
  readonly departure_time: number;
}

export function stopOf(week: Week, {service, start, end}: TimedVisit): Stop {
  const patient = week.patients[week.services[service].patient].id;
  return {patient, service: kindOf(week, service), arrival_time: start, departure_time: end};
}

/** What the Udine format calls a service is the skill that it needs. */
function kindOf(week: Week, service: number): string {
  const {skill, id} = week.services[service];
  return skill ?? id;
}

export function refuseLongerWeek({name, days}: Week): void {
  if (days.length === 1) return;
  throw new InputError([
    `A Udine solution covers one day, and ${name} has ${plural(days.length, "day")}. Use a plan as JSON.`
  ]);
}
