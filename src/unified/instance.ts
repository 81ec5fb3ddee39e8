import {InputError} from "../io/input-error.js";
import {hasField, parseWith} from "../io/schema.js";
import {ENDLESS_SHIFT, instanceName, minutesOf, placeAt, serviceIds, UDINE_DAY} from "../io/udine/shared.js";
import type {LinkEntry, NurseEntry, Place, ServiceEntry, WeekFile} from "../solver/model/week-file.js";
import {costsOf} from "./costs.js";
import {instanceFaults} from "./faults.js";
import {INSTANCE, type Caregiver, type Instance, type Patient} from "./schema.js";

export const UNIFIED_NOTICE =
  "Read as an instance of the unified benchmark: one day, on which f is its total and whatever is HARD is a limit.";

export function isUnifiedInstance(data: unknown): boolean {
  return hasField(data, "terminal_points") && !hasField(data, "format");
}

/** The instance as a week of one day. It still has to be checked as a week. */
export function weekFromUnified(data: unknown, fileName?: string): WeekFile {
  const instance = parseWith(INSTANCE, data, "The instance");
  InputError.throwIfAny(instanceFaults(instance));
  const {metadata, patients, distances} = instance;
  const [depot, ...bases] = instance.terminal_points;
  const places = [depot, ...patients, ...bases];
  const inDegrees =
    (metadata.area ?? metadata.generator_info) !== undefined &&
    places.every(({location: [lon, lat] = [0, 0]}) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90);
  const placeOf = ({location}: {location?: [number, number]}): Place => placeAt(location, inDegrees);
  const rows = places.map((place) => place.distance_matrix_index);
  const shifts = instance.caregivers.map(({working_shift: shift}) => (shift ? shift.end - shift.start : ENDLESS_SHIFT));
  return {
    format: "rounds-week/3",
    name: instanceName(fileName, metadata.name),
    days: [UDINE_DAY],
    startMinute: 0,
    shiftMinutes: Math.max(1, ...shifts),
    ...costsOf(instance),
    callsMayOverlap: true,
    leaveAtShiftStart: metadata.origin?.startsWith("bazirha") ?? false,
    depot: placeOf(depot),
    patients: patients.map((patient) => ({
      id: patient.id,
      ...placeOf(patient),
      ...(patient.optional && {optional: true})
    })),
    bases: bases.map((base) => ({id: base.id, ...placeOf(base)})),
    nurses: instance.caregivers.map((caregiver) => nurseOf(instance, caregiver)),
    services: patients.flatMap((patient) => servicesOf(instance, patient)),
    links: patients.flatMap(linksOf),
    travelMinutes: rows.map((from) => rows.map((to) => distances[from][to]))
  };
}

function bindsEnd({metadata}: Instance): boolean {
  return metadata.time_window_met === "at_service_end";
}

function nurseOf(instance: Instance, caregiver: Caregiver): NurseEntry {
  const {id, abilities, departing_point: base, working_shift: shift} = caregiver;
  const lunch = caregiver.lunch_break ? instance.lunch_breaks : undefined;
  return {
    id,
    days: [UDINE_DAY],
    skills: abilities,
    ...(base !== instance.terminal_points[0].id && {base}),
    ...(shift && {shifts: [{day: UDINE_DAY, from: shift.start, to: shift.end}]}),
    ...(lunch && {
      break: {
        minutes: lunch.min_duration,
        window: [lunch.start, lunch.end - (bindsEnd(instance) ? lunch.min_duration : 0)],
        always: true
      }
    })
  };
}

function servicesOf(instance: Instance, patient: Patient): ServiceEntry[] {
  const ids = serviceIds(patient.id, patient.required_services);
  const [window, ...later] = (patient.time_windows ?? []).map(({start, end}): [number, number] => [start, end]);
  const {incompatible_caregivers: notBy = [], preferred_caregivers: preferredNurses} = patient;
  return patient.required_services.map((need, index) => ({
    id: ids[index],
    patient: patient.id,
    minutes: minutesOf(instance.services, need)!,
    frequency: 1,
    skill: need.service,
    ...(window && {window}),
    ...(later.length > 0 && {laterWindows: later}),
    ...(window && bindsEnd(instance) && {windowBinds: "end"}),
    ...(notBy.length > 0 && {notBy}),
    ...(preferredNurses && {preferredNurses})
  }));
}

function linksOf(patient: Patient): LinkEntry[] {
  const {type = "independent", distance} = patient.synchronization ?? {};
  const [first, second] = serviceIds(patient.id, patient.required_services);
  if (type === "independent" || second === undefined) return [];
  const {min, max} = type === "sequential" ? distance! : {min: 0, max: 0};
  return [{first, second, minMinutes: min, maxMinutes: max}];
}
